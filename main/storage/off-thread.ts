import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import { MINUTE, SECOND } from '../../shared/base/time/durations';
import type { EventBody } from '../../shared/record/event';
import { onFile } from '../diagnostics/file-errors';
import { JobWorker } from '../workers/job-worker';
import { decryptionRefusal, isEncrypted } from './encrypted-file';
import { stateInSlices } from './in-slices';
import type { IncidentJob, IncidentJobResults } from './incident-jobs';
import type { Keyring } from './passphrases';
import type { IncidentRecord } from './read-incident';
import { withScratchFile } from './scratch-file';

const worker = new JobWorker<IncidentJob, unknown>('incident-worker', z.unknown(), {
  idleTime: SECOND,
  deadline: 10 * MINUTE,
});

/** Runs a job that reads a whole incident file in a worker, so that entries are not delayed. */
export async function offThread<Job extends IncidentJob>(
  job: Job,
): Promise<IncidentJobResults[Job['do']]> {
  return z.custom<IncidentJobResults[Job['do']]>().parse(await worker.run(job));
}

/** Decodes the slices without validating them: the worker has done that, and it is the slow part. */
export async function decoded<Item>(slices: readonly Uint8Array[]): Promise<Item[]> {
  const schema = z.custom<Item[]>(Array.isArray);
  const items: Item[] = [];
  for (const slice of slices) {
    items.push(...schema.parse(deserialize(slice)));
    await setImmediate();
  }
  return items;
}

/** Like `readIncident`, but in a worker. */
export async function readOffThread(path: string): Promise<IncidentRecord> {
  const { heads, identities, ...read } = await offThread({ do: 'read', path });
  const events = await decoded<EventBody>(read.events);
  return { events, heads, state: await stateInSlices(events, identities) };
}

/** Calls `use` with the file or, if it is encrypted, with a temporary decrypted copy. */
export async function withPlainFile<Result>(
  {
    path,
    name = path,
    evenIfDamaged = false,
  }: { path: string; name?: string; evenIfDamaged?: boolean },
  keyring: Keyring,
  use: (plain: string) => Promise<Result> | Result,
): Promise<Result> {
  if (!onFile(name, () => isEncrypted(path))) return use(path);
  return withScratchFile(async (to) => {
    const passphrases = keyring.all();
    const { outcome, passphrase } = await offThread({ do: 'decrypt', from: path, to, passphrases });
    if (outcome !== 'done' && !(outcome === 'damaged' && evenIfDamaged)) {
      const { message, field } = decryptionRefusal(outcome, passphrases.length > 0);
      throw new Refusal(`${quoted(basename(name))}: ${message}`, field);
    }
    if (passphrase !== undefined) keyring.confirm?.(passphrase);
    return use(to);
  });
}
