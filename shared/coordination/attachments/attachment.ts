import { z } from 'zod';
import { name } from '../../base/fields';
import type { IncidentState } from '../../engine/state';
import { standing, type Fact } from '../../record/facts';

export const MEGABYTE = 1024 * 1024;
export const MAX_FILE = 20 * MEGABYTE;
/** The limit for all files together, since every link between stations holds them in memory. */
export const MAX_ALL_FILES = 100 * MEGABYTE;
export const FILE_TOO_LARGE = 'Die Datei ist größer als 20 MB.';

export const FILE_ATTACHED = 'file-attached/1';

/** What the station found in a file. `other` is kept and listed, but not bound into the report. */
export const contentsSchema = z.strictObject({
  kind: z.enum(['pdf', 'png', 'jpeg', 'other']),
  pages: z.int().min(0).default(0),
  /** Of an image: its width over its height. */
  aspect: z.number().positive().default(1),
});
export type Contents = z.output<typeof contentsSchema>;

export const attachmentSchema = contentsSchema.extend({
  name,
  size: z.int().min(1, 'Die Datei ist leer.').max(MAX_FILE, FILE_TOO_LARGE),
  /** SHA-256 of the bytes, which lie outside the chain. */
  hash: z.string().regex(/^[\da-f]{64}$/),
  use: z.enum(['annex', 'background']),
  /** It may show or name people, and is erased with the personal data. */
  personal: z.boolean(),
});
export type Attachment = Fact & z.output<typeof attachmentSchema>;

export interface AttachmentsState {
  readonly attachments: Attachment[];
}

export function emptyAttachments(): AttachmentsState {
  return { attachments: [] };
}

export function isErased(state: IncidentState, { id, personal }: Attachment): boolean {
  return personal && state.linesById.get(id)?.origin.erasures !== state.erasures;
}

export function annexedFiles(state: IncidentState): Attachment[] {
  return standing(state, state.attachments).filter(({ use }) => use === 'annex');
}

export function describeSize(bytes: number): string {
  if (bytes < MEGABYTE) return `${Math.ceil(bytes / 1024)} kB`;
  return `${(bytes / MEGABYTE).toFixed(1).replace('.', ',')} MB`;
}
