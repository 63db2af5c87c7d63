import { registerPatient } from '../../../../shared/scene/patients/commands';
import { patientByCard } from '../../../../shared/scene/patients/patients';
import { recordDeparture, reserveBed } from '../../../../shared/scene/transports/commands';
import { named } from '../../../support/named';

export default {
  'bed-reserved/2': [
    (state) =>
      registerPatient.with({
        card: 'SE 7',
        sectionId: named(state.sections, 'BHP'),
        triage: { category: 'yellow' },
      }),
    (state) =>
      reserveBed.with({
        patientId: patientByCard(state, 'SE 7').id,
        hospitalId: named(state.hospitals, 'Klinik Nord'),
        bed: 'red',
      }),
  ],
  'patient-departed/2': (state) =>
    recordDeparture.with({
      sectionId: named(state.sections, 'PA Süd'),
      hospitalId: named(state.hospitals, 'Klinik Nord'),
      category: 'yellow',
      bed: 'red',
    }),
};
