import { readdirSync, readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { writeIncident } from '../../support/incident-file';
import { elw, scratchFolder } from '../../support/processes';

const FORMULAS = ['=SUMME(A1)', '+49 431', '-3 Grad', '@alle'];
const patient = (card, category, extra = {}) => ({
  min: 2,
  do: 'patient',
  card,
  section: 'PA',
  category,
  ...extra,
});

function writeSample(path) {
  const steps = [
    { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
    ...FORMULAS.map((text) => ({ min: 1, do: 'log', text })),
    patient('SE 1', 'red', {
      priority: true,
      sex: 'w',
      age: 0.5,
      injuries: '=Kopf; Bein',
      needs: ['ventilation'],
    }),
    patient('SE 2', 'green', { sex: 'd' }),
    patient('SE 3', 'blue'),
    patient('SE 4', 'dead'),
    { min: 3, do: 'hospital', name: 'Nord', red: 1, minutes: 7.5 },
    { min: 3, do: 'estimate', yellow: 2 },
  ];
  const named = {
    card: 'SE 5',
    sectionId: 'scene',
    triage: { category: null },
    identity: { name: 'Mustermann' },
  };
  return writeIncident(path, steps, { commands: [registerPatient.with(named)] });
}

test('each export holds the incident, keeps text as text, and has names only when asked', async () => {
  using folder = scratchFolder();
  await writeSample(folder.file('a.elw'));
  const exported = (format, out, ...more) => {
    expect(
      elw('export', folder.file('a.elw'), '--format', format, '--out', folder.file(out), ...more)
        .stderr,
    ).toBe('');
    return out.includes('.') ? readFileSync(folder.file(out)) : readdirSync(folder.file(out));
  };

  const sheets = await readWorkbook(exported('xlsx', 'a.xlsx'));
  const logbook = sheets.find(({ sheet }) => sheet === 'Einsatztagebuch').data;
  expect(logbook.slice(4, 8).map((row) => row[7])).toEqual(FORMULAS);
  expect(logbook[4][1].getTime()).toBeCloseTo(Date.parse('2026-03-14T14:01Z'), -1);
  expect(JSON.stringify(sheets)).not.toContain('Mustermann');
  expect(JSON.stringify(await readWorkbook(exported('xlsx', 'b.xlsx', '--personal')))).toContain(
    'Mustermann',
  );

  const csv = exported('csv', 'a.csv').toString();
  expect(csv).toMatch(/^\ufeffEinsatz\r\nArt;Stichwort;.*\r\nÜBUNG;/);
  for (const part of [...FORMULAS.map((text) => `;'${text};`), 'Nord;;7,5;', '14.03.2026 14:01'])
    expect(csv).toContain(part);
  expect(csv).not.toContain('Mustermann');
  expect(exported('csv', 'b.csv', '--personal').toString()).toContain('Mustermann');
  expect(exported('csv', 'Ordner')).toContain('Einsatztagebuch.csv');

  const json = exported('json', 'a.json').toString();
  expect(JSON.parse(json)).toMatchObject({
    format: 'elw-export/1',
    status: { patients: 5 },
    hospitals: [{ name: 'Nord', redFree: 1 }],
  });
  expect(JSON.parse(json).logbook[3]).toMatchObject({
    at: '2026-03-14T13:01:00.000Z',
    text: FORMULAS[0],
    struck: false,
  });
  expect(json).not.toContain('Mustermann');
  expect(JSON.parse(exported('json', 'b.json', '--personal')).patients.at(-1).name).toBe(
    'Mustermann',
  );
});

test('the list for IVENA has SK 1 to 3 and names everyone who is left out', async () => {
  using folder = scratchFolder();
  await writeSample(folder.file('a.elw'));
  const { stdout } = elw(
    'export',
    folder.file('a.elw'),
    '--format',
    'ivena',
    '--out',
    folder.file('a.csv'),
    '--json',
  );
  expect(readFileSync(folder.file('a.csv'), 'utf8').split('\r\n')).toEqual([
    'ID;SK;Geschlecht;Alter;PZC;Bemerkungen;Transportpriorität;Beatmet;Arztbegleitung;Patientenablage;Abschnitt;Breitengrad;Laengengrad',
    `SE 1;1;W;0;;"'=Kopf; Bein, Beatmung";1;1;;PA;PA;;`,
    'SE 2;3;;;;;0;;;PA;PA;;',
    '',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    leftOut: [{ card: 'SE 3' }, { card: 'SE 4' }, { card: 'SE 5' }],
    withoutCard: 2,
  });
});
