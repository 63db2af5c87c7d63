import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import writeWorkbook from 'write-excel-file/node';
import { test } from '../support/crew';
import { times } from '../support/incident-file';
import { elw } from '../support/processes';
import { report, timed } from './figures';

test('importing 30,000 rows', async ({ folder }) => {
  const rows = [
    ['Krankenhaus', 'Ort', 'PLZ', 'ROT', 'GELB', 'GRÜN', 'Fahrzeit'],
    ...times(30_000, (n) => [
      `Klinik ${n}`,
      `Großort ${n % 900}`,
      `0${1000 + (n % 9000)}`,
      n % 5,
      n % 7,
      n % 11,
      n % 60,
    ]),
  ];
  const csv = (own) => own.map((row) => row.join(';')).join('\r\n');
  writeFileSync(folder.file('one row.csv'), csv(rows.slice(0, 2)));
  writeFileSync(folder.file('30,000 rows.csv'), csv(rows));
  writeFileSync(folder.file('30,000 rows.xlsx'), await writeWorkbook(rows).toBuffer());
  writeFileSync(
    folder.file('too many rows.csv'),
    csv([rows[0], ...times(30, () => rows.slice(1)).flat()]),
  );
  for (const name of ['one row.csv', '30,000 rows.csv', '30,000 rows.xlsx', 'too many rows.csv']) {
    const samples = [];
    for (let run = 0; run < (name.startsWith('30') ? 5 : 3); run++) {
      const data = folder.file(randomUUID());
      samples.push(
        await timed(() =>
          test
            .expect(elw('import', 'hospitals', folder.file(name), '--data', data).status)
            .toBe(name.startsWith('too') ? 1 : 0),
        ),
      );
    }
    report(`elw import, ${name}`, samples, name.startsWith('30') ? 3000 : undefined);
  }
});
