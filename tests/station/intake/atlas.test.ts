import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MasterData } from '../../../main/storage/master-data';
import { LAYOUTS } from '../../../shared/office/lists/layouts';
import { atlasXml, atlasZip, site } from '../../support/atlas';
import { importInto, placed, read } from '../../support/lists';
import { elw, scratchFolder } from '../../support/processes';

const at = (Breitengrad, Laengengrad) => ({ Breitengrad, Laengengrad });
const SITES = [
  site(
    {
      Land: 'SH',
      Name: 'Klinik Süd &amp; Co.',
      Strasse: 'Weg 1',
      PLZ: '24999',
      Ort: 'Aheim',
      Telefon: '+49 0 1',
      ...at('54.000000123', 10),
    },
    { Stufe: 3, Schwerverletztenversorgung: 1, Kinder: 2 },
  ),
  site(
    { Land: 'HH', Name: 'Hafenklinik', Strasse: 'Kai 1', Ort: 'Bstadt', ...at(53.6, 10) },
    { Stufe: 9 },
  ),
  site(
    { Land: 'HH', Name: 'Hafenklinik', Strasse: 'Kai 9', Ort: 'Bstadt', ...at(53.5, 10) },
    { Stufe: 1 },
  ),
  site({ Land: 'BY', Name: `Bergklinik ${'gGmbH '.repeat(30)}`, Ort: 'Cberg', ...at(48, 11) }),
  site({ Land: 'SH', Name: 'Inselklinik', ...at('', '') }, { Stufe: '' }),
  site({ Land: 'BY' }),
];
const names = ({ rows }) => rows.map(({ name }) => name.slice(0, 18));

test.each([atlasZip, atlasXml])(
  'the atlas gives place and care level, and no capacity',
  async (pack) => {
    const { rows, problems, notes } = await read('hospitals', pack(SITES));
    expect(rows).toMatchObject([
      {
        name: 'Klinik Süd & Co.',
        city: 'Aheim',
        street: 'Weg 1',
        postcode: '24999',
        phone: '+49 0 1',
        place: { lat: 54, lng: 10 },
        level: 3,
        childrenOnly: null,
        notes: 'Schwerverletztenversorgung, Kindernotfallversorgung',
      },
      { name: 'Hafenklinik, Kai 1', level: null, notes: 'keine Notfallstufe' },
      { name: 'Hafenklinik, Kai 9', level: 1 },
      { city: 'Cberg' },
      { name: 'Inselklinik', place: null },
    ]);
    for (const row of rows)
      expect(row).toMatchObject({
        red: 0,
        yellow: 0,
        green: 0,
        unknown: ['red', 'yellow', 'green'],
      });
    expect(problems).toMatchObject([{ line: 7 }]);
    expect(notes[0].message).toContain('keine MANV-Kapazität');
  },
);

test('it is narrowed by Land, or by the distance from a town or coordinates', async () => {
  const narrowed = (choices) => read('hospitals', atlasZip(SITES), choices);
  const north = await narrowed({ land: 'schleswig-holstein' });
  expect([names(north), north.problems]).toEqual([['Klinik Süd & Co.', 'Inselklinik'], []]);
  expect((await narrowed({ land: 'HH, BY' })).rows).toHaveLength(3);
  // A tenth of a degree of latitude is 11.1 km.
  const near = await narrowed({ near: 'Aheim', km: 50 });
  expect(names(near)).toEqual(['Klinik Süd & Co.', 'Hafenklinik, Kai 1']);
  expect(placed(near.notes).join()).toMatch(
    /3 Krankenhäuser liegen außerhalb.*„Inselklinik“ hat keine Koordinaten/,
  );
  expect(names(await narrowed({ near: '53.45, 10.0', km: 10 }))).toEqual(['Hafenklinik, Kai 9']);
  await expect(narrowed({ land: 'Tirol' })).rejects.toThrow('kein Bundesland');
  await expect(narrowed({ near: 'Nirgends' })).rejects.toThrow('weder eine Koordinate');
  await expect(read('vehicles', atlasZip(SITES))).rejects.toThrow('Bundes-Klinik-Atlas');
  await expect(read('hospitals', atlasXml(SITES).slice(0, 500))).rejects.toThrow(
    'Bundes-Klinik-Atlas',
  );
});

test('it leaves a stored hospital its capacity, its note and its direct number', async () => {
  const master = new MasterData(':memory:');
  await importInto(
    master,
    'hospitals',
    'Klinik;ROT;Notiz;Telefon\nKlinik Süd & Co.;2;Zufahrt Ost;0000 9',
  );
  await importInto(master, 'hospitals', atlasZip(SITES.slice(0, 1)));
  expect(master.stored(LAYOUTS.hospitals.list)).toMatchObject([
    {
      red: 2,
      unknown: ['yellow', 'green'],
      notes: 'Zufahrt Ost',
      phone: '0000 9',
      level: 3,
      place: { lat: 54 },
    },
  ]);
});

test('`elw import` takes the download as it is', () => {
  using folder = scratchFolder();
  writeFileSync(folder.file('atlas.zip'), atlasZip(SITES));
  const run = (...options) =>
    elw('import', 'hospitals', folder.file('atlas.zip'), '--data', folder.path, ...options);
  expect(run('--land', 'HH').stdout).toContain('2 neu');
  expect(run('--near', '24999', '--km', '50').stdout).toContain('2 Zeilen: 1 neu, 0 geändert');
  expect(run('--km', '50')).toMatchObject({ status: 1, stderr: expect.stringContaining('--near') });
});
