import { giveReason } from '../../../../shared/scene/logbook/commands';
import { missingReasons } from '../../../../shared/scene/logbook/reasons';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import { named } from '../../../support/named';

export default {
  'reason-given/1': [
    (state) =>
      recordDeparture.with({
        sectionId: named(state.sections, 'PA Süd'),
        hospitalId: named(state.hospitals, 'Kinderklinik'),
        category: 'green',
      }),
    (state) => giveReason.with({ lineId: missingReasons(state)[0].id, reason: 'Entscheidung LNA' }),
  ],
};
