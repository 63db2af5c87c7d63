import { z } from 'zod';
import { id, instant } from '../base/fields';
import type { Identity } from './identity';

export const warningSchema = z.object({ code: z.string(), message: z.string() });
/** Something that goes against doctrine. It is recorded all the same once a reason is given. */
export type Warning = z.infer<typeof warningSchema>;

const deviationSchema = z.object({ warnings: z.array(warningSchema), reason: z.string() });
/** An empty reason is one that is still to follow. */
export type Deviation = z.infer<typeof deviationSchema>;

const seenSchema = z.record(id, z.int().min(1));

const wordingSchema = z.object({
  text: z.string(),
  from: z.string().optional(),
  to: z.string().optional(),
});
export type Wording = z.infer<typeof wordingSchema>;

/** The envelope of every event. docs/file-format.md describes each field. */
export const eventBodySchema = z.object({
  id,
  log: id,
  seq: z.int().min(1),
  clock: z.string().regex(/^\d{15}-\d{6}$/),
  number: z.string(),
  recordedAt: instant,
  occurredAt: instant,
  author: z.string(),
  position: z.string(),
  type: z.string(),
  data: z.unknown(),
  deviation: deviationSchema.optional(),
  /** Its line as its writer showed it. A typed entry needs none, and the first release stored none. */
  wording: wordingSchema.optional(),
  /** The line that it was booked from. The two are shown and struck together. */
  partOf: id.optional(),
  /** The salted hash of the identity that is stored beside this event. */
  personal: z.string().optional(),
  /** With `personal`: how many erasures its writer knew of. Any other erases this identity too. */
  erasures: z.int().min(0).optional(),
  /** The ends of the other logs that its writer has received since its last event. */
  seen: seenSchema.optional(),
  /** The station that writes this log from here on. */
  station: id.optional(),
  /** In a branch: the hash that it had in the log that forked, and what it said there. */
  branch: z
    .object({ hash: z.string(), seen: seenSchema.optional(), station: id.optional() })
    .optional(),
});
export type EventBody = z.infer<typeof eventBodySchema>;

/** What a command decides; the station adds the envelope. */
export interface NewEvent {
  readonly type: string;
  readonly data: unknown;
  /** Where this event happened at another time than its command. */
  readonly at?: number;
  readonly partOf?: string;
  /** Kept outside the chain. */
  readonly identity?: Identity;
}

/** The type that stands in for an event which a seat may not read. It is never stored. */
export const WITHHELD = 'withheld';

/** A log's id begins with the letters that its running numbers carry. */
export function prefixOf(log: string): string {
  return log.split('-')[0] ?? '';
}

/** What follows a fork lies in branches: logs named after the place and the event that they begin with. */
export function branchName(root: string, seq: number, hash: string): string {
  return `${root}~${seq}~${hash.slice(0, 16)}`;
}

export const isBranch = (log: string): boolean => log.includes('~');

/** The log that a log's events were written in, and how many came before them there. */
export function rootOf(log: string): { root: string; offset: number } {
  if (!isBranch(log)) return { root: log, offset: 0 };
  const [root = '', first] = log.split('~');
  return { root, offset: Number(first) - 1 };
}

/** The running number at a place in a log. */
export function numberAt(log: string, seq: number): string {
  return `${prefixOf(log)}${rootOf(log).offset + seq}`;
}

const compare = (a: string, b: string): number => (a > b ? 1 : a < b ? -1 : 0);

export function inRecordOrder(a: EventBody, b: EventBody): number {
  return compare(a.clock, b.clock) || compare(a.log, b.log) || a.seq - b.seq;
}

/** The events of one submission share the part of their id before its last dot. */
export const submissionIdOf = (eventId: string): string =>
  eventId.slice(0, eventId.lastIndexOf('.'));
