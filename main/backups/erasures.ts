import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { logFault } from '../diagnostics/fault-log';
import type { Station } from '../server/station';
import { ENCRYPTED } from '../storage/encrypted-file';
import { causeOf } from '../storage/file-errors';
import type { IncidentWriter } from '../storage/incident-writer';
import { mergeGradually } from '../storage/merge-incident';
import { withPlainFile } from '../storage/off-thread';
import { erases } from '../storage/personal-data';
import type { Survey } from '../storage/read-incident';
import { asBackup, backupsIn, thinOut } from './backup-files';
import { backupWorker, type Shelves } from './shelves';

interface Copy extends Survey {
  readonly path: string;
}

/** Links are not followed, and a folder that is not there has none. */
async function incidentFilesIn(folder: string): Promise<string[]> {
  const found = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const paths = await Promise.all(
    found.map(async (entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return incidentFilesIn(path);
      return entry.isFile() && /\.elw(\.age)?$/i.test(entry.name) ? [path] : [];
    }),
  );
  return paths.flat();
}

function surveyOf({ state, events }: IncidentWriter): Survey {
  const erasures = state.erasures > 0 ? events.filter(erases).map(({ id }) => id) : [];
  return { incidentId: state.incidentId, entries: state.eventCount, erasures };
}

/** One copy for each erasure that this one has not undergone. */
function sourcesFor(copy: Survey, copies: readonly Copy[]): string[] {
  const lacking = copies
    .flatMap(({ erasures }) => erasures)
    .filter((id) => !copy.erasures.includes(id));
  const source = (id: string): string[] | string =>
    copies.find(({ erasures }) => erasures.includes(id))?.path ?? [];
  return [...new Set(lacking.flatMap(source))];
}

/**
 * Carries an erasure into every copy of its incident in the data folder and on the stick. What is
 * left to do is read from the files themselves, so neither a crash nor a missing stick loses it.
 */
export class Erasures {
  /** By the incident's id. */
  readonly warnings = new Map<string, string>();
  private readonly station: Station;
  private readonly shelves: Shelves;

  constructor(station: Station, shelves: Shelves) {
    this.station = station;
    this.shelves = shelves;
  }

  private async copiesAt(paths: readonly string[]): Promise<Copy[]> {
    const writers = [...this.station.incidents.writers.values()];
    const copies: Copy[] = [];
    for (const path of paths) {
      const writer = writers.find((own) => own.path === path);
      const [survey] = writer ? [surveyOf(writer)] : await this.station.surveys.of([path]);
      if (survey) copies.push({ ...survey, path });
    }
    return copies;
  }

  async finish(): Promise<void> {
    const { files } = this.station;
    const keys = new Map(files.keys().map((key) => [files.pathOf(key), key]));
    const others = (await incidentFilesIn(files.dataFolder)).filter((path) => !keys.has(path));
    // The backups of an incident that is here have undergone no erasure that it has not.
    const mayTell = (path: string): boolean =>
      !path.endsWith(ENCRYPTED) && !keys.has(files.pathOf(asBackup(path)?.key ?? ''));
    const copies = await this.copiesAt([...keys.keys(), ...others.filter(mayTell)]);
    for (const [incidentId, own] of Map.groupBy(copies, (copy) => copy.incidentId)) {
      if (own.every(({ erasures }) => erasures.length === 0)) continue;
      const faults: unknown[] = [];
      const each = async <Item>(
        items: readonly Item[],
        work: (item: Item) => Promise<void>,
      ): Promise<void> => {
        for (const item of items) await work(item).catch((error: unknown) => faults.push(error));
      };
      const erased = own.filter(({ erasures }) => erasures.length > 0);
      await each(own, async (copy) => {
        const key = keys.get(copy.path);
        if (key === undefined) return;
        await this.eraseIncident(key, copy, sourcesFor(copy, erased));
        await this.replaceBackups(key);
      });
      const sources = await this.copiesAt(own.map(({ path }) => path));
      const strays = await this.copiesAt(await this.strays(incidentId, own, others));
      await each(
        strays.filter((copy) => copy.incidentId === incidentId),
        (copy) => this.eraseStray(copy.path, sourcesFor(copy, sources)),
      );
      for (const fault of faults) logFault('erasure', fault);
      if (faults.length === 0) this.warnings.delete(incidentId);
      else
        this.warnings.set(
          incidentId,
          `Die Personalien sind noch nicht überall gelöscht; ELW versucht es weiter. ${causeOf(faults[0])}`,
        );
    }
  }

  private async eraseIncident(key: string, { path }: Copy, sources: string[]): Promise<void> {
    const writer = this.station.opened(key);
    // Only a crash leaves a write-ahead log, and the names may still be in it.
    const hasCrashed = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
    if (writer) {
      for (const source of sources) await mergeGradually(writer, source);
      writer.tidy();
    } else if (sources.length > 0 || hasCrashed) {
      await this.station.exclusively(key, () => backupWorker.run({ do: 'erase', path, sources }));
    }
    this.station.files.removeLeftovers(key);
  }

  /** Earlier backups go only once a new one is written beside them. */
  private async replaceBackups(key: string): Promise<void> {
    const { shelves } = this;
    const [copy] = await this.copiesAt([this.station.pathOf(key)]);
    if (!copy) return;
    const original = { key, path: copy.path, entries: copy.entries, heads: [] };
    for (const folder of [shelves.here, shelves.there ?? []].flat()) {
      const backups = await backupsIn(folder, key).catch(() => []);
      if (backups.every(({ entries }) => entries >= copy.entries)) continue;
      await (folder === shelves.here
        ? shelves.saveHere(original)
        : shelves.saveThere(folder, original, false));
      await thinOut(folder, key, copy.entries, true);
    }
  }

  /** To decrypt a file takes a second, so on the stick only those are read whose name gives cause. */
  private async strays(
    incidentId: string,
    copies: readonly Copy[],
    inDataFolder: readonly string[],
  ): Promise<string[]> {
    const { there } = this.shelves;
    const keys = copies.map(({ path }) => asBackup(path)?.key ?? basename(path, '.elw'));
    const current = await this.copiesAt(keys.map((key) => this.station.pathOf(key)));
    const mayBeStale = (path: string): boolean => {
      const backup = asBackup(path);
      if (!backup?.encrypted) return true;
      const isCurrent = current.some(
        (copy) => copy.path === this.station.pathOf(backup.key) && copy.entries === backup.entries,
      );
      return !isCurrent && (keys.includes(backup.key) || backup.key.endsWith(incidentId));
    };
    const onStick = there === undefined ? [] : await incidentFilesIn(there);
    return [...new Set([...inDataFolder, ...onStick.filter(mayBeStale)])];
  }

  /** A file that someone has put there is erased and not removed, as it may hold entries of its own. */
  private async eraseStray(path: string, sources: string[]): Promise<void> {
    if (sources.length === 0) return;
    const { passphrases } = this.station;
    let passphrase = '';
    const keyring = {
      all: () => passphrases.all(),
      confirm: (fitting: string) => (passphrase = fitting),
    };
    await withPlainFile({ path }, keyring, async (plain) => {
      await backupWorker.run({ do: 'erase', path: plain, sources });
      if (plain !== path)
        await backupWorker.run({ do: 'encrypt', from: plain, to: path, passphrase });
    });
  }
}
