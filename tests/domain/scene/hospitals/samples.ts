import {
  addHospital,
  allotBeds,
  lapseCapacity,
  listHospitals,
  locateHospital,
  restateHospital,
} from '../../../../shared/scene/hospitals/commands';
import { named } from '../../../support/named';

export default {
  'hospital-listed/1': () =>
    listHospitals.with({
      hospitals: [
        {
          name: 'Klinik Ost',
          level: 2,
          site: { place: { lat: 53.95, lng: 10.3 }, minutes: 20 },
          usual: { red: 2, yellow: 3, special: { burns: 1 } },
        },
      ],
    }),
  'hospital-located/1': (state) =>
    locateHospital.with({
      hospitalId: named(state.hospitals, 'Klinik Nord'),
      place: { lat: 54.07, lng: 9.98 },
    }),
  'hospital-added/2': () =>
    addHospital.with({ name: 'Kinderklinik', red: 2, childrenOnly: true, level: 3 }),
  'hospital-changed/2': (state) =>
    restateHospital.with({
      hospitalId: named(state.hospitals, 'Kinderklinik'),
      name: 'Kinderklinik',
      red: 2,
      flightMinutes: 9,
    }),
  'capacity-reported/2': (state) =>
    restateHospital.with({
      hospitalId: named(state.hospitals, 'Kinderklinik'),
      name: 'Kinderklinik',
      red: 3,
      adds: { red: 1 },
    }),
  'capacity-lapsed/1': (state) =>
    lapseCapacity.with({
      hospitalId: named(state.hospitals, 'Kinderklinik'),
      categories: ['green'],
    }),
  'allotment-changed/2': (state) =>
    allotBeds.with({
      hospitalId: named(state.hospitals, 'Klinik Nord'),
      sectionId: named(state.sections, 'PA Süd'),
      category: 'red',
      count: 1,
      special: { burns: 1 },
    }),
};
