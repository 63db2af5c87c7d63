import { registerPatient } from '../../../../shared/scene/patients/commands';
import { named } from '../../../support/named';

export default {
  'patient-described/2': (state) =>
    registerPatient.with({
      card: 'SE 977',
      sectionId: named(state.sections, 'PA Süd'),
      triage: { category: 'green' },
      details: { injuries: 'Schürfwunde, '.repeat(12) + 'Prellung' },
    }),
};
