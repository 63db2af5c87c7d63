import { z } from 'zod';
import { describeFms } from './radio';

/** An ISSI. Some radios leave the sender out. */
const from = z.string().nullable();

/** What a TETRA radio passes on. docs/radio.md describes each kind. */
export const radioMessageSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('status'), from, fms: z.int() }),
  z.object({ kind: z.literal('emergency'), from }),
  z.object({ kind: z.literal('other-status'), from, code: z.int() }),
  z.object({ kind: z.literal('speaker'), from: z.string() }),
  z.object({
    kind: z.literal('text'),
    from,
    text: z.string(),
    incomplete: z.literal(true).optional(),
  }),
  z.object({
    kind: z.literal('position'),
    from,
    lat: z.number(),
    lon: z.number(),
    /** Upper bounds in seconds and metres, where the radio gives them. */
    maxAge: z.number().nullable(),
    accuracy: z.number().nullable(),
  }),
]);
export type RadioMessage = z.infer<typeof radioMessageSchema>;

/** What was read and gave no message. */
export const skippedSchema = z.object({
  /** Position reports of a radio that has no fix. */
  noFix: z.int(),
  /** Delivery reports, and protocols that ELW does not read. */
  other: z.int(),
  /** Noise, and messages that are cut or garbled. */
  unreadable: z.int(),
});
export type Skipped = z.infer<typeof skippedSchema>;

export function describeMessage(message: RadioMessage): string {
  switch (message.kind) {
    case 'status':
      return describeFms(message.fms);
    case 'emergency':
      return describeFms('emergency');
    case 'other-status':
      return `Statuswert ${message.code}, ohne Bedeutung für ELW`;
    case 'speaker':
      return 'spricht';
    case 'text':
      return `Text: ${message.text}`;
    case 'position':
      return `Position ${message.lat.toFixed(5)}, ${message.lon.toFixed(5)}`;
  }
}

export function describeSkipped({ noFix, other, unreadable }: Skipped): string {
  return `Übergangen: ${noFix} ohne GPS-Empfang, ${other} sonstige, ${unreadable} unlesbar.`;
}
