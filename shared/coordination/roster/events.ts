import { z } from 'zod';
import { id, name } from '../../base/fields';
import { TASKS } from '../../base/roles';
import { describeSpan } from '../../base/time/durations';
import { CLOCK_CORRECTED, correctionSchema } from '../../record/amendments';
import { defineEvent } from '../../record/define-event';
import { numberAt } from '../../record/event';
import { put } from '../../record/undo';
import { stationName, TASK_LABELS } from './roster';

export const stationNamed = defineEvent({
  type: 'station-named/1',
  data: z.object({ stationId: id, name }),
  disclosure: 'whole',
  line(state, { stationId, name }) {
    const before = state.roster.get(stationId);
    return {
      kind: 'note',
      text: before ? `${before} heißt jetzt ${name}.` : `${name} arbeitet im Verbund.`,
    };
  },
  evolve: (state, { stationId, name }) => put(state.roster, stationId, name),
});

export const taskHandedOver = defineEvent({
  type: 'task-handed-over/1',
  data: z.object({ task: z.enum(TASKS), stationId: id }),
  disclosure: 'whole',
  strikable: true,
  line: (state, { task, stationId }) => ({
    kind: 'decision',
    text: `${TASK_LABELS[task]} geht an ${stationName(state, stationId)}.`,
  }),
  evolve(state, { task, stationId }, fact) {
    put(state.handovers, task, [...(state.handovers.get(task) ?? []), { ...fact, stationId }]);
  },
});

export const clockCorrected = defineEvent({
  type: CLOCK_CORRECTED,
  data: correctionSchema,
  disclosure: 'whole',
  line: (_state, { log, from, to, by }) => ({
    kind: 'note',
    text: `Die Zeiten von ${numberAt(log, from)} bis ${numberAt(log, to)} lagen in der Zukunft und sind um ${describeSpan(by)} zurückgesetzt. Bitte die Uhren vergleichen.`,
  }),
});
