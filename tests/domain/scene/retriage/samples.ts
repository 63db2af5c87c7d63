import { reportRetriage, setRetriageInterval } from '../../../../shared/scene/retriage/commands';
import { named } from '../../../support/named';

export default {
  'section-retriaged/1': (state) =>
    reportRetriage.with({ sectionId: named(state.sections, 'BHP') }),
  'retriage-interval-set/1': () => setRetriageInterval.with({ minutes: 20 }),
};
