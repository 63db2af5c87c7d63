import { z } from 'zod';
import { id } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { defineCommand } from '../../record/define-command';
import { stands } from '../../record/facts';
import { writeEntry } from '../../scene/logbook/commands';
import { entrySchema } from '../../scene/logbook/entry';
import { standingParts } from '../../scene/logbook/parts';
import { bookingsSchema, decideBookings, mayBook } from './booking';

/** Records the words as they were heard, and with them just the bookings that were shown. */
export const writeHeard = defineCommand({
  type: 'write-heard',
  input: z.strictObject({ entry: entrySchema, bookings: bookingsSchema }),
  givenBy: POSITIONS,
  permits: mayBook,
  decide(state, { entry, bookings }, context) {
    const words = writeEntry.decide(state, entry, context);
    const { warnings = [] } = words;
    try {
      const eventId = (index: number): string => context.eventId(words.events.length + index);
      const booked = decideBookings(state, bookings, context.eventId(0), { ...context, eventId });
      return {
        events: [...words.events, ...booked.events],
        warnings: [...warnings, ...booked.warnings],
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Another seat's entry may have come between the screen and the station. The words are kept.
      const message = `Nicht gebucht: ${error.message}`;
      return { events: words.events, warnings: [...warnings, { code: 'not-booked', message }] };
    }
  },
});

/** Books what a saved line reports, at that line's time. */
export const bookLine = defineCommand({
  type: 'book-line',
  input: z.strictObject({ lineId: id, bookings: bookingsSchema }),
  givenBy: POSITIONS,
  permits: mayBook,
  decide(state, { lineId, bookings }, context) {
    const line = state.linesById.get(lineId);
    if (!line?.typed || !stands(state, line))
      throw new Refusal('Diese Zeile gibt es nicht, oder sie ist gestrichen.');
    if (standingParts(state, line).length > 0)
      throw new Refusal(`${line.number} ist schon gebucht.`);
    const { at } = line;
    const { events, warnings } = decideBookings(state, bookings, lineId, { ...context, at });
    return { events: events.map((event) => ({ at, ...event })), warnings };
  },
});
