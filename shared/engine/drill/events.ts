import { z } from 'zod';
import { defineEvent } from '../../record/define-event';
import { paceSchema } from './drill';

export const drillPrepared = defineEvent({
  type: 'drill-prepared/1',
  data: z.object({ source: z.string() }),
  disclosure: 'withheld',
  keepsProposal: true,
  line: () => ({ kind: 'note', text: 'Übung mit Funksprüchen vorbereitet.' }),
  evolve(state, { source }, { at }) {
    state.drill ??= { source, pace: { minute: 0, speed: 1, status: 'paused', at } };
  },
});

export const drillPaced = defineEvent({
  type: 'drill-paced/1',
  data: paceSchema,
  disclosure: 'withheld',
  keepsProposal: true,
  line(_state, { minute, speed, status }) {
    const what = { running: `läuft (${speed}-fach)`, paused: 'angehalten', ended: 'beendet' };
    return { kind: 'note', text: `Übung ${what[status]}, Minute ${Math.floor(minute)}.` };
  },
  evolve(state, pace, { at }) {
    if (state.drill) state.drill = { ...state.drill, pace: { ...pace, at } };
  },
});
