import {
  addHospital,
  allotBeds,
  restateHospital,
} from '../../../../shared/scene/hospitals/commands';
import { named } from '../../../support/named';

export default {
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
  'allotment-changed/2': (state) =>
    allotBeds.with({
      hospitalId: named(state.hospitals, 'Klinik Nord'),
      sectionId: named(state.sections, 'PA Süd'),
      category: 'red',
      count: 1,
      special: { burns: 1 },
    }),
};
