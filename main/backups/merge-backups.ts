import { logFault } from '../diagnostics/fault-log';
import { versionAt } from '../storage/file-stamp';
import { mergeGradually } from '../storage/merge-incident';
import { withPlainFile } from '../storage/off-thread';
import { backupsIn, type BackupFile } from './backup-files';
import { backupWorker, type BackupFolders } from './backup-folders';
import type { BackupSource } from './backup-source';

/** Merges a copy, encrypted or not, into an incident. A closed incident stays closed. */
export function mergeCopy(station: BackupSource, key: string, path: string): Promise<void> {
  return withPlainFile({ path }, station.passphrases, async (plain) => {
    const writer = station.opened(key);
    if (writer) await mergeGradually(writer, plain);
    else
      await station.exclusively(key, () =>
        backupWorker.run({ do: 'erase', path: station.pathOf(key), sources: [plain] }),
      );
  });
}

/** Says whether the incident now holds all that the backup does. */
async function mergeBackup(station: BackupSource, { key, path }: BackupFile): Promise<boolean> {
  const writer = station.opened(key);
  const [survey] = await station.surveys.of([path]);
  if (!survey || writer?.isClosed) return false;
  if (writer?.awaitedFiles !== 0 || !writer.holds(survey.heads))
    await mergeCopy(station, key, path);
  return true;
}

/**
 * Merges the backups in a folder that an incident is not known to contain, as after a restore or a
 * lost write-ahead log. Returns those that could not be merged.
 */
export async function mergeBackups(
  station: BackupSource,
  backupFolders: BackupFolders,
  key: string,
  folder: string,
): Promise<BackupFile[]> {
  const writer = station.opened(key);
  const unmerged: BackupFile[] = [];
  for (const backup of await backupsIn(folder, key).catch(() => [])) {
    if (writer?.isClosed) break;
    if (backupFolders.isContained(backup)) continue;
    const version = versionAt(backup.path);
    const isMerged = await mergeBackup(station, backup).catch((error: unknown) => {
      if (!writer?.isClosed) logFault('backup', error);
      return false;
    });
    if (isMerged && station.opened(key) === writer)
      backupFolders.noteContained(key, backup.path, version);
    else unmerged.push(backup);
  }
  return unmerged;
}
