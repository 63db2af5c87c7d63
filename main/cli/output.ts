import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Refusal } from '../../shared/base/refusal';
import { isEncrypted } from '../storage/encrypted-file';
import { isDatabase } from '../storage/incident-format';
import { writeWhole } from '../storage/write-whole';

/** Replaces an earlier output, but never an incident or master data. */
export async function writeOutput(
  out: string,
  make: () => Promise<Uint8Array> | Uint8Array,
): Promise<void> {
  const isFile = statSync(out, { throwIfNoEntry: false })?.isFile();
  if (isFile && (isDatabase(out) || isEncrypted(out)))
    throw new Refusal(`„${out}“ enthält Daten und wird nicht überschrieben.`);
  const bytes = await make();
  await writeWhole(out, (temporary) => writeFile(temporary, bytes));
}
