import { copyFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { IncidentWriter } from '../../main/storage/incident-writer';
import { test } from '../support/crew';
import { compare, timed } from './figures';
import { largeIncidentFile } from './large-incident';

for (const events of [5000, 50_000]) {
  test(`opening an incident, ${events} events`, async ({ folder }) => {
    const path = folder.file('a.elw');
    copyFileSync(await largeIncidentFile({ events }), path);
    const [own, baseline] = [[], []];
    for (let run = 0; run < (events > 5000 ? 11 : 41); run++) {
      let writer;
      own.push(await timed(() => (writer = IncidentWriter.open(path, () => true))));
      writer.close();
      baseline.push(
        await timed(() => {
          const database = new Database(path, { readonly: true });
          database
            .prepare('SELECT * FROM events')
            .all()
            .map(({ body }) => JSON.parse(body));
          database.close();
        }),
      );
    }
    compare(`Opening, ${events} events`, own, baseline, 2);
  });
}
