import { randomUUID } from 'node:crypto';
import { existsSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { exportList } from '../../../main/exports/export-list';
import { MasterData } from '../../../main/storage/master-data';
import { LAYOUTS, LIST_NAMES } from '../../../shared/office/lists/layouts';
import { KNOWN_NEEDS } from '../../../shared/scene/hospitals/special-places';
import { importInto, placed, read } from '../../support/lists';
import { elw, scratchFolder } from '../../support/processes';

const workbook = (...sheets) =>
  writeWorkbook(
    sheets.map((data, n) => ({ sheet: `Blatt ${n + 1}`, data, dateFormat: 'dd.mm.yy' })),
  ).toBuffer();

const CELLS = [
  ['Krankenhaus', 'Ort', 'PLZ', 'ROT', 'GELB', 'GRÜN', 'Fahrzeit'],
  ['Klinik Süd', 'Großenbrück', '01234', '2', '4', '6', '7,5'],
  ['St. Ägidius – Haus 2', 'Altenau', '24999', '0', '1', '10', '25'],
];
const EXPECTED = [
  {
    name: 'Klinik Süd',
    city: 'Großenbrück',
    postcode: '01234',
    red: 2,
    yellow: 4,
    green: 6,
    minutes: 7.5,
  },
  {
    name: 'St. Ägidius – Haus 2',
    city: 'Altenau',
    postcode: '24999',
    red: 0,
    yellow: 1,
    green: 10,
    minutes: 25,
  },
];
const csv = (rows, delimiter = ';', end = '\r\n') =>
  rows
    .map(
      (row) =>
        row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + end,
    )
    .join('');
const USUAL = csv(CELLS);
const headed = (...headings) => csv([headings, ...CELLS.slice(1)]);

test.each([
  ['UTF-8', USUAL],
  ['UTF-8 with its mark', `\ufeff${USUAL}`],
  ['UTF-16 LE', Buffer.from(`\ufeff${USUAL}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${USUAL}`, 'utf16le').swap16()],
  ['UTF-16 without its mark', Buffer.from(csv(CELLS, '\t'), 'utf16le')],
  ['Windows-1252', Buffer.from(USUAL.replace('–', '\x96'), 'latin1')],
  ['decomposed accents', USUAL.normalize('NFD')],
  ['commas', csv(CELLS, ',')],
  ['tabs, as pasted', csv(CELLS, '\t', '\n')],
  ['a sep= line', `sep=#\r\n${csv(CELLS, '#')}`],
  ['carriage returns alone', csv(CELLS, ';', '\r')],
  ['no last line end', USUAL.trim()],
  ['a title', `Krankenhäuser, Stand Mai;;\n;;\n${USUAL}`],
  ['empty rows', USUAL.replaceAll('\n', '\n\n;;;\n')],
  ['a sum row and a footer', `${USUAL}Summe;;;2;5;16;\nStand: 1. Mai\n`],
  [
    'reordered and extra columns',
    csv(CELLS.map((row, n) => [n ? '400' : 'Planbetten', ...row.toReversed()])),
  ],
  ['capitals', headed(...CELLS[0].map((heading) => heading.toUpperCase()))],
  [
    'Roman categories',
    headed('klinik', 'Stadt', 'Postleitzahl', 'SK I', 'SK II', 'SK III', 'Fahrzeit (min)'),
  ],
  [
    'Arabic categories',
    headed('Name', 'Ort', 'PLZ', 'SK 1', 'SK2', 'Plätze SK 3 (grün)', 'Fahrtzeit in Minuten'),
  ],
  [
    'units and decimals in the cells',
    USUAL.replace(';25', ';0:25').replace('7,5', '7,5 min').replace(';10;', ';10,0;'),
  ],
  [
    'headings over two rows',
    `Klinik;Ort;PLZ;Kapazität;;;Fahrzeit\n${headed('', '', '', 'ROT', 'GELB', 'GRÜN', '')}`,
  ],
  [
    'a workbook',
    workbook(
      [['Hinweise']],
      [
        ['Titel'],
        [],
        ...CELLS.map((row) =>
          row.map((cell) => (/^[1-9][\d,]*$/.test(cell) ? Number(cell.replace(',', '.')) : cell)),
        ),
      ],
    ),
  ],
])('the same list gives the same rows with %s', async (_, content) => {
  const { rows, problems, notes } = await read('hospitals', await content);
  expect({ rows, problems }).toMatchObject({ rows: EXPECTED, problems: [] });
  expect(placed(notes).filter((note) => !/„(Planbetten|Blatt 1)“ wird nicht/.test(note))).toEqual(
    [],
  );
});

test('a bad or duplicate row is named by its line and does not sink the rest', async () => {
  const { rows, problems } = await read(
    'hospitals',
    'Klinik;Ort;ROT;Notiz\nA;X;1;"zwei\nZeilen"\n\nB;X;viele\na ;x;2\n"C;X;1\nD "Am See";X;1.000\n;X;1\nE;X;1;a;b\nF "Am See";X;3;"gut"\nA;Y;-\n',
  );
  expect(rows.map(({ name, red }) => [name, red])).toEqual([
    ['A', null],
    ['B', null],
    ['D "Am See"', null],
    ['F "Am See"', 3],
    ['A', 0],
  ]);
  expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual(
    [
      /^6 Doppelt.*Zeile 2/,
      /^7 Ein Anführungszeichen/,
      /^9 Krankenhaus: Die Angabe fehlt/,
      /^10 .*mehr Zellen/,
    ].map((cause) => expect.stringMatching(cause)),
  );
});

test('zeros are kept, and what Excel has spoilt is reported', async () => {
  expect(
    (
      await read(
        'substances',
        await workbook([
          ['UN-Nr.', 'Benennung'],
          [4, 'Erfunden'],
          ['UN 0005', 'Auch'],
        ]),
      )
    ).rows,
  ).toMatchObject([{ unNumber: '0004' }, { unNumber: '0005' }]);
  expect(
    await read(
      'hospitals',
      await workbook([
        ['Name', 'PLZ', 'Tel.', 'ROT', 'GELB', 'GRÜN'],
        ['A', 1234, 431970000, 1, 1, 1],
      ]),
    ),
  ).toMatchObject({
    rows: [{ postcode: '01234' }],
    notes: [
      { line: 2, message: expect.stringMatching(/^PLZ/) },
      { message: expect.stringMatching(/führende Null/) },
    ],
  });
  expect(
    await read('directory', 'Stelle;Telefon;Telefon (privat)\nA;0049 431 1;="0171"\nB;4,91E+11;'),
  ).toMatchObject({
    rows: [
      { phone: '0049 431 1', privatePhone: '0171' },
      { name: 'B', phone: '' },
    ],
    notes: [{ line: 3, message: expect.stringMatching(/verkürzt/) }],
  });
  expect((await read('hospitals', 'Klinik;PLZ;Ort;ROT\nA;Altenau;24999;1')).notes).toContainEqual(
    expect.objectContaining({ line: 2, column: 'B' }),
  );
  const dates = ['01.10.1983', '04. Okt', 'Jan 83', '1983-10-04'];
  const vehicles = await read('vehicles', ['Funkrufname', '40-83-04', ...dates].join('\n'));
  expect(vehicles.rows).toMatchObject([{ callSign: '40-83-04', type: 'RTW' }]);
  const sheet = await read(
    'vehicles',
    await workbook([
      ['Rufname', 'Typ'],
      [new Date('1983-10-04'), 'RTW'],
    ]),
  );
  expect(
    [...vehicles.problems, ...sheet.problems].filter(({ message }) => message.includes('Datum')),
  ).toHaveLength(5);
});

test('Planbetten are never capacity, and what is ambiguous is asked', async () => {
  const planned = 'Klinik;Planbetten;Betten\nA;400;300';
  expect((await read('hospitals', planned)).rows).toMatchObject([{ red: 0, yellow: 0, green: 0 }]);
  expect(await read('hospitals', planned, { columns: { B: 'green' } })).toMatchObject({
    rows: [],
    question: expect.stringMatching(/keine MANV-Kapazität/),
  });

  const twice = 'Name;Klinik;ROT\nDr. A;Nord;1';
  expect(await read('hospitals', twice)).toMatchObject({
    rows: [],
    question: expect.stringMatching(/„Name“ oder B „Klinik“/),
  });
  expect((await read('hospitals', twice, { columns: { Klinik: 'name' } })).rows).toMatchObject([
    { name: 'Nord' },
  ]);
  expect((await read('hospitals', 'Nord\t1\t2')).question).toMatch(/Welche Spalte/);
  expect(
    (await read('hospitals', 'Nord\t1\t2', { columns: { A: 'name', C: 'red' } })).rows,
  ).toMatchObject([{ name: 'Nord', red: 2 }]);

  const two = await workbook([['Klinik'], ['A']], [['Klinik'], ['B']]);
  expect((await read('hospitals', two)).question).toMatch(/Welches Blatt/);
  expect((await read('hospitals', two, { sheet: 'Blatt 2' })).rows).toMatchObject([{ name: 'B' }]);
  await expect(read('hospitals', Buffer.from('Klinik\nS\x9fd', 'latin1'))).rejects.toThrow(
    'Zeichenkodierung',
  );
});

test('importing again updates, keeps what the list lacks, and doubles nothing', async () => {
  const master = new MasterData(':memory:');
  await importInto(master, 'hospitals', 'Klinik;ROT\nNord;2\nSüd;1');
  expect(
    await importInto(master, 'hospitals', 'Klinik;Ort;GELB\nNORD;Kiel;3\nWest;A;1\nWest;B;1'),
  ).toMatchObject({ added: 2, updated: 1 });
  expect(await importInto(master, 'hospitals', 'Klinik;ROT\nNORD;2\nWest;5')).toMatchObject({
    items: [],
    problems: [{ line: 3, message: expect.stringMatching(/mehrere/) }],
  });
  expect(master.stored(LAYOUTS.hospitals.list)[0]).toMatchObject({
    city: 'Kiel',
    red: 2,
    yellow: 3,
  });
  await importInto(master, 'directory', 'Stelle;Telefon\nLeitstelle;1');
  await importInto(master, 'directory', 'Stelle;Telefon\nLeitstelle;2');
  expect(master.stored(LAYOUTS.directory.list)).toMatchObject([{ phone: '2' }]);
});

const awkward = fc.constantFrom(
  '=1+1',
  '+49 431',
  '-3',
  '@a',
  "'x",
  "'=a",
  "'007",
  '007',
  '10-11-01',
  '1E5',
  'a;b',
  '"',
  '="7"',
  '#NV',
  'Łódź',
  '_x000D_',
  '<&>',
);
const words = fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 12 }));
const named = fc.oneof(
  fc.constantFrom('Summe', 'Gesamt', 'Stand: Nord', '01.02.03', 'Krankenhaus'),
  words.map((word) => `${word}x`),
);
const text = fc.array(words, { maxLength: 3 }).map((lines) => lines.join('\n'));
const count = fc.nat(100_000);
const ITEMS = {
  hospitals: {
    ...{ name: named, city: words, street: words, postcode: words, phone: words, notes: text },
    ...{
      red: count,
      yellow: count,
      green: count,
      minutes: fc.option(fc.nat(144_000).map((hundredths) => hundredths / 100)),
    },
    place: fc.option(
      fc.record({
        lat: fc.integer({ min: 47e6, max: 55e6 }).map((n) => n / 1e6),
        lng: fc.integer({ min: 6e6, max: 15e6 }).map((n) => n / 1e6),
      }),
    ),
    special: fc.dictionary(
      fc.constantFrom(...KNOWN_NEEDS.map(({ value }) => value), 'Dialyse'),
      fc.nat(9),
      { noNullPrototype: true },
    ),
  },
  vehicles: {
    callSign: named,
    type: named,
    crew: fc.option(fc.nat(99)),
    module: words,
    issis: fc.array(fc.stringMatching(/^[1-9]\d{6}$/), { maxLength: 2 }),
  },
  directory: {
    name: named,
    number: words,
    phone: words,
    privatePhone: words,
    channel: words,
    siren: words,
    pager: words,
    equipment: words,
    via: words,
    mobile: words,
  },
  substances: {
    unNumber: fc.stringMatching(/^\d{4}$/),
    name: named,
    hazardNumber: words,
    hazardClass: words,
    code: words,
    packingGroup: words,
  },
};

test.each(LIST_NAMES.flatMap((list) => ['csv', 'xlsx'].map((format) => [list, format])))(
  '%s exported as %s import again as they were',
  async (list, format) => {
    const layout = LAYOUTS[list];
    const withoutIds = (master) => master.stored(layout.list).map((item) => ({ ...item, id: '' }));
    await fc.assert(
      fc.asyncProperty(fc.array(fc.record(ITEMS[list]), { maxLength: 6 }), async (drafts) => {
        const from = new MasterData(':memory:');
        const to = new MasterData(':memory:');
        const items = drafts.flatMap(
          (draft) => layout.list.schema.safeParse({ ...draft, id: randomUUID() }).data ?? [],
        );
        for (const item of new Map(items.map((entry) => [layout.list.key(entry), entry])).values())
          from.save(layout.list, item);
        const file = await exportList(layout, from.stored(layout.list), format);
        expect((await importInto(to, list, file)).problems).toEqual([]);
        expect(withoutIds(to)).toEqual(withoutIds(from));
        expect((await importInto(from, list, file)).items).toEqual([]);
      }),
      { seed: 7, numRuns: 100 },
    );
  },
);

test('`elw import` stores, `--check` does not, and `elw list` writes it out again', () => {
  using folder = scratchFolder();
  const file = folder.file('a.csv');
  const data = ['--data', folder.file('Daten')];
  writeFileSync(file, `${USUAL};;;x\n`);
  const checked = JSON.parse(elw('import', 'hospitals', file, '--check', '--json', ...data).stdout);
  expect(checked).toMatchObject({ rows: EXPECTED, problems: [{ line: 4 }] });
  expect(existsSync(data[1])).toBe(false);
  expect(elw('import', 'hospitals', file, ...data).stdout).toContain('2 neu, 0 geändert');
  elw('list', 'hospitals', '--out', folder.file('b.xlsx'), ...data);
  expect(elw('import', 'hospitals', folder.file('b.xlsx'), ...data).stdout).toContain(
    '2 Zeilen: 0 neu, 0 geändert',
  );
  expect(elw('import', 'vehicles', file, ...data)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Funkrufname.*--column/),
  });
});

test('a list past a limit, or no list at all, is refused with its cause', async () => {
  using folder = scratchFolder();
  const parts = unzipSync(await workbook([['Klinik'], ['A']]));
  const withSheet = (rows) =>
    zipSync(
      {
        ...parts,
        'xl/worksheets/sheet1.xml': strToU8(
          `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
        ),
      },
      { level: 1 },
    );
  const bomb = Buffer.from(zipSync(parts, { level: 0 }));
  bomb.writeUInt32LE(501 * 1024 * 1024, bomb.lastIndexOf('PK\x01\x02') + 24);
  const refusal = (content, size?) => {
    writeFileSync(folder.file('liste'), content);
    if (size) truncateSync(folder.file('liste'), size);
    const { status, stdout, stderr } = elw(
      'import',
      'hospitals',
      folder.file('liste'),
      '--check',
      '--json',
      '--data',
      folder.path,
    );
    expect([status, stdout]).toEqual([1, '']);
    return stderr;
  };
  expect(refusal('Klinik\n', 50 * 1024 * 1024 + 1)).toContain('größer als 50 MB');
  expect(refusal(`Klinik\n${'A\n'.repeat(200_001)}`)).toContain('200.000 Zeilen');
  expect(refusal(withSheet('<row><c><v>1</v></c></row>'.repeat(210_000)))).toContain(
    '200.000 Zeilen',
  );
  expect(refusal(bomb)).toContain('entpackt größer als 500 MB');
  expect(
    refusal(
      withSheet(
        '<row r="1"><c r="XFD1"><v>1</v></c></row><row r="99999"><c r="A99999"><v>1</v></c></row>',
      ),
    ),
  ).toContain('Welche Spalte');
  expect(refusal(bomb.subarray(0, 300))).toContain('keine lesbare XLSX');
  expect(refusal('')).toContain('leer');
});

test('no sum, occupancy or other figure passes for capacity, and an empty cell erases nothing', async () => {
  const sums = await read(
    'hospitals',
    'Klinik;ROT\nKreis Nord\nA;1\nB;3\nSumme Kreis Nord;4\nGesamtkapazität;4\nNord komplett;4',
  );
  expect(sums).toMatchObject({
    skipped: [5, 6],
    notes: [{ line: 1 }, { line: 2 }, { line: 7, message: expect.stringMatching(/Summe/) }],
  });
  const qualified =
    'Klinik (Haus);ROT (belegt);ROT verfügbar;SK II (Kinder);Fahrzeit (RTH);Anfahrt (km)\nA;9;1;9;9;9';
  expect((await read('hospitals', qualified)).rows).toMatchObject([
    { name: 'A', red: 1, yellow: 0, minutes: null },
  ]);
  const planned = await read(
    'hospitals',
    'Klinik;Planbetten;;Fahrzeit\n;ROT;GELB;(Std)\nA;200;300;1',
  );
  expect(planned.rows.map(({ red, yellow }) => red + yellow).filter(Boolean)).toEqual([]);
  expect((await read('hospitals', 'Klinik;;Fahrzeit\n;ROT;(Std)\nA;2;0,5')).rows).toMatchObject([
    { red: 2, minutes: 30 },
  ]);
  expect(
    (await read('vehicles', 'Rufname;Stärke\nRTW 1;1/1\nRTW 2;0/1/2/3\nRTW 3;1/1/2')).rows.map(
      ({ crew }) => crew,
    ),
  ).toEqual([2, 3, null]);

  const master = new MasterData(':memory:');
  await importInto(master, 'hospitals', 'Klinik;ROT;GELB;Fahrzeit\nA;2;4;18');
  await importInto(master, 'hospitals', 'Klinik;ROT;GELB;Fahrzeit\nA;;0;');
  expect(master.stored(LAYOUTS.hospitals.list)).toMatchObject([{ red: 2, yellow: 0, minutes: 18 }]);
});
