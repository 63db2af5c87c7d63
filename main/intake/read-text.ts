import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';
import { refuseOtherFormat } from '../../shared/base/text/json';

const MAX_BYTES = 50 * 1024 * 1024;

/** A hand-written file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('Die Zeichenkodierung ist nicht erkennbar. Bitte als UTF-8 speichern.');
  }
}

/** The text of a file that should hold JSON. One that is no text is refused by its format, if that is known. */
export function decodeJson(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    refuseOtherFormat(Buffer.from(bytes).toString('latin1'));
    throw error;
  }
}

export function readText(path: string): string {
  if (statSync(path).size > MAX_BYTES) throw new Refusal('Die Datei ist größer als 50 MB.');
  return decodeJson(readFileSync(path));
}
