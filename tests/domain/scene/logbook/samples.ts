import { acknowledgeLine, giveReason, writeEntry } from '../../../../shared/scene/logbook/commands';
import { unacknowledged } from '../../../../shared/scene/logbook/handling';
import { missingReasons } from '../../../../shared/scene/logbook/reasons';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import { named } from '../../../support/named';

export default {
  'urgency-set/1': () => writeEntry.with({ text: 'Wagen 2 rutscht', urgency: 'flash' }),
  'line-passed/1': () => writeEntry.with({ text: 'Zufahrt Ost ist frei', passTo: ['command'] }),
  'line-acknowledged/1': (state) =>
    acknowledgeLine.with({ lineId: unacknowledged(state)[0].line.id, position: 'command' }),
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
