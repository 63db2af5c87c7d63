import { hash } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Status } from '../../shared/engine/protocol/network';
import { attempt } from '../diagnostics/fault-log';

interface Mark {
  readonly name: string;
  readonly incident: string;
  readonly id: string;
  readonly at: number;
}

const NAME = /^missed\.([\da-f]+)\.(\d+)\.([\w-]+)$/;
const digestOf = (key: string): string => hash('sha256', key).slice(0, 16);

function markIn(name: string): Mark[] {
  const [, incident, at, id] = NAME.exec(name) ?? [];
  if (!incident || !id) return [];
  return [{ name, incident, at: Number(at), id: Buffer.from(id, 'base64url').toString() }];
}

/**
 * Submissions that failed to be stored and were not sent again, so they may be lost. Each is noted
 * in the name of an empty file, which can usually be created even on a full disk.
 */
export class MissedEntries {
  private readonly folder: string;
  private marks: Mark[];

  constructor(folder: string) {
    this.folder = folder;
    this.marks = readdirSync(folder).flatMap(markIn);
  }

  of(key: string): Status['missed'] {
    return this.marks
      .filter(({ incident }) => incident === digestOf(key))
      .map(({ id, at }) => ({ id, at }));
  }

  note(key: string, id: string, at: number): void {
    if (this.marks.some((mark) => mark.id === id)) return;
    const name = ['missed', digestOf(key), at, Buffer.from(id).toString('base64url')].join('.');
    this.marks.push(...markIn(name));
    attempt('missed', () => writeFileSync(join(this.folder, name), '', { flush: true }));
  }

  settle(id: string): void {
    const mark = this.marks.find((candidate) => candidate.id === id);
    if (!mark) return;
    this.marks = this.marks.filter((other) => other !== mark);
    attempt('missed', () => rmSync(join(this.folder, mark.name), { force: true }));
  }
}
