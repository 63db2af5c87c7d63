import { hospitalKey, labelWithCity } from '../../shared/hospitals/hospital';
import { Refusal } from '../../shared/record/refusal';
import { type MasterHospital, masterHospitalSchema } from '../../shared/station/protocol';
import { compareNames } from '../../shared/text/names';
import { quoted } from '../../shared/text/phrases';
import { closeAsSingleFile, type Connection, type FileFormat, openDurable } from './database';
import { onFile } from './file-errors';
import { master001 } from './migrations/master-001';

const FORMAT: FileFormat = {
  applicationId: Buffer.from('ELWM').readInt32BE(),
  migrations: [master001],
};

/** What an organisation keeps between incidents. An incident copies what it uses. */
export class MasterData {
  private connection: Connection | undefined;
  private readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Opened on first use, so that a damaged file cannot keep a crew from working an incident. */
  private get database(): Connection {
    this.connection ??= onFile(this.path, () => openDurable(this.path, FORMAT));
    return this.connection;
  }

  hospitals(): MasterHospital[] {
    return this.database
      .prepare<[], string>("SELECT data FROM items WHERE list = 'hospitals'")
      .pluck()
      .all()
      .map((data) => masterHospitalSchema.parse(JSON.parse(data)))
      .sort((a, b) => compareNames(labelWithCity(a), labelWithCity(b)));
  }

  saveHospital(hospital: MasterHospital): void {
    const key = hospitalKey(hospital);
    const twin = this.database
      .prepare("SELECT 1 FROM items WHERE list = 'hospitals' AND key = ? AND id <> ?")
      .get(key, hospital.id);
    if (twin) throw new Refusal(`${quoted(labelWithCity(hospital))} gibt es schon.`, 'name');
    this.database
      .prepare("REPLACE INTO items VALUES ('hospitals', ?, ?, ?)")
      .run(hospital.id, key, JSON.stringify(hospital));
  }

  removeHospital(id: string): void {
    this.database.prepare("DELETE FROM items WHERE list = 'hospitals' AND id = ?").run(id);
  }

  close(): void {
    if (this.connection) closeAsSingleFile(this.connection);
  }
}
