import { reportCount } from '../../../../shared/scene/situation/commands';
import { named } from '../../../support/named';

export default {
  'count-reported/2': (state) =>
    reportCount.with({
      sectionId: named(state.sections, 'Zelt'),
      counts: { yellow: 2 },
      adds: { red: 0, green: 0 },
    }),
};
