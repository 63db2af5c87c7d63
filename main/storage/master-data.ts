import { compiled } from '../../shared/base/compiled';
import { Refusal } from '../../shared/base/refusal';
import { compareNames } from '../../shared/base/text/names';
import { quoted } from '../../shared/base/text/phrases';
import { type MasterItem, type MasterList } from '../../shared/office/master-data/lists';
import { logFault } from '../diagnostics/fault-log';
import { onFile } from '../diagnostics/file-errors';
import { closeAsSingleFile, openDurable, type Connection, type FileFormat } from './database';
import { master001 } from './migrations/master-001';

export const MASTER_FORMAT: FileFormat = {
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
    this.connection ??= onFile(this.path, () => openDurable(this.path, MASTER_FORMAT));
    return this.connection;
  }

  private parsed<Item extends MasterItem>({
    name,
    schema,
  }: Pick<MasterList<Item>, 'name' | 'schema'>): Item[] {
    const quick = compiled(schema);
    return this.database
      .prepare<[string], string>('SELECT data FROM items WHERE list = ? ORDER BY key')
      .pluck()
      .all(name)
      .map((data, _, all) => (all.length > 1000 ? quick() : schema).parse(JSON.parse(data)));
  }

  all<Item extends MasterItem>(list: MasterList<Item>): Item[] {
    return this.parsed(list).sort((a, b) => compareNames(list.label(a), list.label(b)));
  }

  /** Another after any change, also by a worker or the command line. */
  revision(): string {
    const query = "SELECT total_changes() || '/' || data_version FROM pragma_data_version";
    return this.database.prepare<[], string>(query).pluck().get() ?? '';
  }

  /** For code that serves every list alike. */
  stored(list: Pick<MasterList<MasterItem>, 'name' | 'schema'>): Record<string, unknown>[] {
    return this.parsed(list).map((item) => ({ ...item }));
  }

  /** Returns an empty list if the file is damaged, for lists that a crew can work without. */
  orNothing<Item>(read: () => Item[]): Item[] {
    try {
      return read();
    } catch (error) {
      logFault('master data', error);
      return [];
    }
  }

  readable<Item extends MasterItem>(list: MasterList<Item>): Item[] {
    return this.orNothing(() => this.all(list));
  }

  /** In one commit. The keys must be unique. */
  replaceAll(listName: string, rows: readonly { id: string; key: string; item: object }[]): void {
    const insert = this.database.prepare('INSERT OR IGNORE INTO items VALUES (?, ?, ?, ?)');
    const replace = this.database.prepare('REPLACE INTO items VALUES (?, ?, ?, ?)');
    // An earlier release may have filed another item under what is now this one's key. It must stay.
    const moveAside = this.database.prepare(
      'UPDATE items SET key = key || char(10) || id WHERE list = ? AND key = ? AND id <> ?',
    );
    this.database.transaction(() => {
      // Insert in id order, which avoids most of SQLite's page splits.
      for (const { id, key, item } of rows.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
        const data = JSON.stringify(item);
        if (insert.run(listName, id, key, data).changes > 0) continue;
        moveAside.run(listName, key, id);
        replace.run(listName, id, key, data);
      }
    })();
  }

  save<Item extends MasterItem>(list: MasterList<Item>, item: Item): void {
    const key = list.key(item);
    const holders = this.parsed(list).filter((other) => list.key(other) === key);
    // Twins that an earlier release let in can still be changed, and so be joined.
    if (holders.length > 0 && !holders.some(({ id }) => id === item.id))
      throw new Refusal(`${quoted(list.label(item))} gibt es schon.`, 'name');
    this.replaceAll(list.name, [{ id: item.id, key, item }]);
  }

  remove(listName: string, id: string): void {
    this.database.prepare('DELETE FROM items WHERE list = ? AND id = ?').run(listName, id);
  }

  close(): void {
    if (this.connection) closeAsSingleFile(this.connection);
  }
}
