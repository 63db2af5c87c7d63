import { serialize } from 'node:v8';
import { z } from 'zod';
import type { Identities } from '../../shared/record/identity';
import { parseBody, type LogHead } from './chain';
import { copyIncident } from './copy-incident';
import { decryptFile, encryptFile } from './encrypted-file';
import { SLICE } from './in-slices';
import { readIncident, readWireEvents, surveyIncident, type Survey } from './read-incident';

export const headsSchema = z.array(z.object({ log: z.string(), seq: z.int(), hash: z.string() }));

/** Serialises in slices, since decoding one large message would block the receiving thread. */
function serialised(items: readonly unknown[]): Uint8Array[] {
  return Array.from({ length: Math.ceil(items.length / SLICE) }, (_, index) =>
    serialize(items.slice(index * SLICE, (index + 1) * SLICE)),
  );
}

export const incidentJobSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal('read'), path: z.string() }),
  z.object({ do: z.literal('verify'), path: z.string(), name: z.string() }),
  z.object({ do: z.literal('wireEvents'), path: z.string(), known: headsSchema }),
  z.object({ do: z.literal('survey'), path: z.string() }),
  z.object({ do: z.literal('copy'), from: z.string(), to: z.string() }),
  z.object({ do: z.literal('encrypt'), from: z.string(), to: z.string(), passphrase: z.string() }),
  z.object({
    do: z.literal('decrypt'),
    from: z.string(),
    to: z.string(),
    passphrases: z.array(z.string()),
  }),
]);
export type IncidentJob = z.infer<typeof incidentJobSchema>;

export interface IncidentJobResults {
  read: { events: Uint8Array[]; heads: readonly LogHead[]; identities: Identities };
  verify: { incidentId: string; openedAt: number; zone: string };
  wireEvents: { wireEvents: Uint8Array[]; newest: string };
  survey: Survey;
  copy: undefined;
  encrypt: undefined;
  decrypt: Awaited<ReturnType<typeof decryptFile>>;
}

export async function doIncidentJob(
  job: IncidentJob,
): Promise<IncidentJobResults[IncidentJob['do']]> {
  switch (job.do) {
    case 'read': {
      const { events, heads, state } = readIncident(job.path);
      return {
        events: serialised(events),
        heads,
        identities: Object.fromEntries(state.identities),
      };
    }
    case 'verify': {
      const { incidentId, openedAt, zone } = readIncident(job.path, job.name).state;
      return { incidentId, openedAt, zone };
    }
    case 'wireEvents': {
      const wireEvents = readWireEvents(job.path, job.known);
      const last = wireEvents.at(-1);
      return { wireEvents: serialised(wireEvents), newest: last ? parseBody(last.body).clock : '' };
    }
    case 'survey':
      return surveyIncident(job.path);
    case 'copy':
      await copyIncident(job.from, job.to);
      return undefined;
    case 'encrypt':
      await encryptFile(job.from, job.to, job.passphrase);
      return undefined;
    case 'decrypt':
      return decryptFile(job.from, job.to, job.passphrases);
  }
}
