import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import { logFault } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';
import { ENCRYPTED } from '../storage/encrypted-file';
import type { IncidentWriter } from '../storage/incident-writer';
import { withPlainFile } from '../storage/off-thread';
import { erases } from '../storage/personal-data';
import type { Survey } from '../storage/read-incident';
import type { FileSurvey } from '../storage/surveys';
import { asBackup, backupsIn, type BackupFile } from './backup-files';
import { backupWorker, type BackupFolders } from './backup-folders';
import type { BackupSource } from './backup-source';
import { mergeBackups, mergeCopy } from './merge-backups';

/** Decrypting a file takes a second, so each round reads only a few and new backups are not delayed. */
const READ_IN_A_ROUND = 3;

interface Copy extends FileSurvey {
  readonly path: string;
}

/** Searches recursively without following symbolic links. A missing folder counts as empty. */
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

function surveyOf({ state, events, heads }: IncidentWriter): FileSurvey {
  const erasures = state.erasures > 0 ? events.filter(erases).map(({ id }) => id) : [];
  return {
    incidentId: state.incidentId,
    entries: state.eventCount,
    heads: [...heads.values()],
    erasures,
    encrypted: false,
  };
}

/** The files that `copy` must merge to receive the erasures that it lacks. */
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
  private readonly station: BackupSource;
  private readonly backupFolders: BackupFolders;
  /** The encrypted files that this round needed to read, including those over its limit. */
  private readonly wantedEncrypted = new Set<string>();

  constructor(station: BackupSource, backupFolders: BackupFolders) {
    this.station = station;
    this.backupFolders = backupFolders;
  }

  private async copiesAt(paths: readonly string[]): Promise<Copy[]> {
    const writers = [...this.station.incidents.writers.values()];
    const copies: Copy[] = [];
    for (const path of paths) {
      const writer = writers.find((candidate) => candidate.path === path);
      const [survey] = writer ? [surveyOf(writer)] : await this.station.surveys.of([path]);
      if (survey) copies.push({ ...survey, path });
    }
    return copies;
  }

  /** Drops the encrypted files that exceed this round's limit. A later round reads them. */
  private withinRoundLimit(paths: readonly string[]): string[] {
    return paths.filter((path) => {
      if (!path.endsWith(ENCRYPTED) || this.station.surveys.knows(path)) return true;
      return this.wantedEncrypted.add(path).size <= READ_IN_A_ROUND;
    });
  }

  /** Backups on the stick with more entries than their incident. After a restore they may hold an erasure. */
  private async fullerBackupsOnStick(keys: ReadonlyMap<string, string>): Promise<string[]> {
    const { external } = this.backupFolders;
    const backups = external === undefined ? [] : await backupsIn(external).catch(() => []);
    const paths = (await this.copiesAt([...keys.keys()])).flatMap(({ path, entries }) => {
      const fullest = backups.find(({ key }) => key === keys.get(path));
      return fullest && fullest.entries > entries ? fullest.path : [];
    });
    return this.withinRoundLimit(paths);
  }

  async finish(): Promise<'done' | 'more'> {
    this.wantedEncrypted.clear();
    const { files } = this.station;
    const keys = new Map(files.keys().map((key) => [files.pathOf(key), key]));
    const others = (await incidentFilesIn(files.dataFolder)).filter((path) => !keys.has(path));
    // Skip the backups of incidents that are here: they hold no erasure that the incident lacks.
    const mayHoldErasure = (path: string): boolean =>
      !path.endsWith(ENCRYPTED) && !keys.has(files.pathOf(asBackup(path)?.key ?? ''));
    const copies = await this.copiesAt([
      ...keys.keys(),
      ...others.filter(mayHoldErasure),
      ...(await this.fullerBackupsOnStick(keys)),
    ]);
    for (const [incidentId, incidentCopies] of Map.groupBy(copies, (copy) => copy.incidentId)) {
      if (incidentCopies.every(({ erasures }) => erasures.length === 0)) continue;
      const faults: unknown[] = [];
      const each = async <Item>(
        items: readonly Item[],
        work: (item: Item) => Promise<void>,
      ): Promise<void> => {
        for (const item of items) await work(item).catch((error: unknown) => faults.push(error));
      };
      const erased = incidentCopies.filter(({ erasures }) => erasures.length > 0);
      await each(incidentCopies, async (copy) => {
        const key = keys.get(copy.path);
        if (key === undefined || copy.encrypted) return;
        await this.eraseIncident(key, copy, sourcesFor(copy, erased));
        await this.replaceBackups(key);
      });
      const sources = await this.copiesAt(incidentCopies.map(({ path }) => path));
      const encrypted = incidentCopies.filter((copy) => copy.encrypted).map(({ path }) => path);
      const onStick = await this.uncheckedCopiesOnStick(incidentId, incidentCopies);
      const strays = await this.copiesAt([...new Set([...others, ...encrypted, ...onStick])]);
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
    return this.wantedEncrypted.size > READ_IN_A_ROUND ? 'more' : 'done';
  }

  private async eraseIncident(key: string, { path }: Copy, sources: string[]): Promise<void> {
    const writer = this.station.opened(key);
    // A write-ahead log left by a crash may still contain the erased names.
    const hasCrashed = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
    for (const source of sources) await mergeCopy(this.station, key, source);
    if (writer) writer.tidy();
    else if (hasCrashed)
      await this.station.exclusively(key, () =>
        backupWorker.run({ do: 'erase', path, sources: [] }),
      );
    this.station.files.removeLeftovers(key);
  }

  /** Replaces backups from before the erasure: merges them, writes a new one, then removes them. */
  private async replaceBackups(key: string): Promise<void> {
    const { station, backupFolders } = this;
    const path = station.pathOf(key);
    const entriesNow = async (): Promise<number> => (await this.copiesAt([path]))[0]?.entries ?? 0;
    const folders = [backupFolders.local, backupFolders.external ?? []].flat();
    const earlierIn = async (folder: string): Promise<BackupFile[]> => {
      const present = await entriesNow();
      const backups = await backupsIn(folder, key).catch(() => []);
      return backups.filter(({ entries }) => entries < present);
    };
    const unmerged: BackupFile[] = [];
    for (const folder of folders) {
      if ((await earlierIn(folder)).length === 0) continue;
      unmerged.push(...(await mergeBackups(station, backupFolders, key, folder)));
      if (!(await earlierIn(folder)).some((backup) => backupFolders.isContained(backup))) continue;
      const incident = { key, path, entries: await entriesNow(), heads: [], erased: true };
      await (folder === backupFolders.local
        ? backupFolders.saveLocal(incident)
        : backupFolders.saveExternal(folder, incident, false));
      await backupFolders.prune(folder, incident);
    }
    if (unmerged[0])
      throw new Refusal(
        `${quoted(basename(unmerged[0].path))} ist nicht lesbar und bleibt erhalten.`,
      );
  }

  /**
   * Files on the stick that may be copies of this incident. Another laptop names them by another
   * key, so a file is skipped only if its name proves that it is up to date or of another incident.
   */
  private async uncheckedCopiesOnStick(
    incidentId: string,
    copies: readonly Copy[],
  ): Promise<string[]> {
    const { external } = this.backupFolders;
    const keys = copies.map(({ path }) => asBackup(path)?.key ?? basename(path, '.elw'));
    const keysHere = this.station.files.keys();
    const mayBeStale = (path: string): boolean => {
      const backup = asBackup(path);
      if (!backup?.encrypted) return true;
      const { key } = backup;
      if (keys.includes(key)) return !this.backupFolders.isContained(backup);
      const [, namedId = incidentId] = /_(?:Einsatz|Uebung)_([\da-f-]{36})$/.exec(key) ?? [];
      return namedId === incidentId && (key.endsWith(incidentId) || !keysHere.includes(key));
    };
    const paths = external === undefined ? [] : await incidentFilesIn(external);
    return this.withinRoundLimit(paths.filter(mayBeStale));
  }

  /**
   * Erases the personal data in a stray copy. The file stays, since it may hold entries found
   * nowhere else.
   */
  private async eraseStray(path: string, sources: string[]): Promise<void> {
    if (sources.length === 0) return;
    const { passphrases } = this.station;
    let passphrase = '';
    const keyring = {
      all: () => passphrases.all(),
      confirm: (fitting: string) => (passphrase = fitting),
    };
    await withPlainFile({ path }, keyring, async (plain) => {
      for (const source of sources)
        await withPlainFile({ path: source }, passphrases, (from) =>
          backupWorker.run({ do: 'erase', path: plain, sources: [from] }),
        );
      if (plain !== path)
        await backupWorker.run({ do: 'encrypt', from: plain, to: path, passphrase });
    });
  }
}
