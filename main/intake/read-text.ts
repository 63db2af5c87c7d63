import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '../../shared/base/refusal';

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

export function readText(path: string): string {
  if (statSync(path).size > MAX_BYTES) throw new Refusal('Die Datei ist größer als 50 MB.');
  return decodeText(readFileSync(path));
}
