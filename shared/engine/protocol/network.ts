import { z } from 'zod';
import { instant, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { grantSchema } from '../access/grant';
import { storageStatusSchema } from './storage';

/** What a paired device learns of itself. */
export const accessSchema = z.object({ key: z.string(), grant: grantSchema });
export type Access = z.infer<typeof accessSchema>;

export const pairingSchema = z.strictObject({ code: z.string().max(40), name });

export const invitationSchema = z.object({
  code: z.string(),
  /** In milliseconds. */
  validFor: z.number(),
});
export type Invitation = z.infer<typeof invitationSchema>;

export const networkSchema = z.object({
  /** Absent while further seats are switched off. */
  lan: z.object({ addresses: z.array(z.string()), fingerprint: z.string() }).nullable(),
  devices: z.array(
    z.object({ id: z.string(), name: z.string(), grant: grantSchema, connected: z.boolean() }),
  ),
  /** The stations that this one connects to. */
  links: z.array(z.object({ id: z.string(), address: z.string(), stationId: z.string() })),
});
export type NetworkView = z.infer<typeof networkSchema>;

/** Sent to every seat each second, which also tells it that its link is alive. */
export const statusSchema = z.object({
  stationId: z.string(),
  /** The incident's time, and how far that is from the station's own clock. */
  now: instant,
  clockOffset: z.number(),
  contacts: z.array(
    z.object({
      stationId: z.string(),
      /**
       * Milliseconds since that station's data was last known to be complete here, directly or
       * relayed.
       */
      age: z.number(),
      clockOffset: z.number(),
    }),
  ),
  problems: z.array(z.string()),
  /** Attached files that have not come from their station yet, and how many bytes of each have. */
  awaited: z.array(z.object({ id: z.string(), received: z.int() })).default([]),
  /** Submissions that the station could not store, and that have not come again. */
  missed: z.array(z.object({ id: z.string(), at: instant })).default([]),
  /** The station has a radio or has heard from outside, so `heard` is worth following. */
  hears: z.literal(true).optional(),
  /** The state of storage and backups. Sent only to the station's own window. */
  safekeeping: storageStatusSchema.optional(),
});
export type Status = z.infer<typeof statusSchema>;

export const CODE_DIGITS = 6;
/** Of the certificate's SHA-256 fingerprint: 80 bits. */
const PIN_DIGITS = 20;

/** A station's code is a seat's, followed by the start of the fingerprint. */
export function stationCode(code: string, fingerprint: string): string {
  const pin = fingerprint.replaceAll(':', '').slice(0, PIN_DIGITS);
  return [code, ...(pin.match(/.{4}/g) ?? [])].join('-');
}

export function readStationCode(typed: string): { code: string; pin: string } {
  const plain = typed.toUpperCase().replace(/[\s-]/g, '').replaceAll('O', '0');
  if (!new RegExp(`^\\d{${CODE_DIGITS}}[\\dA-F]{${PIN_DIGITS}}$`).test(plain)) {
    throw new Refusal('Der Code hat sechs Ziffern und fünf Vierergruppen.', 'code');
  }
  return { code: plain.slice(0, CODE_DIGITS), pin: plain.slice(CODE_DIGITS) };
}
