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

/**
 * Notes in a new event what is stored beside it so that it can be erased, and returns what chains it
 * to a log's end. Between the two the event gets its wording, and may be applied.
 */
export function sealer(
  event: EventBody,
  { identity, file, erasures }: Enclosures,
): (head: LogHead) => Sealed {
  const secret = identity && salted(identity);
  if (secret) event.personal = hashOf(secret);
  const due = expectedFile(event, 0);
  if ((secret ?? due) && erasures > 0) event.erasures = erasures;
  return (head) => {
    const row = chained(head, event);
    if (due) return withFile({ event, row }, due, file);
    return { event, row, identity, personal: secret && { ...secret, event: row.hash } };
  };
}
