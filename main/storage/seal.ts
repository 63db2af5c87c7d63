import type { Acceptance } from '../../shared/engine/decide';
import type { EventBody } from '../../shared/record/event';
import type { Identity } from '../../shared/record/identity';
import { expectedFile } from './attached-files';
import { chained, type LogHead } from './chain';
import { withFile, type Sealed } from './incoming';
import { hashOf, salted, type SaltedIdentity } from './personal-data';

/** A new event, with what is stored beside it so that it can be erased. */
export interface Enclosed {
  readonly event: EventBody;
  readonly identity: Identity | undefined;
  readonly secret: SaltedIdentity | undefined;
}

/**
 * Notes their enclosures in a submission's events, with how many erasures the writer knows of. That
 * must precede applying them, since it decides whether a name counts.
 */
export function enclose(
  events: readonly EventBody[],
  decision: Acceptance,
  erasures: number,
): Enclosed[] {
  return events.map((event, index) => {
    const identity = decision.events[index]?.identity;
    const secret = identity && salted(identity);
    if (secret) event.personal = hashOf(secret);
    if ((secret ?? expectedFile(event, 0)) && erasures > 0) event.erasures = erasures;
    return { event, identity, secret };
  });
}

/** Chains new events to a log's `end`. */
export function seal(
  end: LogHead,
  entries: readonly Enclosed[],
  file: Uint8Array | undefined,
): Sealed[] {
  let head = end;
  return entries.map(({ event, identity, secret }) => {
    const row = chained(head, event);
    head = row;
    const due = expectedFile(event, 0);
    if (due) return withFile({ event, row }, due, file);
    return { event, row, identity, personal: secret && { ...secret, event: row.hash } };
  });
}
