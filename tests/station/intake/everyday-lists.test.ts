import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { bedsIn, listFile, placed, read } from '../../support/lists';

const HEADER = 'Klinik;SK I;SK II;SK III\n';
const hospitals = (content, choices?) => read('hospitals', content, choices);
const remarks = ({ problems, notes }) => placed([...problems, ...notes]).join('\n');

describe('occupied beds are no capacity', () => {
  test.each([
    [
      'a column without a heading',
      'Klinik;;ROT;GELB\nNord;Kapazität;4;6\n;belegt;3;2\n;frei;1;4\nSüd;Kapazität;2;2\n;belegt;2;2\n;frei;0;0',
    ],
    [
      'the name repeated',
      'Klinik;Art;ROT;GELB\nNord;belegt;3;2\nNord;frei;1;4\nSüd;frei;0;0\nSüd;belegt;2;2',
    ],
    [
      'labels among the names',
      'Klinik;ROT;GELB\nNord;4;6\ndavon belegt;3;2\nfrei;1;4\nSüd;2;2\ndavon belegt;2;2\nfrei;0;0\nSumme;6;8\nfrei;1;4',
    ],
  ])('of several rows for a hospital the free one is read, with %s', async (_, list) => {
    const reading = await hospitals(list);
    expect(bedsIn(reading)).toEqual(['Nord 1/4/?', 'Süd 0/0/?']);
    expect(reading).toMatchObject({ free: ['red', 'yellow'], problems: [] });
  });

  test('without a row of free beds the figures are unknown', async () => {
    const reading = await hospitals('Klinik;;ROT\nNord;gesamt;4\n;belegt;3\nSüd;gesamt;2');
    expect(bedsIn(reading)).toEqual(['Nord ?/?/?', 'Süd 2/?/?']);
    expect(remarks(reading)).toContain('Zeile 3 nennt belegte Plätze');
  });

  test.each([
    ['sums below the last hospital', `${HEADER}Nord;2;4;8\nSüd;1;2;3\nbelegt;1;1;1\nfrei;2;5;10`],
    [
      'a second table',
      `${HEADER}Nord;2;4;8\nSüd;1;2;3\n\nBelegte Plätze\n${HEADER}Nord;5;5;5\nOst;7;7;7`,
    ],
    ['the state of a CT', 'Klinik;CT;ROT;GELB;GRÜN\nNord;belegt;2;4;8\nSüd;frei;1;2;3'],
  ])('"belegt" in %s changes no figure', async (_, list) => {
    expect(bedsIn(await hospitals(list))).toEqual(['Nord 2/4/8', 'Süd 1/2/3']);
  });

  test('"voll" under "belegt" leaves no bed free', async () => {
    const less = await hospitals(
      'Klinik;ROT gesamt;ROT belegt\nNord;5;voll\nSüd;5;keine\nOst;5;2 frei',
    );
    expect(bedsIn(less)).toEqual(['Nord 0/?/?', 'Süd 5/?/?', 'Ost ?/?/?']);
    const free = await hospitals('Klinik;ROT gesamt;ROT belegt;ROT frei\nNord;5;voll;2');
    expect(bedsIn(free)).toEqual(['Nord ?/?/?']);
  });

  test.each([
    ['Beatmungsplätze;davon belegt', '4;3'],
    ['Beatmungsplätze;Beatmungsplätze belegt', '4;3'],
    ['Beatmungsplätze;davon frei', '4;1'],
    ['Beatmung frei', '1'],
  ])('of "%s" the free places are read', async (headings, cells) => {
    const { rows } = await hospitals(`Klinik;ROT;${headings}\nNord;2;${cells}`);
    expect(rows).toMatchObject([{ red: 2, special: { ventilation: 1 } }]);
  });

  test('"belegt" and "frei" belong to the category to their left', async () => {
    const less = await hospitals(
      'Klinik;SK I gesamt;davon belegt;SK II gesamt;davon belegt\nNord;4;1;6;2',
    );
    expect(bedsIn(less)).toEqual(['Nord 3/4/?']);
    const list = 'Klinik;SK I;belegt;frei;SK II;belegt;frei\nNord;4;1;3;6;2;4';
    expect((await hospitals(list)).question).toContain('B „SK I“ oder D „ROT frei“');
    const answered = await hospitals(list, { columns: { D: 'red', G: 'yellow' } });
    expect([bedsIn(answered), answered.free]).toEqual([['Nord 3/4/?'], ['red', 'yellow']]);
  });

  test.each([
    ['typed over the middle column', 'Klinik;;belegt;\n;Rot;Gelb;Grün\nNord;5;7;9'],
    ['said in the title', `Zugewiesene Patienten\n${HEADER}Nord;5;7;9`],
  ])('it is asked where that is %s', async (_, list) => {
    expect((await hospitals(list)).question).toContain('die Plätze für ROT?');
  });

  test('more free beds than total and occupied allow are unknown', async () => {
    const reading = await hospitals('Klinik;ROT gesamt;ROT belegt;ROT frei\nNord;4;4;4\nSüd;4;1;2');
    expect(bedsIn(reading)).toEqual(['Nord ?/?/?', 'Süd 2/?/?']);
    expect(remarks(reading)).toContain('D2 ROT: 4 frei passt nicht');
  });
});

describe('a figure in doubt is unknown', () => {
  test.each(['xlsx', 'ods', 'xls'])(
    'in %s a raised footnote is no digit, and words in a number’s format count',
    async (format) => {
      const reading = await hospitals(listFile(`libreoffice/fussnote.${format}`));
      expect(bedsIn(reading)).toEqual(['Klinik Nord ?/4/8', 'Klinik Süd 1/?/?']);
      expect(remarks(reading)).toMatch(/B2 ROT: „2¹“[^]*C3 GELB: „belegt: 3“/);
    },
  );

  test('a hospital that is listed twice keeps the figures that agree', async () => {
    const reading = await hospitals(`${HEADER}Nord;2;4;8\nSüd;1;2;3\nNord;0;1;8`);
    expect(bedsIn(reading)).toEqual(['Nord ?/?/8', 'Süd 1/2/3']);
    expect(reading.given).toEqual([
      ['name', 'green'],
      ['name', 'red', 'yellow', 'green'],
    ]);
    expect(remarks(reading)).toContain('mit anderen Zahlen');
  });

  test.each([
    ['tabs', 'Klinik\tOrt\tRot\tGelb\tGrün\nNord\t2\t4\t8\nKlinik Süd\tAheim\t1\t2\t3'],
    ['spaces', 'Klinik      Rot  Gelb  Grün\nNord        2          8\nKlinik Süd  1    2     3'],
  ])('cells that have slipped between %s are not read', async (_, list) => {
    const reading = await hospitals(list);
    expect(bedsIn(reading)).toEqual(['Klinik Süd 1/2/3']);
    expect(remarks(reading)).toMatch(/^2 Die Zeile hat weniger Zellen/);
  });
});

describe('a hospital that takes nobody offers no beds', () => {
  test('when that is added to its name, unless it is about one department', async () => {
    const list = `${HEADER}Ost (abgemeldet);1;1;1\nWest - geschlossen;1;1;1\nNord (CT abgemeldet);2;4;8`;
    expect(bedsIn(await hospitals(list))).toEqual(['Nord (CT abgemeldet) 2/4/8']);
    expect(bedsIn(await hospitals(list, { take: [2] }))[0]).toBe('Ost 1/1/1');
  });

  test('when it stands under such a title, up to the next empty row', async () => {
    const reading = await hospitals(
      `${HEADER}Nord;2;4;8\nAbgemeldet:\nKlinik Alt\nOst;1;1;1\n\nSüd;1;2;3`,
    );
    expect(bedsIn(reading)).toEqual(['Nord 2/4/8', 'Süd 1/2/3']);
    expect(remarks(reading)).toContain('„Ost“ wird nicht übernommen. Die Zeile steht unter');
  });

  test.each([
    'Keine Aufnahme:',
    'Abgemeldete Kliniken (Stand 14:00)',
    'Folgende Kliniken sind abgemeldet:',
    'Abgemeldet:\nKreis Aheim\nKlinik Alt;1;1;1\nKreis Bstadt',
  ])('under %j', async (title) => {
    const reading = await hospitals(`${HEADER}Nord;2;4;8\n${title}\nKlinik Ost;1;1;1`);
    expect(bedsIn(reading)).toEqual(['Nord 2/4/8']);
  });

  test.each([
    'Klinik Ost;1;;\n;;;ausgelastet ab 18 Uhr',
    'Klinik Ost;1;;\nvoll',
    'Klinik Ost;1;;\nKeine Aufnahme (Kinder)',
    'Klinik Ost;1;keine Kapazität für Verbrennungen;',
    'Klinik Ost;1;ausgelastet zu 60 %;',
    'Klinik Ost - keine Betten für Kinder;1;;',
    'Kreis Aheim EVK;1;;',
  ])('but %j takes no hospital away', async (rows) => {
    const reading = await hospitals(`Klinik;ROT;Status;Bemerkung\n${rows}\nKlinik Süd;2;;`);
    expect(reading.rows.map(({ red }) => red).filter(Boolean)).toEqual([1, 2]);
  });

  test('but the next district ends a title that stood within one', async () => {
    const list = `${HEADER}Abgemeldet:\nKlinik Alt;1;1;1\nKreis Bstadt\nKlinik Ost;1;1;1`;
    expect(bedsIn(await hospitals(list))).toContain('Klinik Ost 1/1/1');
  });

  test.each([
    'voll',
    'voll ausgelastet',
    'komplett belegt',
    'abgem.',
    'ausgelastet',
    'keine Kapazität',
    'voll bis 18 Uhr',
  ])('when its status, its remark or its name says "%s"', async (word) => {
    const reading = await hospitals(
      `Klinik;ROT;Status;Bemerkung\nOst;1;${word};\nWest;1;;${word}\nSüd (${word});1;;\nNord;2;voll aufnahmebereit;`,
    );
    expect(bedsIn(reading)).toEqual(['Nord 2/?/?']);
  });

  test('a time under "Abgemeldet" is pointed out', async () => {
    const reading = await hospitals('Klinik;ROT;Abgemeldet\nNord;2;nein\nSüd;1;bis 18:00');
    expect(remarks(reading).match(/C\d In Spalte/g)).toEqual(['C3 In Spalte']);
  });

  test.each(['xlsx', 'ods'] as const)('a comment in %s is quoted', async (bookType) => {
    const sheet = utils.aoa_to_sheet([
      ['Klinik', 'ROT'],
      ['Nord', 2],
    ]);
    sheet.B2.c = [{ a: 'Leitstelle', t: 'ab 14 Uhr gesperrt' }];
    const reading = await hospitals(write(utils.book_new(sheet), { bookType, type: 'buffer' }));
    expect(bedsIn(reading)).toEqual(['Nord 2/?/?']);
    expect(remarks(reading)).toMatch(/Kommentar an B2 .*„ab 14 Uhr gesperrt“/);
  });

  test('so is one in XLS', async () => {
    const reading = await hospitals(listFile('libreoffice/kommentar.xls'));
    expect(remarks(reading)).toMatch(/Kommentar an B3 .*„Schockraum ab 14 Uhr gesperrt“/);
  });
});

describe('no hospital is lost, and nothing else becomes one', () => {
  test('a category in a cell does not end the table', async () => {
    const reading = await hospitals(`${HEADER}Ost;keine SK I;-;-\nWest;rot;gelb;rot\nSüd;1;2;3`);
    expect(bedsIn(reading)).toEqual(['Ost ?/0/0', 'West ?/?/?', 'Süd 1/2/3']);
  });

  test.each([
    [
      'a district in a repeated header',
      `${HEADER}Nord;2;4;8\nKreis Aheim;SK I;SK II;SK III\nSüd;1;2;3`,
    ],
    [
      'a signature',
      `Hallo ELW,\n\n${HEADER}Nord;2;4;8\nSüd;1;2;3\n\nMit freundlichen Grüßen\nLeitstelle Mitte`,
    ],
    ['footnotes', `${HEADER}Nord*;2;4;8\nSüd¹;1;2;3\n* nur tagsüber\n¹ ohne CT`],
    ['a balance', `${HEADER}Nord;2;4;8\nSüd;1;2;3\nBedarf;5;5;5\nDifferenz;-2;1;6`],
    [
      'the title on each page',
      `Bettennachweis\n${HEADER}Nord;2;4;8\nBettennachweis\n${HEADER}Süd;1;2;3`,
    ],
    [
      'the head of a form',
      `Einsatz:;Busunfall;Ort:;Aheim\nName:;Platz 3;Telefon:;0431 19222\n\n${HEADER}Nord;2;4;8\nSüd;1;2;3`,
    ],
    ['an empty corner', '\tRot\tGelb\tGrün\nNord\t2\t4\t8\nSüd\t1\t2\t3'],
    ['English categories', 'Hospital,Immediate,Delayed,Minor\nNord,2,4,8\nSüd,1,2,3'],
    ['coloured signs', 'Klinik;🔴;🟡;🟢\nNord;2 frei;4;8\nSüd;1;2;3'],
    [
      'adults beside children',
      'Klinik;SK I Erw.;SK I Kinder;SK II;SK III\nNord;2;9;4;8\nSüd;1;9;2;3',
    ],
    ['formulas that refer to nothing', `${HEADER}Nord;2;4;8\nSüd;1;2;3\n0;0;0;0`],
  ])('a list with %s gives its two hospitals', async (_, list) => {
    expect(bedsIn(await hospitals(list))).toEqual(['Nord 2/4/8', 'Süd 1/2/3']);
  });

  test.each([
    'Kreis Aheim',
    'Kreis Aheim Ergebnis',
    'Kreis Aheim (3 Kliniken)',
    'Aheim gesamt',
    'Kliniken gesamt:',
    'Teilsumme Nord',
    'Übertrag',
    'Ges.',
    'davon Unfallchirurgie',
  ])('"%s" counts no bed twice, and is taken only on request', async (name) => {
    const list = `${HEADER}Nord;2;4;8\n${name};1;1;1\nSüd;1;2;3`;
    const reading = await hospitals(list);
    expect(bedsIn(reading)).toEqual(['Nord 2/4/8', 'Süd 1/2/3']);
    expect(remarks(reading)).toContain(`3 „${name}“ wird nicht übernommen`);
    expect(bedsIn(await hospitals(list, { take: [3] }))).toContain(`${name} 1/1/1`);
  });

  test('beside a column of districts, a sum is no hospital and a hospital no sum', async () => {
    const reading = await hospitals(
      'Kreis;Klinik;ROT\nGesamt;Klinikum Nord;2\nAheim;Süd;1\nAheim;Summe;3\nSumme;Bstadt;3',
    );
    expect(bedsIn(reading)).toEqual(['Klinikum Nord 2/?/?', 'Süd 1/?/?']);
    expect(remarks(reading)).toContain('„Bstadt“ wird nicht übernommen. Davor steht „Summe“');
  });

  test('a footnote is quoted, and a name that sounds like a sum is pointed out', async () => {
    const reading = await hospitals(
      `${HEADER}Nord*;2;4;8\nKlinik Süd gesamt;2;4;8\n* nur tagsüber`,
    );
    expect(remarks(reading)).toMatch(/3 Dem Namen nach eine Summe.*\n4 „\* nur tagsüber“/);
  });
});

test('what is no table of hospitals is told how to become one', async () => {
  await expect(
    hospitals('Klinik Nord: 2 rot, 4 gelb, 8 grün\nKlinik Süd: 1 rot, 2 gelb'),
  ).rejects.toThrow('keine Spalten');
  for (const list of [
    'Kategorie;Nord;Süd\nSK I;2;1\nSK II;4;2',
    'Klinik;Kategorie;frei\nNord;SK I;2\nNord;SK II;4',
  ])
    expect(remarks(await hospitals(list))).toContain('Kategorien untereinander');
});

test.each(['Telefon 1;Telefon 2;Handy', 'Business Phone;Home Phone;Mobile Phone'])(
  'a directory keeps the numbers under %s',
  async (headings) => {
    const { rows } = await read('directory', `Name;${headings}\nSEG Nord;0431 1;0431 2;0171 3`);
    expect(rows).toMatchObject([{ phone: '0431 1', privatePhone: '0431 2', mobile: '0171 3' }]);
  },
);

test('a UN number may have the point that a spreadsheet puts after thousands', async () => {
  const { rows } = await read('substances', 'UN;Stoff\n1.202;Diesel');
  expect(rows).toMatchObject([{ unNumber: '1202' }]);
});

test('a post keeps its name beside an Ansprechpartner, so that importing it again doubles nothing', async () => {
  const reading = await read('directory', 'Stelle;Ansprechpartner\nTHW Aheim;Zugführer');
  expect(reading.rows).toMatchObject([{ name: 'THW Aheim' }]);
  expect(remarks(reading)).toContain('„Ansprechpartner“ wird nicht übernommen');
});

describe('a Stärke in several columns', () => {
  test.each([
    'Funkrufname;Führer;Unterführer;Helfer\nGW-San 1;1;1;7',
    'Funkrufname;ZF;GF;Helfer\nGW-San 1;1;1;7',
    'Funkrufname;Besatzung;Führer\nGW-San 1;9;1',
    'Funkrufname;Stärke;;;\n;F;UF;H;Gesamt\nGW-San 1;1;1;7;9',
  ])('is added up in %j', async (list) => {
    const { rows, question } = await read('vehicles', list);
    expect([question, rows[0].crew]).toEqual([undefined, 9]);
  });

  test('is not made of one rank', async () => {
    const reading = await read('vehicles', 'Funkrufname;NotSan;RS;Helfer\nRTW 1;1;1;0');
    expect(reading.rows[0].crew).toBeNull();
    expect(remarks(reading)).toContain('Die Angabe bleibt offen');
  });

  test('stays open where its total differs', async () => {
    const reading = await read('vehicles', 'Funkrufname;Führer;Helfer;Stärke\nGW-San 1;1;7;9');
    expect(reading.rows[0].crew).toBeNull();
    expect(remarks(reading)).toContain('ergeben 8');
  });

  test('is asked about under one merged heading', async () => {
    const sheet = utils.aoa_to_sheet([
      ['Funkrufname', 'Stärke'],
      ['GW-San 1', 1, 1, 7],
    ]);
    sheet['!merges'] = [utils.decode_range('B1:D1')];
    const file = write(utils.book_new(sheet), { bookType: 'xlsx', type: 'buffer' });
    expect((await read('vehicles', file)).question).toContain('Welche Spalte nennt „Stärke“');
    const columns = { B: 'leaders', C: 'subleaders', D: 'helpers' };
    expect((await read('vehicles', file, { columns })).rows[0].crew).toBe(9);
  });
});
