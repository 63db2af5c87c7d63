import { z } from 'zod';
import type { EventBody } from '../../record/event';

/** How far a seat has got in the record. */
export const bookmarkSchema = z.object({
  count: z.int().min(0),
  /** The last event that it has of each log. */
  ends: z.array(z.object({ log: z.string(), seq: z.int(), id: z.string() })),
  /** The digest of what this seat may see, as last sent by the station. */
  view: z.string(),
});
export type Bookmark = z.infer<typeof bookmarkSchema>;

export function bookmarkOf(events: readonly EventBody[], view: string): Bookmark {
  const last = new Map<string, EventBody>();
  for (const event of events)
    if (event.seq > (last.get(event.log)?.seq ?? 0)) last.set(event.log, event);
  const ends = [...last.values()].map(({ log, seq, id }) => ({ log, seq, id }));
  return { count: events.length, ends, view };
}

/** Splits the record at a bookmark. Undefined if the seat has events that it lacks, as after a rescue. */
export function splitAt(
  events: readonly EventBody[],
  { count, ends }: Bookmark,
): { known: EventBody[]; lacking: EventBody[] } | undefined {
  const byLog = new Map(ends.map((end) => [end.log, end]));
  const known: EventBody[] = [];
  const lacking: EventBody[] = [];
  let matches = 0;
  for (const event of events) {
    const end = byLog.get(event.log);
    (end && event.seq <= end.seq ? known : lacking).push(event);
    if (end?.seq === event.seq && end.id === event.id) matches++;
  }
  return matches === ends.length && known.length === count ? { known, lacking } : undefined;
}
