import { copyFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { IncidentWriter } from '../../main/storage/incident-writer';
import { readToOpen } from '../../main/storage/read-to-open';
import { test } from '../support/crew';
import { compare, report, timed } from './figures';
import { largeIncidentFile } from './large-incident';

function readAndParse(path) {
  const database = new Database(path, { readonly: true });
  database
    .prepare('SELECT * FROM events')
    .all()
    .map(({ body }) => JSON.parse(body));
  database.close();
}

for (const [what, size, runs] of [
  ['5,000 events', { events: 5000 }, 41],
  ['1,500 patients', { patients: 1500 }, 21],
  ['50,000 events', { events: 50_000 }, 11],
]) {
  test(`opening an incident, ${what}`, async ({ folder }) => {
    const path = folder.file('a.elw');
    copyFileSync(await largeIncidentFile(size), path);
    const [opening, checking, baseline] = [[], [], []];
    for (let run = 0; run < runs; run++) {
      let writer;
      opening.push(
        await timed(() => (writer = IncidentWriter.open(path, () => true, readToOpen(path)))),
      );
      checking.push(await timed(() => writer.secure()));
      writer.close();
      baseline.push(await timed(() => readAndParse(path)));
    }
    compare(`Opening, ${what}`, opening, baseline, 2);
    report('  then, before the first write: the check of the tables', checking);
  });
}
