import type { IncidentFolder } from '../storage/incident-folder';
import type { IncidentWriter } from '../storage/incident-writer';
import type { MasterData } from '../storage/master-data';
import type { Passphrases } from '../storage/passphrases';
import type { Surveys } from '../storage/surveys';

/** What backups need of the station whose incidents they keep. */
export interface BackupSource {
  readonly dataFolder: string;
  readonly masterData: MasterData;
  readonly passphrases: Passphrases;
  readonly surveys: Surveys;
  readonly files: IncidentFolder;
  readonly incidents: {
    readonly writers: ReadonlyMap<string, IncidentWriter>;
    checkFiles(): void;
  };
  pathOf(key: string): string;
  opened(key: string): IncidentWriter | undefined;
  exclusively(key: string, action: () => Promise<void>): Promise<void>;
}
