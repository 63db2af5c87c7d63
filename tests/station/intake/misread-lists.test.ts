import { writeFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { MasterData } from '../../../main/storage/master-data';
import { LAYOUTS } from '../../../shared/office/lists/layouts';
import { bedsIn, importInto, listFile, placed, read } from '../../support/lists';
import { elw, scratchFolder } from '../../support/processes';

const hospitals = (name, choices?) => read('hospitals', listFile(name), choices);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('what the user sees is what is read', () => {
  test('a hidden sheet is named and read only on request', async () => {
    const reading = await hospitals('verstecktes-blatt.xlsx');
    expect(bedsIn(reading)).toEqual(['Klinik Nord 2/4/8']);
    expect(placed(reading.notes)).toEqual(matching(/ausgeblendete Blatt „Alt“/));
    expect(bedsIn(await hospitals('verstecktes-blatt.xlsx', { sheet: 'Alt' }))).toEqual([
      'Klinik Nord 9/9/9',
    ]);
  });

  test.each([
    ['gefilterte-zeile.xlsx', /ausgeblendet/],
    ['durchgestrichen.xlsx', /durchgestrichen/],
  ])(
    'the withdrawn hospital of %s is left out with a note, and can be taken in',
    async (name, why) => {
      const reading = await hospitals(name);
      expect(bedsIn(reading).join()).not.toContain('Alt');
      expect(reading.notes).toContainEqual({
        line: 3,
        message: expect.stringMatching(why),
        leftOut: { name: 'Klinik Alt', city: '' },
      });
      expect(bedsIn(await hospitals(name, { take: [3] }))).toContain('Klinik Alt 5/5/5');
    },
  );

  test('a status that withdraws a hospital does so too, and a remark elsewhere is pointed out', async () => {
    const reading = await read(
      'hospitals',
      'Klinik;ROT;GELB;GRÜN;Status;Notiz\nA;1;1;1;offen;\nB;5;5;5;Abgemeldet bis 18 Uhr;\nC;2;2;2;;CT abgemeldet\nD;4;3;3;nicht abgemeldet;',
    );
    expect(bedsIn(reading)).toEqual(['A 1/1/1', 'C 2/2/2', 'D 4/3/3']);
    expect(placed(reading.notes)).toEqual(
      matching(/^E1/, /^3 „B“ wird nicht/, /^F4 .*CT abgemeldet/, /^E5/),
    );
  });

  test('a remark that says only "abgemeldet" withdraws the hospital', async () => {
    const text = 'Klinik;ROT;Bemerkung\nA;1;abgemeldet bis 18:00 Uhr\nB;2;abgemeldet für Neuro';
    expect(bedsIn(await read('hospitals', text))).toEqual(['B 2/?/?']);
  });

  test('an error value is a problem of its cell, in a workbook as in text', async () => {
    for (const content of [
      listFile('fehlerwert.xlsx'),
      'Klinik;ROT;GELB;GRÜN\nKlinik Nord;#NV;4;8',
    ]) {
      const { rows, problems } = await read('hospitals', content);
      expect(rows).toMatchObject([{ red: null, yellow: 4, green: 8 }]);
      expect(placed(problems)).toEqual(matching(/^B2 ROT: .*Fehlerwert/));
    }
  });

  const withSheet = (xml, workbook = (text) => text) => {
    const parts = unzipSync(listFile('fehlerwert.xlsx'));
    const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    const head = `<row>${['Klinik', 'ROT', 'GELB', 'GRÜN'].map(text).join('')}</row>`;
    return zipSync({
      ...parts,
      'xl/workbook.xml': strToU8(workbook(Buffer.from(parts['xl/workbook.xml']).toString())),
      'xl/worksheets/sheet1.xml': strToU8(
        `<worksheet><sheetData>${head}<row>${text('A')}${xml}</row></sheetData></worksheet>`,
      ),
    });
  };

  test('a formula that was never calculated is not 0', async () => {
    const cells = '<c><f>1+1</f></c><c><f>1+1</f><v/></c><c><f>1-1</f><v>0</v></c>';
    const calculated = (text) => text.replace(/fullCalcOnLoad="1"/, '');
    const leftToExcel = (text) => calculated(text).replace('<calcPr', '<calcPr fullCalcOnLoad="1"');
    const reading = await read('hospitals', withSheet(cells, calculated));
    expect(bedsIn(reading)).toEqual(['A ?/?/0']);
    expect(placed(reading.problems)).toEqual(matching(/^B2.*nicht berechnet/, /^C2/));
    expect(bedsIn(await read('hospitals', withSheet(cells, leftToExcel)))).toEqual(['A ?/?/?']);
  });

  test('a chart sheet is no obstacle, and neither is a bare ODS file', async () => {
    expect(bedsIn(await hospitals('diagrammblatt.xlsx'))).toEqual([
      'Klinik Nord 2/4/8',
      'Klinik Süd 1/3/6',
    ]);
    expect((await hospitals('liste.ods')).rows).toMatchObject([{ name: 'Klinik Nord', red: 2 }]);
  });

  test.each(['xlsx', 'xls', 'ods'])('a workbook that LibreOffice saved as %s', async (format) => {
    const name = `libreoffice/betten.${format}`;
    const reading = await hospitals(name);
    expect(bedsIn(reading)).toEqual([
      'Klinik Nord 0/1/2',
      'Klinik Süd 3/4/5',
      'Klinik Ost ?/?/3',
      'Klinik West ?/?/9',
    ]);
    expect(reading.rows.slice(0, 2)).toMatchObject([
      { city: 'Aheim', postcode: '01067', minutes: 25 },
      { city: 'Aheim', postcode: '01069', minutes: 90 },
    ]);
    expect(reading.free).toEqual(['red', 'yellow', 'green']);
    expect(placed(reading.problems)).toEqual(matching(/^E8 ROT: .*Fehlerwert/));
    expect(placed(reading.notes)).toEqual(
      matching(
        /ausgeblendete Blatt „Alt“/,
        /ausgeblendete Blatt „Lang“/,
        /^D3 .*„SK I belegt“/,
        /^F3/,
        /^H3/,
        /^K3 .*ausgeblendet/,
        /^6 „Klinik Alt“.*durchgestrichen/,
        /^7 „Klinik Fern“.*ausgeblendet/,
        /^G8 GELB: „8“ ist durchgestrichen/,
        /^I8 GRÜN: Ein Teil ist durchgestrichen/,
        /^E9 ROT: .*verbundene/,
        /^G9 GELB: .*verbundene/,
        /^10 „Klinik Zu“.*durchgestrichen/,
      ),
    );
    // Enough text that an XLS file spreads it over several records.
    expect(bedsIn(await hospitals(name, { sheet: 'Lang' })).at(-1)).toBe('Letztes Haus 2/?/?');
  });
});

describe('headings', () => {
  test('of occupied and free beds under each category, the free ones are taken', async () => {
    const reading = await hospitals('belegt-unter-sk.xlsx');
    expect(bedsIn(reading)).toEqual(['Klinik Nord 0/1/2']);
    expect(reading.free).toEqual(['red', 'yellow', 'green']);
    expect(placed(reading.notes)).toEqual(matching(/SK I belegt/, /SK II belegt/, /SK III belegt/));
    expect((await hospitals('belegt-unter-sk.xlsx', { columns: { B: 'red' } })).question).toMatch(
      /„SK I belegt“ ist keine MANV-Kapazität/,
    );
  });

  test.each([
    ['groups above the categories', 'Klinik;belegt;;;frei;;\n;I;II;III;I;II;III\nA;5;7;9;0;1;2'],
    [
      'the name in the lower row',
      ';Belegung;;;Verfügbar;;\nKlinik;ROT;GELB;GRÜN;ROT;GELB;GRÜN\nA;5;7;9;0;1;2',
    ],
    ['groups centred without merging', 'Klinik;;belegt;;;frei;\n;I;II;III;I;II;III\nA;5;7;9;0;1;2'],
    [
      'categories centred',
      'Klinik;;ROT;;;GELB;;;GRÜN;\n;frei;belegt;max;frei;belegt;max;frei;belegt;max\nA;0;5;5;1;5;6;2;5;7',
    ],
    ['numerals under "SK"', 'Klinik;SK;;\n;1;2;3\nA;0;1;2'],
    [
      'three rows',
      'Klinik;Betten;;;;;\n;SK 1;;SK 2;;SK 3;\n;frei;belegt;frei;belegt;frei;belegt\nA;0;5;1;7;2;9',
    ],
    [
      'total and occupied',
      'Klinik;SK I gesamt;SK I belegt;SK II gesamt;SK II belegt;Kapazität SK III;SK III davon belegt\nA;5;5;8;7;11;9',
    ],
    [
      'total and free',
      'Klinik;ROT gesamt;ROT davon frei;GELB nicht belegt;GRÜN nicht verfügbar;GRÜN Rest\nA;5;0;1;9;2',
    ],
    ['English', 'Receiving hospital,Red beds available,Red occupied,T2 (delayed),P3\nA,0,5,1,2'],
    [
      'long words',
      'Aufnehmende Klinik;Sichtungskategorie I (rot);Anzahl Plätze SK II – schwer verletzt;Leichtverletzte (SK III)\nA;0;1;2',
    ],
    [
      'a sum beside its parts',
      'Klinik;SK I;SK II;SK I+II;SK III;SK I davon Kinder;SK IV\nA;0;1;1;2;7;7',
    ],
    ['a preamble', 'Leitstelle;Nord\nStand:;12.03.2026 14:05\nKlinik;ROT;GELB;GRÜN\nA;0;1;2'],
  ])('%s', async (_, text) => {
    expect(bedsIn(await read('hospitals', text))).toEqual(['A 0/1/2']);
  });

  test.each([
    ['SK I/II', listFile('sk-1-2.csv'), /B „SK I\/II“ nennt mehrere Kategorien/],
    ['a range', 'Klinik;SK 1-3\nA;6', /mehrere Kategorien/],
    ['two colours', 'Klinik;rot + gelb;grün\nA;6;2', /mehrere Kategorien/],
    ['a colour of another category', 'Klinik;SK I (gelb)\nA;6', /mehrere Kategorien/],
    ['an unknown word', 'Klinik;SK I;SK II Vortag\nA;6;2', /„SK II Vortag“ ist nicht eindeutig/],
    [
      'two times',
      'Klinik;SK I;\n;sofort;nach 60 min\nA;1;2',
      /B „SK I sofort“ oder C „SK I nach 60 min“/,
    ],
    [
      'a bare figure beside the occupied',
      'Klinik;ROT;ROT belegt\nA;5;5',
      /steht neben C „ROT belegt“/,
    ],
    ['a title that speaks of occupancy', 'Belegte Betten\nKlinik;ROT\nA;5', /Titel/],
  ])('%s is a question', async (_, content, question) => {
    expect(await read('hospitals', content)).toMatchObject({
      rows: [],
      question: expect.stringMatching(question),
    });
  });

  test('a question about a shared column can be answered either way', async () => {
    expect(bedsIn(await hospitals('sk-1-2.csv', { columns: { B: 'yellow' } }))).toEqual([
      'Klinik Nord ?/6/?',
    ]);
    expect(bedsIn(await hospitals('sk-1-2.csv', { columns: { B: '' } }))).toEqual([
      'Klinik Nord ?/?/?',
    ]);
  });

  test('a column of free beds that nobody has filled in does not give way to the total', async () => {
    expect(bedsIn(await read('hospitals', 'Klinik;ROT gesamt;ROT frei\nA;5;'))).toEqual([
      'A ?/?/?',
    ]);
  });

  test('a title can say that the figures are what is free', async () => {
    const under = async (title) => (await read('hospitals', `${title}\nKlinik;ROT\nA;5`)).free;
    expect(await under('Freie Betten um 14 Uhr')).toEqual(['red']);
    expect(await under('Freie Hansestadt Aheim')).toEqual([]);
  });

  test('a second table is not read under the headings of the first', async () => {
    const text = 'Klinik;ROT;GELB\nA;1;2\nKlinik;ROT;GELB\nB;3;4\nKlinik;GELB;ROT\nC;5;6';
    const reading = await read('hospitals', text);
    expect(bedsIn(reading)).toEqual(['A 1/2/?', 'B 3/4/?']);
    expect(placed(reading.problems)).toEqual(matching(/^5 Ab Zeile 5/, /^6 Ab Zeile 5/));
    const second = await read('hospitals', text, { header: 5 });
    expect(bedsIn(second)).toEqual(['C 6/5/?']);
    expect(placed(second.notes)).toEqual(matching(/^2 .*über den Überschriften/, /^4 /, /GRÜN/));
  });

  test('a word that describes a category does not hide it', async () => {
    expect(await hospitals('rot-unerkannt.csv')).toMatchObject({
      rows: [{ red: 2, yellow: 4, green: 8 }],
      notes: [],
    });
  });

  test('the drive and the flight stand under one heading, in either arrangement', async () => {
    for (const content of [
      listFile('fahrzeit-rtw-rth.xlsx'),
      'Klinik;RTH;RTW\n;Fahrzeit;Fahrzeit\nA;10;35',
    ])
      expect((await read('hospitals', content)).rows).toMatchObject([
        { minutes: 35, flightMinutes: 10 },
      ]);
  });

  test('columns that belong together are joined', async () => {
    expect((await hospitals('vorwahl-hausnr.csv')).rows).toMatchObject([
      { street: 'Lindenweg 12', phone: '0351 123456', postcode: '01067' },
    ]);
    expect(await read('directory', listFile('mobil-vorname.csv'))).toMatchObject({
      rows: [
        { name: 'Eins Muster', phone: '0000 111', privatePhone: '0000 222', mobile: '0000 555' },
        { name: 'Zwei Muster', mobile: '0000 444' },
      ],
      notes: [],
    });
    const { rows } = await read(
      'directory',
      'Funktion;Name;Vorname;Vorwahl;Telefon;Durchwahl\nOrgL;Muster;Eins;351;123;45\nLeitstelle;;;351;0800 1;',
    );
    expect(rows).toMatchObject([
      { name: 'OrgL: Eins Muster', phone: '0351 123-45' },
      { name: 'Leitstelle', phone: '0800 1' },
    ]);
  });
});

describe('cells', () => {
  test('an odd cell costs that cell, and an unreadable figure is unknown', async () => {
    const { rows, problems, notes } = await hospitals('nebenzelle.csv');
    expect(rows).toMatchObject([
      { red: 2, green: 8, minutes: null },
      { red: 2, green: 8, minutes: null },
      { red: 2, green: null, minutes: 10, unknown: ['green'] },
    ]);
    expect(problems).toEqual([]);
    expect(placed(notes)).toEqual(matching(/^E2 .*„10-15“/, /^E3 .*„k.A.“/, /^D4 GRÜN: „>10“/));
    const long = await read('hospitals', `Klinik;Straße;ROT;GELB;GRÜN\nA;${'x'.repeat(200)};1;2;3`);
    expect([bedsIn(long), placed(long.notes)]).toEqual([
      ['A 1/2/3'],
      matching(/^B2 Straße: Zu lang/),
    ]);
  });

  test('a stored figure that a later list leaves unreadable is marked until one states it', async () => {
    const master = new MasterData(':memory:');
    const after = async (text) => {
      await importInto(master, 'hospitals', text);
      return master.stored(LAYOUTS.hospitals.list)[0];
    };
    expect(await after('Klinik;ROT;GELB\nA;5;2')).toMatchObject({ red: 5, unknown: ['green'] });
    expect(await after('Klinik;ROT;GRÜN\nA;#NV;0')).toMatchObject({
      red: 5,
      yellow: 2,
      unknown: ['red'],
    });
    expect(await after('Klinik;ROT\nA;1')).toMatchObject({ red: 1, unknown: [] });
  });

  test('special places are read in plain German, and a new kind is noted', async () => {
    expect((await hospitals('spezialbetten.csv')).rows.map(({ special }) => special)).toEqual([
      { burns: 2 },
      { burns: 2 },
      { ventilation: 2 },
      { neurosurgery: 2, burns: 1 },
      {},
      {},
    ]);
    const { notes } = await read(
      'hospitals',
      'Klinik;ROT;GELB;GRÜN;Spezialbetten\nA;1;1;1;2 Zauberkuren',
    );
    expect(placed(notes)).toEqual(matching(/^E2 .*Zauberkur/));
  });

  test('a column for one kind of special place leaves the other kinds', async () => {
    const master = new MasterData(':memory:');
    await importInto(master, 'hospitals', 'Klinik;Spezialplätze\nA;2 Neuro, 1 Beatmung, 1 Kinder');
    await importInto(
      master,
      'hospitals',
      'Klinik;Beatmungsplätze belegt;Beatmungsplätze frei;Kinderbetten\nA;9;3;0',
    );
    expect(master.stored(LAYOUTS.hospitals.list)[0].special).toEqual({
      neurosurgery: 2,
      ventilation: 3,
    });
  });

  test('coordinates are kept, unless they cannot be those of a hospital here', async () => {
    const { rows, notes } = await read(
      'hospitals',
      'Klinik;Lat;Lon\nA;54,1;9.5\nB;9,5;54,1\nC;0;0\nD;54.123.456;9',
    );
    expect(rows.map(({ place }) => place)).toEqual([{ lat: 54.1, lng: 9.5 }, null, null, null]);
    expect(new Set(notes.map(({ line }) => line))).toEqual(new Set([1, 3, 4, 5]));
  });

  test('vehicle types spelled out and a Stärke in its usual spellings', async () => {
    const types = await read('vehicles', listFile('art-ausgeschrieben.csv'));
    expect(types.rows.map(({ type }) => type)).toEqual(['RTW', 'NEF', 'KTW', 'RTH']);
    const crews = await read('vehicles', listFile('staerke.csv'));
    expect(crews.rows.map(({ crew }) => crew)).toEqual([9, 2, 2]);
    expect([...types.notes, ...crews.notes]).toEqual([]);
    expect(placed((await read('vehicles', 'Rufname;Art\nA 1;Zeppelin')).notes)).toEqual(
      matching(/^B2 .*Zeppelin/),
    );
  });

  test('one call sign in three spellings is one vehicle, and another prefix is asked about', async () => {
    const master = new MasterData(':memory:');
    await importInto(master, 'vehicles', 'Rufname;ISSI\n40-83-04;1234567');
    expect(
      await importInto(
        master,
        'vehicles',
        'Rufname;Stärke\n408304;1/1\n40-83-4;3\nRK Aheim 40-83-04;2',
      ),
    ).toMatchObject({
      added: 1,
      updated: 1,
      problems: [{ line: 3, message: expect.stringMatching(/Doppelt/) }],
      notes: [{ line: 4, message: expect.stringMatching(/dasselbe wie „40-83-04“/) }],
    });
    expect(master.stored(LAYOUTS.vehicles.list)[0]).toMatchObject({
      crew: 2,
      issis: ['1234567'],
      strength: { helpers: 1 },
    });
  });

  test('each variant of a UN number is kept, also across imports', async () => {
    const master = new MasterData(':memory:');
    const hazards = () =>
      master
        .stored(LAYOUTS.substances.list)
        .map(({ hazardNumber }) => hazardNumber)
        .sort();
    await importInto(master, 'substances', 'UN;Stoff\n9001;PROBESTOFF');
    expect(await importInto(master, 'substances', listFile('un-liste.csv'))).toMatchObject({
      added: 1,
      updated: 1,
      problems: [],
    });
    expect(hazards()).toEqual(['33', '336']);
    await importInto(master, 'substances', 'UN;Stoff;Kemler;VG\n9001;PROBESTOFF;30;III');
    expect(hazards()).toEqual(['30', '33', '336']);
  });
});

test.each([
  ['ein PDF', '%PDF-1.7'],
  ['ein Bild', Buffer.from('\x89PNG\r\n', 'latin1')],
  ['eine JSON-Datei', '[{"name": "Nord"}]'],
  ['eine HTML-Seite', '<html><table><tr><td>Klinik</td></tr></table></html>'],
  ['eine XML-Datei', '<?xml version="1.0"?><a/>'],
  ['ein Word-Dokument', zipSync({ 'word/document.xml': strToU8('<a/>') })],
  ['ein ZIP-Archiv', zipSync({ 'liste.csv': strToU8('Klinik\nA') })],
  ['keine lesbare ODS', listFile('libreoffice/betten.ods').subarray(0, 3000)],
  ['keine lesbare XLS-', listFile('libreoffice/betten.xls').subarray(0, 3000)],
])('a file that cannot be read is refused as %s', async (found, content) => {
  await expect(read('hospitals', content)).rejects.toThrow(found);
});

test('`elw import` names what it passes over, and takes it on request', () => {
  using folder = scratchFolder();
  const file = folder.file('liste');
  writeFileSync(file, listFile('libreoffice/betten.xls'));
  const run = (...options) =>
    elw('import', 'hospitals', file, '--check', '--data', folder.path, ...options).stdout;
  expect(run()).toMatch(/„Klinik Alt“ wird nicht übernommen.*--take 6/);
  const taken = JSON.parse(run('--take', '6,7', '--json'));
  expect(bedsIn(taken)).toEqual(expect.arrayContaining(['Klinik Alt 5/5/5', 'Klinik Fern 6/6/6']));
  expect(placed(taken.notes).join()).toContain('SK I belegt');
});
