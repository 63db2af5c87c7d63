import { reportStrength } from '../../../../shared/scene/staffing/commands';
import { named } from '../../../support/named';

export default {
  'strength-reported/1': (state) =>
    reportStrength.with({
      sectionId: named(state.sections, 'PA Süd'),
      strength: { total: 12, parts: { leaders: 1, subleaders: 2, helpers: 9 } },
    }),
};
