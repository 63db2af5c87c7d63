import { parseISO } from 'date-fns/parseISO';
import { z } from 'zod';
import { parseJson } from '../../base/text/json';
import { defineEvent } from '../../record/define-event';
import { paceSchema, type TimedPace } from './drill';

const headSchema = z.object({ start: z.string() });

/** Reads no more of the file than it needs, so that one of a later release still opens. */
function headOf(source: string): z.infer<typeof headSchema> {
  try {
    return headSchema.parse(parseJson(source));
  } catch {
    return { start: '' };
  }
}

export const drillPrepared = defineEvent({
  type: 'drill-prepared/1',
  data: z.object({ source: z.string() }),
  // A section's tablet keeps the exercise's time, and learns nothing of its messages.
  disclosure: ({ source }) => ({ source: JSON.stringify(headOf(source)) }),
  keepsProposal: true,
  line: () => ({ kind: 'note', text: 'Übung mit Funksprüchen vorbereitet.' }),
  evolve(state, { source }, { at }) {
    const pace: TimedPace = { minute: 0, speed: 1, status: 'paused', at };
    const start = parseISO(headOf(source).start).getTime() || 0;
    state.drill ??= { source, start, pace, paces: [pace] };
  },
});

export const drillPaced = defineEvent({
  type: 'drill-paced/1',
  data: paceSchema,
  disclosure: 'whole',
  keepsProposal: true,
  line(_state, { minute, speed, status }) {
    const what = { running: `läuft (${speed}-fach)`, paused: 'angehalten', ended: 'beendet' };
    return { kind: 'note', text: `Übung ${what[status]}, Minute ${Math.floor(minute)}.` };
  },
  evolve(state, data, { at }) {
    const pace = { ...data, at };
    if (state.drill) state.drill = { ...state.drill, pace, paces: [...state.drill.paces, pace] };
  },
});
