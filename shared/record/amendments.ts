import { z } from 'zod';
import { id, instant } from '../base/fields';
import type { CommandDefinition } from './define-command';
import { inRecordOrder, isBranch, type EventBody, type Wording } from './event';
import { correctedStretches, forksIn, seenAcrossForks, type Forks } from './forks';

export const TWINS_JOINED = 'twins-joined/1';
export const twinsSchema = z.strictObject({ keptId: id, droppedId: id });

export const CLOCK_CORRECTED = 'clock-corrected/1';
export const correctionSchema = z.strictObject({
  log: id,
  from: z.int(),
  to: z.int(),
  /** Milliseconds to add. */
  by: z.int(),
});

/** What later events say about earlier ones. It is known before the record is played. */
export interface Amendments {
  /** From a section, hospital or vehicle that was entered twice to the one that is kept. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly corrections: readonly z.infer<typeof correctionSchema>[];
  readonly forks: Forks;
  /** By event id, for events without a stored wording that a replay would word differently. */
  readonly wordings: ReadonlyMap<string, Wording>;
}

/** Whether it changes how earlier events count, so that the record must be played anew. */
export const amends = ({ type, log }: EventBody): boolean =>
  type === TWINS_JOINED || type === CLOCK_CORRECTED || isBranch(log);

/** Whether events in the record's order can be applied after `last`, with no need to play it anew. */
export function continues(last: EventBody | undefined, events: readonly EventBody[]): boolean {
  const [first] = events;
  return !events.some(amends) && !(last && first && inRecordOrder(last, first) > 0);
}

export function amendmentsOf(events: readonly EventBody[]): Amendments {
  const aliases = new Map<string, string>();
  const corrections = [];
  const forks = forksIn(events);
  const placeOf = (wanted: string): number => events.findIndex((event) => event.id === wanted);
  for (const event of events) {
    const { type, data } = event;
    const correction = type === CLOCK_CORRECTED && correctionSchema.safeParse(data).data;
    if (correction) corrections.push(...correctedStretches(forks, event, correction));
    const twins = type === TWINS_JOINED && twinsSchema.safeParse(data).data;
    if (!twins) continue;
    const [kept = '', dropped = ''] = [twins.keptId, twins.droppedId]
      .map((twin) => aliases.get(twin) ?? twin)
      .sort((a, b) => placeOf(a) - placeOf(b));
    if (kept === dropped || placeOf(kept) < 0) continue;
    for (const [from, to] of aliases) if (to === dropped) aliases.set(from, kept);
    aliases.set(dropped, kept);
  }
  return { aliases, corrections, forks, wordings: new Map() };
}

/** An id also occurs inside keys, such as `id/red`. */
function renamed(value: unknown, aliases: Amendments['aliases']): unknown {
  if (typeof value === 'string') {
    return value.includes('.')
      ? value.replace(/[\w-]+\.\d+/g, (found) => aliases.get(found) ?? found)
      : value;
  }
  if (Array.isArray(value)) return value.map((item) => renamed(item, aliases));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, renamed(item, aliases)]),
  );
}

/** The event as it counts. What is stored never changes. */
export function amended(
  stored: EventBody,
  namesLines: boolean,
  { aliases, corrections, forks }: Amendments,
): EventBody {
  const event =
    forks.size > 0 && stored.seen ? { ...stored, seen: seenAcrossForks(forks, stored) } : stored;
  if (aliases.size === 0 && corrections.length === 0) return event;
  const { log, seq } = event;
  const by = corrections.find(
    (stretch) => stretch.log === log && stretch.from <= seq && seq <= stretch.to,
  )?.by;
  if (by === undefined && (aliases.size === 0 || namesLines)) return event;
  const shifted = (at: number): number => instant.catch(at).parse(at + (by ?? 0));
  return {
    ...event,
    data: namesLines ? event.data : renamed(event.data, aliases),
    occurredAt: shifted(event.occurredAt),
    recordedAt: shifted(event.recordedAt),
  };
}

/** A seat without a link may still name what has since been joined with its twin. */
export function inputAsMeant(
  { namesLines }: CommandDefinition,
  input: unknown,
  { aliases }: Amendments,
): unknown {
  return aliases.size === 0 || namesLines ? input : renamed(input, aliases);
}
