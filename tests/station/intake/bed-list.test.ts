import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { matchBedList } from '../../../shared/office/bed-list/bed-list';
import { changedDetails } from '../../../shared/office/bed-list/changes';
import { takeBedList } from '../../../shared/office/bed-list/commands';
import { bedListRows } from '../../../shared/office/bed-list/from-reading';
import { confirmCapacity } from '../../../shared/scene/hospitals/commands';
import { strikeLine } from '../../../shared/scene/logbook/commands';
import { Incident } from '../../support/incident';
import { listFile, read } from '../../support/lists';
import { named } from '../../support/named';

/** Klinik Nord takes 5/5/5, and one ROT with burns has left for it. */
const scene = () =>
  new Incident().play([
    { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
    { min: 0, do: 'count', section: 'PA', red: 3 },
    {
      min: 0,
      do: 'hospital',
      name: 'Klinik Nord',
      red: 5,
      yellow: 5,
      green: 5,
      minutes: 12,
      special: { burns: 2 },
    },
    {
      min: 1,
      do: 'depart',
      section: 'PA',
      category: 'red',
      needs: ['burns'],
      hospital: 'Klinik Nord',
      reason: 'eilt',
    },
  ]);

async function listed(incident, content, meaning?) {
  const reading = await read('hospitals', content);
  return {
    rows: bedListRows(incident.state, reading, () => undefined),
    free: reading.free,
    meaning,
  };
}
const take = async (incident, content, meaning?) =>
  incident.do(5, takeBedList.with(await listed(incident, content, meaning)));
const board = (incident, name = 'Klinik Nord') =>
  incident.status.hospitals.find((row) => row.name === name);

test('what a list calls free is free now, on top of those already sent, and nobody is asked', async () => {
  const incident = scene();
  await take(incident, listFile('belegt-unter-sk.xlsx'));
  expect(board(incident)).toMatchObject({
    free: { red: 0, yellow: 1, green: 2 },
    capacity: { red: 1, yellow: 1, green: 2 },
  });
  await expect(take(incident, 'Klinik;ROT\nKlinik Nord;4')).rejects.toThrow('insgesamt');
});

test('the preview tells each change, and free special places come on top too', async () => {
  const incident = scene();
  const list = await listed(
    incident,
    'Klinik;ROT frei;Fahrzeit;Spezialplätze\nKlinik Nord;1;15;2 Brandbetten',
  );
  expect(matchBedList(incident.state, list).map(changedDetails)).toEqual([
    'Fahrzeit (min): 12 → 15 · Spezialplätze: 2 Verbrennung → 3 Verbrennung',
  ]);
});

test('an unreadable figure is unknown on the board, until it is reported or confirmed', async () => {
  const incident = scene();
  await take(incident, listFile('fehlerwert.xlsx'));
  expect(board(incident)).toMatchObject({
    unconfirmed: { red: 5 },
    capacity: { red: 0, yellow: 4, green: 8 },
  });
  const [lapse, report] = incident.state.lines.slice(-2);
  expect(lapse.text).toContain('unbekannt: ROT (zuletzt 5)');
  expect(report.text).not.toMatch(/\d ROT/);

  await take(incident, 'Klinik;GELB\nKlinik Nord;1');
  expect(board(incident).unconfirmed).toEqual({ red: 5 });
  incident.do(
    6,
    confirmCapacity.with({ hospitalId: named(incident.state.hospitals, 'Klinik Nord') }),
  );
  expect(board(incident)).toMatchObject({ free: { red: 4, yellow: 1 } });
  expect(board(incident).unconfirmed).toEqual({});
});

test('striking the line brings the old figure back, and a report from before the list does not', () => {
  const incident = scene().play([
    { min: 5, do: 'lapse', hospital: 'Klinik Nord', categories: ['yellow'] },
  ]);
  const { id } = incident.state.lines.at(-1);
  incident.play([{ min: 3, do: 'hospital', name: 'Klinik Nord', red: 5, yellow: 6 }]);
  expect(board(incident).free.yellow).toBe(0);
  incident.do(6, strikeLine.with({ lineId: id, reason: 'falsche Liste' }));
  expect(board(incident).free.yellow).toBe(6);
});

test('a hospital that the list withdraws offers no beds, and one that is new is not added', async () => {
  const incident = scene().play([
    { min: 2, do: 'hospital', name: 'Klinik Alt', red: 5, yellow: 5, green: 5 },
  ]);
  await take(incident, listFile('durchgestrichen.xlsx'), 'total');
  expect(board(incident, 'Klinik Alt')).toMatchObject({
    free: { red: 0, yellow: 0, green: 0 },
    unconfirmed: { red: 5, yellow: 5, green: 5 },
  });
  const other = scene();
  await take(other, listFile('durchgestrichen.xlsx'), 'total');
  expect(board(other, 'Klinik Alt')).toBeUndefined();
});

test('a new hospital with an unreadable figure has no 0 there, and keeps its coordinates', async () => {
  const incident = scene().play([{ min: 2, do: 'locate', place: '54.0, 10.0' }]);
  await take(incident, 'Klinik;ROT;GELB;Koordinaten\nNeuhaus;>10;3;54.1, 10.0');
  expect(board(incident, 'Neuhaus')).toMatchObject({
    unconfirmed: { red: null },
    free: { yellow: 3 },
    drive: { basis: 'distance' },
  });
  expect(incident.state.lines.map(({ text }) => text).join()).not.toMatch(/Neuhaus: 0 ROT/);
});

test.each([
  ['is withdrawn in its name', 'Klinik;ROT\nKlinik Nord (abgemeldet);4'],
  ['has slipped', 'Klinik;Ort;ROT;GELB\nKlinik Nord;4;4'],
  ['has too many cells', 'Klinik;ROT\nKlinik Nord;4;4'],
])('the old figures stop counting when the row is left out: it %s', async (_, list) => {
  const incident = scene();
  await take(incident, list);
  expect(incident.status.hospitals).toMatchObject([
    { name: 'Klinik Nord', unconfirmed: { red: 5, yellow: 5, green: 5 } },
  ]);
});

test('a list without figures does not report the old ones anew', async () => {
  const incident = scene();
  await expect(take(incident, 'Klinik;ROT belegt\nKlinik Nord;4')).rejects.toThrow('ändert nichts');
  const before = incident.state.lines.length;
  await take(incident, 'Klinik;Fahrzeit\nKlinik Nord;20');
  expect(board(incident).drive.minutes).toBe(20);
  expect(
    incident.state.lines
      .slice(before)
      .map(({ text }) => text)
      .join(),
  ).not.toContain('Neue Kapazität');
});

test('special places that cannot be read are no longer offered, and an empty cell keeps them', async () => {
  const changes = async (cell) => {
    const incident = scene();
    const list = await listed(incident, `Klinik;ROT frei;Spezialplätze\nKlinik Nord;1;${cell}`);
    return matchBedList(incident.state, list).map(changedDetails);
  };
  expect(await changes('Brandbetten belegt')).toEqual([
    'Spezialplätze: 2 Verbrennung → 1 Verbrennung',
  ]);
  expect(await changes('')).toEqual(['']);
});

test('a subheading does not come on the board, and a hospital without figures does', async () => {
  const incident = scene();
  await take(incident, 'Klinik;ROT frei\nKreis Aheim;\nKlinik Nord;1\nKlinik Süd;');
  expect(incident.status.hospitals.map(({ name }) => name).sort()).toEqual([
    'Klinik Nord',
    'Klinik Süd',
  ]);
});

function mergedAcross(text) {
  const sheet = utils.aoa_to_sheet([
    ['Klinik', 'ROT', 'GELB', 'GRÜN'],
    ['Klinik Süd', 1, 1, 1],
    [text],
  ]);
  sheet['!merges'] = [utils.decode_range('A3:D3')];
  return write(utils.book_new(sheet), { bookType: 'xlsx', type: 'buffer' });
}

test.each([
  [
    'has a footnote',
    'Klinik;ROT;GELB;GRÜN;Status\nKlinik Nord*;2;4;8;abgemeldet\nKlinik Süd;1;1;1;',
  ],
  ['is merged across the table', mergedAcross('Klinik Nord (abgemeldet)')],
])('a withdrawn hospital loses its beds where its name %s', async (_, list) => {
  const incident = scene();
  await take(incident, list, 'total');
  expect(board(incident)).toMatchObject({
    free: { yellow: 0, green: 0 },
    unconfirmed: { red: 5, yellow: 5, green: 5 },
  });
});

test('an empty cell among the counts of a special place offers none', async () => {
  const incident = scene();
  const list = await listed(
    incident,
    'Klinik;ROT frei;Brandbetten\nKlinik Nord;1;\nKlinik Süd;1;2',
  );
  expect(changedDetails(matchBedList(incident.state, list)[0])).toBe(
    'Spezialplätze: 2 Verbrennung → 1 Verbrennung',
  );
});
