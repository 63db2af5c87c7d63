import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { attempt } from '../diagnostics/fault-log';
import type { Connection } from './database';

interface Launch {
  readonly id: string;
  readonly host: string;
  /** Empty if the system does not provide it. `stamp` is likewise empty on a full disk. */
  readonly machine: string;
  readonly stamp: string;
}

function machineId(): string {
  const ask = (program: string, ...args: string[]): string =>
    execFileSync(program, args, { encoding: 'utf8', timeout: 3000, windowsHide: true });
  try {
    if (process.platform === 'linux') return readFileSync('/etc/machine-id', 'utf8').trim();
    const answer =
      process.platform === 'darwin'
        ? ask('/usr/sbin/ioreg', '-rd1', '-c', 'IOPlatformExpertDevice')
        : ask('reg', 'query', 'HKLM\\SOFTWARE\\Microsoft\\Cryptography', '/v', 'MachineGuid');
    return /(?:IOPlatformUUID|MachineGuid).*?([\da-f-]{36})/i.exec(answer)?.[1] ?? '';
  } catch {
    return '';
  }
}

/**
 * A fingerprint that any copy or restore of the folder changes: inodes, and the ctime of a file
 * never rewritten.
 */
function folderStamp(memoryFile: string): string {
  const mark = join(dirname(memoryFile), 'station.marke');
  try {
    if (!existsSync(mark)) writeFileSync(mark, '');
    const { ino, ctimeNs } = statSync(mark, { bigint: true });
    return [ino, ctimeNs, statSync(memoryFile, { bigint: true }).ino].join();
  } catch {
    return '';
  }
}

/**
 * The station's id. The original data folder keeps its id even if the computer is renamed. A copied
 * folder gets the id stored for the computer's name, so a clone is a new station and a restore is
 * not. A copy always starts new logs, since the original may have continued the old ones.
 */
export function identify(database: Connection): string {
  const last = database.prepare<[], Launch>('SELECT * FROM launch').get();
  const host = hostname();
  const stamp = folderStamp(database.name);
  const machine = last?.host === host ? last.machine : machineId();
  const isOtherMachine = machine !== '' && last?.machine !== '' && last?.machine !== machine;
  const isSameFolder = last?.stamp === stamp && !isOtherMachine;
  if (isSameFolder && last.host === host) return last.id;
  const known = database.prepare<[string], string>('SELECT id FROM ids WHERE host = ?').pluck();
  const id = isSameFolder ? last.id : (known.get(host) ?? randomUUID());

  const note = database.transaction(() => {
    // Version 0.1.0 kept its logs under the computer's name.
    if (!last)
      database
        .prepare(
          'UPDATE OR REPLACE logs SET place = @id || substr(place, length(@host) + 1) WHERE instr(place, @host || char(10)) = 1',
        )
        .run({ id, host });
    else if (!isSameFolder) database.exec('DELETE FROM logs');
    database.prepare('REPLACE INTO ids VALUES (?, ?)').run(host, id);
    database.prepare('REPLACE INTO launch VALUES (1, ?, ?, ?, ?)').run(id, host, machine, stamp);
  });
  // A full disk must not keep the station from starting.
  attempt('memory', note);
  return id;
}
