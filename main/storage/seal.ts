import type { EventBody } from '../../shared/record/event';
import type { Identity } from '../../shared/record/identity';
import { expectedFile } from './attached-files';
import { chained, type LogHead } from './chain';
import { withFile, type Sealed } from './incoming';
import { hashOf, salted } from './personal-data';

interface Enclosures {
  readonly identity: Identity | undefined;
  readonly file: Uint8Array | undefined;
  /** How many erasures the writer knows of. */
  readonly erasures: number;
}

/** Chains a new event to `head`, with what is stored beside it so that it can be erased. */
export function seal(
  head: LogHead,
  event: EventBody,
  { identity, file, erasures }: Enclosures,
): Sealed {
  const secret = identity && salted(identity);
  if (secret) event.personal = hashOf(secret);
  const due = expectedFile(event, 0);
  if ((secret ?? due) && erasures > 0) event.erasures = erasures;
  const row = chained(head, event);
  if (due) return withFile({ event, row }, due, file);
  return { event, row, identity, personal: secret && { ...secret, event: row.hash } };
}
