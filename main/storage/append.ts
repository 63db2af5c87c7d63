import type { EventRow, LogHead } from './chain';
import type { Connection } from './database';
import type { Sealed } from './incoming';
import { erases, type PersonalRow } from './personal-data';

export type Append = (entries: readonly Sealed[], heads: Iterable<LogHead>) => void;

/** Rows per INSERT. SQLite journals pages for each statement that fires a trigger, so fewer are faster. */
const BATCH = 100;

/** Stores events with their personal data and the new ends of their logs, in one transaction. */
export function appender(database: Connection): Append {
  const [one, many] = [1, BATCH].map((rows) =>
    database.prepare(`INSERT INTO events VALUES ${Array(rows).fill('(?,?,?,?,?,?,?)').join()}`),
  );
  const moveHead = database.prepare<LogHead>('REPLACE INTO heads VALUES (@log, @seq, @hash)');
  const keep = database.prepare<PersonalRow>('INSERT INTO personal VALUES (@event, @salt, @data)');
  const attach = database.prepare('INSERT INTO files VALUES (?, ?, ?)');

  return database.transaction<Append>((entries, heads) => {
    if (entries.some(({ event }) => erases(event)))
      database.exec('DELETE FROM personal; DELETE FROM files WHERE personal');
    const batched = entries.length - (entries.length % BATCH);
    const values: EventRow[keyof EventRow][] = [];
    entries.forEach(({ row, personal, file }, index) => {
      values.push(row.id, row.log, row.seq, row.clock, row.type, row.body, row.hash);
      if (index >= batched) one?.run(values.splice(0));
      else if ((index + 1) % BATCH === 0) many?.run(values.splice(0));
      if (personal) keep.run(personal);
      if (file) attach.run(row.hash, Number(file.personal), file.bytes);
    });
    for (const head of heads) moveHead.run(head);
  });
}
