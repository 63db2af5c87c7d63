import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { grantSchema } from '../../shared/engine/access/grant';
import { listById } from '../../shared/office/master-data/lists';
import { remoteSchema } from '../replication/remote';
import type { MasterData } from '../storage/master-data';

/** The id is the SHA-256 of the device's token, which is not kept. */
const deviceSchema = z.object({
  id: z.string(),
  name: z.string(),
  key: z.string(),
  grant: grantSchema,
});
export type Device = z.infer<typeof deviceSchema>;
export const DEVICES = listById('devices', deviceSchema);

const outgoingLinkSchema = remoteSchema.extend({
  id: z.string(),
  key: z.string(),
  stationId: z.string(),
});
/** A paired station that this one connects to. */
export type OutgoingLink = z.infer<typeof outgoingLinkSchema>;
export const OUTGOING_LINKS = listById('calls', outgoingLinkSchema);

/** By incident key: what to add to this computer's clock. */
export const CLOCKS = listById('clocks', z.object({ id: z.string(), offset: z.number() }));

/** Holds one item while further seats are switched on. */
export const LAN = listById('lan', z.object({ id: z.string(), port: z.int() }));

const CERTIFICATES = listById(
  'certificates',
  z.object({ id: z.string(), key: z.string(), cert: z.string() }),
);

export interface Credentials {
  readonly key: string;
  readonly cert: string;
  readonly fingerprint: string;
}

/** Made on first use. It is valid from 1970 to 2099, so that a wrong clock cannot cut a link. */
export async function credentialsOf(file: MasterData, stationId: string): Promise<Credentials> {
  let stored = file.all(CERTIFICATES).find(({ id }) => id === stationId);
  if (!stored) {
    const { generate } = await import('selfsigned');
    const pems = await generate([{ name: 'commonName', value: `ELW ${stationId.slice(0, 8)}` }], {
      keyType: 'ec',
      curve: 'P-256',
      algorithm: 'sha256',
      notBeforeDate: new Date(0),
      notAfterDate: new Date(Date.UTC(2099, 0)),
    });
    stored = { id: stationId, key: pems.private, cert: pems.cert };
    file.save(CERTIFICATES, stored);
  }
  return { ...stored, fingerprint: new X509Certificate(stored.cert).fingerprint256 };
}
