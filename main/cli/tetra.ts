import { readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { Refusal } from '../../shared/base/refusal';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import { NO_SENDER } from '../../shared/coordination/radio/issi';
import {
  describeMessage,
  describeSkipped,
  type RadioMessage,
} from '../../shared/coordination/radio/messages';
import { onFile } from '../diagnostics/file-errors';
import { PeiReader } from '../radio/pei/pei-reader';
import { JSON_OPTION, print, type JsonOption } from './print';

const LARGEST_FILE = 50 * MEGABYTE;

function decode(file: string, { json }: JsonOption): void {
  const found = onFile(file, () => statSync(file));
  // A port is read under Stammdaten. Here it would never end.
  if (!found.isFile()) throw new Refusal(`„${file}“ ist keine Datei.`);
  if (found.size > LARGEST_FILE) throw new Refusal(`„${file}“ ist größer als 50 MB.`);
  const messages: RadioMessage[] = [];
  const reader = new PeiReader({ onMessage: (message) => messages.push(message) });
  const bytes = onFile(file, () => readFileSync(file));
  for (let start = 0; start < bytes.length; start += MEGABYTE)
    reader.read(bytes.subarray(start, start + MEGABYTE));
  reader.finish();
  print(json, { messages, skipped: reader.skipped }, [
    ...messages.map((message) => `${message.from ?? NO_SENDER}  ${describeMessage(message)}`),
    describeSkipped(reader.skipped),
  ]);
}

export function addTetra(program: Command): void {
  program
    .command('tetra')
    .description('liest, was ein Funkgerät an seiner Datenschnittstelle ausgibt')
    .command('decode')
    .description('nennt die Meldungen in einem Mitschnitt')
    .argument('<datei>', 'die Bytes, wie sie vom Funkgerät kamen')
    .option(...JSON_OPTION)
    .action(decode);
}
