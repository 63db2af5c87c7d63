import { closeSync, existsSync, openAsBlob, openSync, readSync } from 'node:fs';
import { open, readFile, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { Refusal } from '../../shared/base/refusal';
import { errorCode } from '../diagnostics/file-errors';
import { writeWhole } from './write-whole';

/** scrypt with N = 2^17 takes 128 MB, which a laptop can spare for each minute's backup. */
const WORK_FACTOR = 17;
export const ENCRYPTED = '.age';
const ARMOR = '-----BEGIN AGE ENCRYPTED FILE-----';

export type Decryption = 'done' | 'wrong-passphrase' | 'other-key' | 'damaged';

function startOf(path: string): string {
  const start = Buffer.alloc(64);
  const file = openSync(path, 'r');
  try {
    return start.toString('latin1', 0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

/** Decides by the contents, not the name, and tolerates damage to one of the first two lines. */
export function isEncrypted(path: string): boolean {
  // Closing an open database outside SQLite would drop this process's locks on it.
  if (existsSync(`${path}-shm`)) return false;
  const start = startOf(path);
  return start.startsWith(ARMOR) || /^age-encryption\.org\/|^.{22}-> scrypt /s.test(start);
}

/** Takes seconds, and belongs in a worker. No byte of `from` is written in the clear. */
export async function encryptFile(from: string, to: string, passphrase: string): Promise<void> {
  const { Encrypter } = await import('age-encryption');
  const encrypter = new Encrypter();
  encrypter.setPassphrase(passphrase);
  encrypter.setScryptWorkFactor(WORK_FACTOR);
  const plain = await openAsBlob(from);
  await writeWhole(to, async (temporary) =>
    writeFile(temporary, Readable.from(await encrypter.encrypt(plain.stream()))),
  );
}

async function decryptWith(from: string, to: string, passphrase: string): Promise<Decryption> {
  const { armor, Decrypter } = await import('age-encryption');
  const decrypter = new Decrypter();
  const header = { hasPassphrase: false };
  decrypter.addIdentity({
    unwrapFileKey(stanzas) {
      header.hasPassphrase = stanzas.some(({ args }) => args[0] === 'scrypt');
      return null;
    },
  });
  decrypter.addPassphrase(passphrase);
  const file = await open(to, 'w', 0o600);
  try {
    const source = startOf(from).startsWith(ARMOR)
      ? new Blob([Uint8Array.from(armor.decode(await readFile(from, 'latin1')))])
      : await openAsBlob(from);
    for await (const chunk of await decrypter.decrypt(source.stream())) await file.writeFile(chunk);
    return 'done';
  } catch (error) {
    if (errorCode(error).startsWith('E') && !errorCode(error).startsWith('ERR_')) throw error;
    if (!(error instanceof Error && error.message.startsWith('no identity matched')))
      return 'damaged';
    return header.hasPassphrase ? 'wrong-passphrase' : 'other-key';
  } finally {
    await file.close();
  }
}

/** If the file is damaged, `to` gets the part before the damage. */
export async function decryptFile(
  from: string,
  to: string,
  passphrases: readonly string[],
): Promise<{ outcome: Decryption; passphrase?: string }> {
  // Try even with no passphrase, so that a damaged header is reported before anyone is asked for one.
  for (const passphrase of passphrases.length > 0 ? passphrases : ['']) {
    const outcome = await decryptWith(from, to, passphrase);
    if (outcome !== 'wrong-passphrase') return { outcome, passphrase };
  }
  return { outcome: 'wrong-passphrase' };
}

export function decryptionRefusal(outcome: Exclude<Decryption, 'done'>, tried: boolean): Refusal {
  switch (outcome) {
    case 'damaged':
      return new Refusal('Die verschlüsselte Datei ist beschädigt. Am Kennwort liegt es nicht.');
    case 'other-key':
      return new Refusal(
        'Die Datei ist nicht mit einem Kennwort verschlüsselt, sondern mit einem Schlüssel.',
      );
    case 'wrong-passphrase':
      return new Refusal(
        tried
          ? 'Das Kennwort passt nicht zu dieser Datei.'
          : 'Die Datei ist verschlüsselt, und hier ist kein Kennwort hinterlegt.',
        'passphrase',
      );
  }
}
