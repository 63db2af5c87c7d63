import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../support/lists';

const CATEGORIES = ['red', 'yellow', 'green'];
const SPELLINGS = [
  ['SK I', 'SK II', 'SK III'],
  ['SK1', 'SK2', 'SK3'],
  ['ROT', 'GELB', 'GRÜN'],
  ['Rot (SK I)', 'Gelb (SK II)', 'Grün (SK III)'],
  ['Sichtungskategorie 1', 'Sichtungskategorie 2', 'Sichtungskategorie 3'],
  ['T1', 'T2', 'T3'],
  ['red', 'yellow', 'green'],
];
/** Each kind of column with the figure that it shows, given the true one. No decoy equals that. */
const KINDS = {
  free: (figure) => figure,
  occupied: (figure) => figure + 20,
  total: (figure) => 2 * figure + 20,
};

const figure = fc.nat(15);
const hospital = fc.record({
  figures: fc.tuple(figure, figure, figure),
  /** What is the matter with its row, or with its cell for GELB. */
  oddity: fc.oneof(
    { arbitrary: fc.constant(''), weight: 8 },
    fc.constantFrom('hidden', 'error', 'word', 'empty', 'merged'),
  ),
});
const layouts = fc.record({
  hospitals: fc.array(hospital, { minLength: 1, maxLength: 6 }),
  format: fc.constantFrom('xlsx', 'xlsx', 'biff8', 'ods', ';', ',', '\t'),
  categories: fc.constantFrom(...SPELLINGS),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  kinds: fc.oneof(
    fc.constant(['free']),
    fc.shuffledSubarray(['free', 'occupied', 'total'], { minLength: 2 }),
  ),
  words: fc.record({
    free: fc.constantFrom('frei', 'Verfügbar', 'noch frei', 'Freie Betten', 'available'),
    occupied: fc.constantFrom('belegt', 'Belegung', 'bereits zugewiesen', 'occupied'),
    total: fc.constantFrom('gesamt', 'Kapazität', 'total'),
  }),
  arrangement: fc.constantFrom('one row', 'categories above', 'kinds above'),
  merges: fc.boolean(),
  centred: fc.boolean(),
  nameBelow: fc.boolean(),
  name: fc.constantFrom(
    'Krankenhaus',
    'Klinik',
    'Aufnehmendes Krankenhaus',
    'Hospital',
    'Zielklinik',
  ),
  title: fc.constantFrom([], [['Bettenliste Kreis Nord']], [['MANV', '', 'Stand: 12.03.2026'], []]),
  before: fc.subarray(['Lfd. Nr.']),
  after: fc.shuffledSubarray(['Planbetten', 'Fax', 'Entfernung (km)', 'SK IV', 'Station II']),
  hiddenColumn: fc.boolean(),
  hiddenSheet: fc.boolean(),
  townsMerged: fc.boolean(),
  sum: fc.boolean(),
});

/** The columns from left to right, each with its two headings and what a hospital's row shows in it. */
function columnsOf(layout) {
  const { categories, order, kinds, words, arrangement } = layout;
  const single = (heading, value, more = {}) => ({ lower: heading, value, single: true, ...more });
  const bed = (category, kind) => {
    const parts = [categories[category], words[kind]];
    const [upper, lower] = arrangement === 'kinds above' ? parts.toReversed() : parts;
    const value = ({ figures }) => KINDS[kind](figures[category]);
    const heading =
      arrangement === 'one row'
        ? { lower: kinds.length > 1 ? parts.join(' ') : upper }
        : { upper, lower };
    return { ...heading, value, category, kind };
  };
  return [
    ...layout.before.map((heading) => single(heading, (_, n) => n + 1, { extra: true })),
    single(layout.name, (_, n) => `Haus ${'ABCDEF'[n]}`),
    single('Ort', () => 'Aheim', { town: true }),
    ...(layout.hiddenColumn
      ? [single(`${categories[0]} frei`, () => 77, { extra: true, hidden: true })]
      : []),
    ...(arrangement === 'kinds above'
      ? kinds.flatMap((kind) => order.map((category) => bed(category, kind)))
      : order.flatMap((category) => kinds.map((kind) => bed(category, kind)))),
    ...layout.after.map((heading) => single(heading, () => 400, { extra: true })),
  ];
}

function headerOf(layout, columns, top, merge) {
  if (layout.arrangement === 'one row') return [columns.map(({ lower }) => lower)];
  const rows = [columns.map(() => ''), columns.map(() => '')];
  columns.forEach(({ upper, lower, single }, at) => {
    if (single) {
      const isBelow = layout.nameBelow && !layout.merges;
      rows[isBelow ? 1 : 0][at] = lower;
      if (layout.merges) merge(top, at, top + 1, at);
      return;
    }
    rows[1][at] = lower;
    if (columns[at - 1].upper === upper) return;
    const width = columns.filter((column) => column.upper === upper).length;
    rows[0][layout.centred && !layout.merges && width === 3 ? at + 1 : at] = upper;
    if (layout.merges && width > 1) merge(top, at, top, at + width - 1);
  });
  return rows;
}

/** SheetJS writes the workbooks. Only its XLSX keeps hidden rows, and only its ODS nothing hidden. */
function fileOf(drawn) {
  const isText = drawn.format.length === 1;
  const canHide = !isText && drawn.format !== 'ods';
  const layout = { ...drawn, hiddenColumn: drawn.hiddenColumn && canHide };
  const columns = columnsOf(layout);
  const merges = [];
  const merge = (r, c, lastRow, lastColumn) =>
    merges.push({ s: { r, c }, e: { r: lastRow, c: lastColumn } });
  const rows = [...layout.title, ...headerOf(layout, columns, layout.title.length, merge)];
  const first = rows.length;
  const yellow = columns.findIndex(
    ({ category, kind }) =>
      category === 1 && kind === (layout.kinds.includes('free') ? 'free' : 'total'),
  );
  const hiddenRows = [];
  layout.hospitals.forEach((entry, n) => {
    const cells = columns.map(({ value }) => value(entry, n));
    const odd = { error: isText ? '#NV' : { t: 'e', v: 0x2a }, word: 'ca. 5-7', empty: '' };
    if (entry.oddity in odd) cells[yellow] = odd[entry.oddity];
    if (entry.oddity === 'hidden') hiddenRows[rows.length] = { hidden: true };
    if (entry.oddity === 'merged' && !isText && columns[yellow + 1]?.kind) {
      merge(rows.length, yellow, rows.length, yellow + 1);
      cells[yellow] += 30;
      if (columns[yellow + 1].kind !== columns[yellow].kind) cells[yellow] = 'voll belegt';
    }
    rows.push(cells);
  });
  const town = columns.findIndex((column) => column.town);
  if (layout.townsMerged && rows.length - first > 1) merge(first, town, rows.length - 1, town);
  if (layout.sum)
    rows.push(columns.map(({ kind }, at) => (at === town - 1 ? 'Summe' : kind ? 99 : '')));
  if (isText) {
    const lines = rows.map((cells) => columns.map((_, at) => cells[at] ?? '').join(layout.format));
    return { content: lines.join('\r\n'), columns, first };
  }
  const sheet = utils.aoa_to_sheet(
    rows.map((cells) => cells.map((cell) => (cell === '' ? null : cell))),
  );
  Object.assign(sheet, { '!merges': merges, '!rows': hiddenRows });
  sheet['!cols'] = columns.map(({ hidden }) => ({ hidden, wch: 10 }));
  const book = utils.book_new();
  if (layout.hiddenSheet && canHide) {
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ['Klinik', 'ROT'],
        ['Haus A', 88],
      ]),
      'Alt',
    );
    book.Workbook = { Sheets: [{ Hidden: 1 }] };
  }
  utils.book_append_sheet(book, sheet, 'Liste');
  return {
    content: write(book, { type: 'buffer', bookType: layout.format, cellStyles: true }),
    columns,
    first,
  };
}

test('a true table in any ordinary layout gives its figures, or says where it cannot', async () => {
  const seen = { right: 0, named: 0, leftOut: 0, asked: 0 };
  await fc.assert(
    fc.asyncProperty(layouts, async (layout) => {
      const { content, columns, first } = fileOf(layout);
      const reading = await read('hospitals', content);
      const letterOf = (at) => utils.encode_col(at);
      if (reading.question) {
        // Only a group without merged cells can leave a doubt about where it ends.
        const runsOn = layout.nameBelow && layout.after.length > 0;
        expect(!layout.merges && runsOn, reading.question).toBe(true);
        const asked = reading.columns.flatMap(({ unsettled }, at) =>
          unsettled ? [columns[at]] : [],
        );
        expect(asked.some(({ kind }) => kind)).toBe(true);
        seen.asked++;
        return;
      }
      const remarks = [...reading.notes, ...reading.problems];
      layout.hospitals.forEach(({ figures, oddity }, n) => {
        const line = first + n + 1;
        const row = reading.rows[reading.lines.indexOf(line)];
        if (oddity === 'hidden' && (!row || layout.format === 'xlsx')) {
          expect([row, remarks.some((remark) => remark.line === line && remark.leftOut)]).toEqual([
            undefined,
            true,
          ]);
          seen.leftOut++;
          return;
        }
        expect(row).toMatchObject({ name: `Haus ${'ABCDEF'[n]}`, city: 'Aheim' });
        CATEGORIES.forEach((key, category) => {
          if (!row.unknown.includes(key)) {
            expect(row[key]).toBe(figures[category]);
            seen.right++;
            return;
          }
          expect(oddity).not.toBe('');
          const letters = columns.flatMap((column, at) =>
            column.category === category ? letterOf(at) : [],
          );
          expect(
            remarks.some((remark) => remark.line === line && letters.includes(remark.column)),
          ).toBe(true);
          seen.named++;
        });
      });
      expect(reading.rows.length).toBeLessThanOrEqual(layout.hospitals.length);
      for (const [at, { extra }] of columns.entries())
        if (extra) expect(reading.notes.map(({ column }) => column)).toContain(letterOf(at));
    }),
    { seed: 16, numRuns: 600 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(0);
  expect(seen.right).toBeGreaterThan(5 * (seen.named + seen.asked));
});
