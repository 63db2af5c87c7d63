import { noteFormality } from '../../../../shared/scene/deaths/commands';
import { registerPatient } from '../../../../shared/scene/patients/commands';
import { patientByCard } from '../../../../shared/scene/patients/patients';

export default {
  'death-formality-done/1': [
    () => registerPatient.with({ card: 'SE 90', sectionId: 'scene', triage: { category: 'dead' } }),
    (state) =>
      noteFormality.with({
        formality: 'certified',
        patientId: patientByCard(state, 'SE 90').id,
        by: 'LNA',
      }),
  ],
};
