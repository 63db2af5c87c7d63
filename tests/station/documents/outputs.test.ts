import { readdirSync, readFileSync } from 'node:fs';
import { degrees, PDFDocument } from '@cantoo/pdf-lib';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { dataUrlOf } from '../../../main/maps/svg';
import { FILLABLE, FORM_TITLES } from '../../../shared/office/documents/forms';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { cardKey, numberedCards } from '../../../shared/scene/patients/card';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { times, writeIncident } from '../../support/incident-file';
import { picture } from '../../support/maps';
import { pdfPages, pdfText } from '../../support/pdf-text';
import { attach, elw, scratchFolder, serve } from '../../support/processes';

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

test.each([...FILLABLE, 'merkblatt'])(
  '%s prints blank on one sheet, without an incident',
  async (form) => {
    const pages = await pdfPages(await renderDocument({ form, now: 0 }));
    expect(pages).toHaveLength(form === 'krankenhausplaetze' ? 2 : 1);
    expect(pages[0].text).toContain(FORM_TITLES[form]);
    expect(pages[0].text).not.toMatch(/1970|Keine |Stand \d/);
  },
);

test('the paper pack has all thirteen forms, each page under name and logo', async () => {
  const letterhead = {
    name: 'Rettungsdienst Altenau',
    logo: { url: dataUrlOf(picture(64, 32)), aspect: 2 },
  };
  const pdf = await renderDocument({ form: 'papiersatz', now: 0, letterhead });
  const pages = await pdfPages(pdf);
  expect(pages.filter(({ text }) => !text.includes(letterhead.name))).toEqual([]);
  const images = (await PDFDocument.load(pdf))
    .getPages()
    .map((page) => page.node.normalizedEntries().XObject.keys().length);
  expect(images).toEqual(pages.map(() => 1));
  const text = pages.map((page) => page.text).join(' ');
  expect(FILLABLE.filter((form) => !text.includes(FORM_TITLES[form]))).toEqual(['meldezettel']);
  expect(text).toMatch(/Rufen Sie sofort 112.*Call 112 at once/);
});

test('the briefing is one page however much has happened', async () => {
  using folder = scratchFolder();
  const long = (n) => `${n} ${'W'.repeat(110)}`;
  const steps = [
    ...times(30, (n) => ({ min: 2000, do: 'section', name: long(n), kind: 'patientenablage' })),
    ...times(30, (n) => ({ min: 2001, do: 'count', section: long(n), red: 900, green: 900 })),
    ...times(60, (n) => ({
      min: 2002,
      do: 'log',
      kind: n % 2 ? 'order' : 'message',
      to: 'PA',
      text: long(n).repeat(9),
    })),
    { min: 2003, do: 'wind', from: 'N', strength: long(1) },
    { min: 2003, do: 'vehicles', section: long(1), rtw: 3 },
  ];
  await writeIncident(folder.file('a.elw'), steps);
  expect(
    await pdfPages(
      await renderDocument({ path: folder.file('a.elw'), form: 'einweisung', now: 0, since: 1 }),
    ),
  ).toHaveLength(1);
});

test('cards are numbered on, and one scanned without its umlaut is the same card', async () => {
  expect(numberedCards('plö099', 2)).toEqual(['PLÖ 099', 'PLÖ 100']);
  expect(cardKey('PLOE 099')).toBe(cardKey('PLÖ 99'));
  expect(() => numberedCards('SE', 1)).toThrow('Kürzel und Nummer');
  const pages = await pdfPages(
    await renderDocument({ form: 'patientenkarten', now: 0, first: 'SE 7', count: 9 }),
  );
  expect(pages.map(({ text }) => text.match(/SE \d+(?= ·)/g))).toEqual([
    ['SE 7', 'SE 8', 'SE 9', 'SE 10'],
    ['SE 11', 'SE 12', 'SE 13', 'SE 14'],
    ['SE 15'],
  ]);
});

test('PDFs and images are bound into the final report, and other files are listed', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident({ exercise: 'bockhorn' });
  const log = await PDFDocument.create();
  log.addPage().drawText('Protokoll der Leitstelle');
  log.addPage().setRotation(degrees(90));
  const bytes = await log.save();
  await attach(station, key, 'Protokoll.pdf', bytes, 'annex', false);
  await attach(station, key, 'Foto.png', picture(), 'annex', true);
  await attach(station, key, 'Halb.pdf', bytes.subarray(0, 200), 'annex', false);
  await station.submit(key, writeEntry.with({ text: 'zuletzt' }));
  const report = async (personal) =>
    (
      await station.request(
        'GET',
        `/api/incidents/${key}/documents/abschlussbericht?personal=${personal}`,
      )
    ).arrayBuffer();

  const pages = await pdfPages(await report(false));
  expect(pages.map(({ text }) => text).join(' ')).toMatch(
    /Protokoll.pdf 2 Seiten \d+ Foto.png \(nur im Bericht mit Personalien\).*Halb.pdf \(liegt in der Einsatzdatei/,
  );
  expect(pages.at(-2).text).toMatch(/Protokoll.pdf ÜBUNG.*Protokoll der Leitstelle/);
  expect(await pdfText(await report(true))).toMatch(/Foto.png 1 Seite.*Anlage \d+: Foto.png/);
});
