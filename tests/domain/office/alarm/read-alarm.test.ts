import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { kilometresBetween } from '../../../../shared/base/place/place';
import { pageText } from '../../../../shared/office/alarm/page-text';
import { readAlarm } from '../../../../shared/office/alarm/read-alarm';
import * as alarms from '../../../support/alarms';

const read = (text, labels?) =>
  readAlarm(text, { now: alarms.ALARM_NOW, zone: 'Europe/Berlin', labels });
const at = (clock) => Date.parse(`2026-03-14T${clock}+01:00`);
const callSigns = (alarm) => alarm.vehicles.map(({ callSign }) => callSign);
const metresOff = ({ place }) => kilometresBetween(place, { lat: 53.9187, lng: 10.1234 }) * 1000;
const CRASH = {
  keyword: 'MANV 25 Busunfall',
  location: 'Grundschule, Deichstraße 12, 25123 Musterfeld',
  dispatchNumber: '2026001234',
  alarmAt: at('14:02:00'),
  unsure: [],
};

describe('layouts', () => {
  test('sections between dashes keep the sender, the caller and the destination apart from the scene', () => {
    const alarm = read(alarms.SECTIONS);
    expect(alarm).toMatchObject({
      ...CRASH,
      dispatchNumber: 'R 4.1 260314 087',
      alarmAt: at('14:02:11'),
      place: { lat: 53.9187, lng: 10.1234 },
      message:
        'Bus gegen Lkw, etwa 25 Verletzte\nAchtung: Diesel läuft aus\nOrt: hinter der Turnhalle',
      notes: [],
    });
    expect(callSigns(alarm)).toEqual([
      'Rettung Nordkreis 40-83-04',
      'Rettung Nordkreis 40-82-01',
      'Florian Musterfeld 10-48-01',
    ]);
  });

  test('a label and its value share a line, between a letterhead and the caller', () => {
    const alarm = read(alarms.ONE_LINE_EACH);
    expect(alarm).toMatchObject({
      ...CRASH,
      place: { lat: 53.9187, lng: 10.1234 },
      message: 'Bus gegen Lkw,\netwa 25 Verletzte',
    });
    expect(callSigns(alarm)).toEqual(['RTW 40-83-04', 'NEF 40-82-01', 'Christoph 42']);
  });

  test('a value stands below its label', () => {
    const alarm = read(alarms.TWO_LINES_EACH);
    expect(alarm).toMatchObject(CRASH);
    expect(metresOff(alarm)).toBeLessThan(2);
    expect(callSigns(alarm)).toEqual(['RTW 40-83-04', 'NEF 40-82-01']);
  });

  test('two columns are each read downwards', () => {
    const alarm = read(alarms.TWO_COLUMNS);
    expect(alarm).toMatchObject(CRASH);
    expect(metresOff(alarm)).toBeLessThan(15);
    expect(alarm.vehicles).toEqual([
      { callSign: '40-83-04', remark: 'RTW' },
      { callSign: '40-82-01', remark: 'NEF' },
    ]);
  });

  test.each(['DOTTED', 'TABBED'])('%s labels are read', (layout) => {
    expect(read(alarms[layout])).toMatchObject(CRASH);
  });

  test('labels need no colon where they cannot be mistaken', () => {
    const text =
      'Stichwort MANV 25\nEinsatznummer 2026001234\nEinsatzort Straße des 17. Juni 5\nMelder Anrufer 1';
    expect(read(text)).toMatchObject({
      keyword: 'MANV 25',
      dispatchNumber: '2026001234',
      location: 'Straße des 17. Juni 5',
    });
  });

  test('an indented or quoted mail reads the same', () => {
    for (const prefix of [' '.repeat(20), '> '])
      expect(read(alarms.ONE_LINE_EACH.replace(/^/gm, prefix))).toMatchObject(CRASH);
  });

  test('an organisation teaches its labels, which win over the common ones', () => {
    expect(read(alarms.PECULIAR)).toMatchObject({
      keyword: '',
      location: '',
      unknownLabels: ['Protokoll', 'Indikation', 'Wo', 'Beordert'],
    });
    const taught = read(`${alarms.PECULIAR}Ort: Raum 12\nFeld 7: 14:02`, [
      { label: 'protokoll', meaning: 'dispatchNumber' },
      { label: 'Indikation:', meaning: 'keyword' },
      { label: 'Wo', meaning: 'location' },
      { label: 'Beordert', meaning: 'vehicles' },
      { label: 'Ort', meaning: 'ignored' },
      { label: 'Feld 7', meaning: 'time' },
    ]);
    expect(taught).toMatchObject({
      ...CRASH,
      keyword: 'MANV 25',
      location: 'Deichstraße 12, 25123 Musterfeld',
      unknownLabels: [],
    });
    expect(callSigns(taught)).toEqual(['RTW 40-83-04']);
  });

  test('a PDF is read by where its text stands, whatever order it is stored in', () => {
    const run = (left, top, text) => ({ text, left, top, width: text.length * 5, height: 10 });
    const text = pageText([
      run(300, 100, 'Einsatzort'),
      run(300, 114, 'Straße:'),
      run(360, 114.4, 'Deich'),
      run(385, 114.4, 'straße'),
      run(418, 114.4, '12'),
      run(40, 100, 'Melder'),
      run(40, 114, 'Straße:'),
      run(100, 114, 'Gartenweg 3'),
    ]);
    expect(read(text).location).toBe('Deichstraße 12');
  });
});

describe('pager texts', () => {
  test.each([
    '2026001234|14:02|MANV 25|Musterfeld|Deichstraße 12|Bus gegen Lkw, viele Verletzte',
    '14.03.2026 14:02;2026001234;MANV 25;Deichstraße 12;Musterfeld;Bus gegen Lkw, viele Verletzte',
    'MANV 25*Musterfeld*Deichstraße 12*Bus gegen Lkw, viele Verletzte*2026001234*14:02',
    'MANV 25 / Deichstraße 12 / Musterfeld / Bus gegen Lkw, viele Verletzte / 14:02 / 2026001234',
    'MANV 25\nMusterfeld\nDeichstraße 12\nBus gegen Lkw, viele Verletzte\n14:02\n2026001234',
    'MANV 25#Musterfeld#Deichstraße 12#14:02#2026001234#Bus gegen Lkw, viele Verletzte',
  ])('%s is read by the shape of its fields, and says so', (text) => {
    expect(read(text)).toMatchObject({
      ...CRASH,
      keyword: 'MANV 25',
      location: 'Deichstraße 12, Musterfeld',
      message: 'Bus gegen Lkw, viele Verletzte',
      notes: [expect.stringContaining('geraten')],
    });
  });

  test('labels on one line need no guessing', () => {
    const text = 'Stichwort: MANV 25; Ort: Musterfeld; Str.: Deichstraße 12; EM: RTW 1';
    for (const line of [text, text.replaceAll(';', '')])
      expect(read(line)).toMatchObject({
        keyword: 'MANV 25',
        location: 'Deichstraße 12, Musterfeld',
        vehicles: [{ callSign: 'RTW 1' }],
        notes: [],
      });
  });

  test('a fire B 4 is told from the road B 4, and a telephone from the number', () => {
    const alarm = read('B 4|B 4 Höhe km 12|01234567890|53.9187;10.1234|RTW 40-83-04 NEF 40-82-01');
    expect(alarm).toMatchObject({
      keyword: 'B 4',
      location: 'B 4 Höhe km 12',
      dispatchNumber: '',
      place: { lat: 53.9187, lng: 10.1234 },
    });
    expect(callSigns(alarm)).toEqual(['RTW 40-83-04', 'NEF 40-82-01']);
  });

  test('a word that may be the town or what happened stays in the message', () => {
    expect(read('MANV 25, Busunfall, Deichstraße 12, Musterfeld')).toMatchObject({
      location: 'Deichstraße 12',
      message: 'Busunfall\nMusterfeld',
    });
  });

  test("the caller's address at its end is not the scene", () => {
    expect(read('MANV 25|A 7 km 112|Melder: Anrufer 1|Gartenweg 3|Anderdorf')).toMatchObject({
      location: 'A 7 km 112',
      message: '',
    });
  });
});

describe('whose address it is', () => {
  test("an address under the caller's heading is never the scene, even if there is no other", () => {
    for (const heading of ['--- Mitteiler ---', 'Anrufer', '[Zielort]', 'Melder:'])
      expect(
        read(`Stichwort: R10\n${heading}\nStraße: Gartenweg 3\nOrt: Anderdorf\nGPS: 54.100, 9.100`),
      ).toMatchObject({ location: '', place: undefined });
  });

  test('an address that only follows the caller or the letterhead is marked as unsure', () => {
    for (const party of ['Melder: Anrufer 1', 'Leitstelle Nordkreis', 'Absender: ILS'])
      expect(
        read(`Stichwort: R10\n${party}\nStraße: Gartenweg 3\nGPS: 54.100, 9.100`),
      ).toMatchObject({
        location: 'Gartenweg 3',
        unsure: ['location', 'place'],
      });
  });

  test("the scene's street never gets the town of another address", () => {
    const text =
      'Einsatzort: B 4 km 12\nMelder: Anrufer 1\nOrt: Anderdorf\nZiel Straße: Klinikallee 1';
    expect(read(text).location).toBe('B 4 km 12');
  });

  test("the caller's address stays theirs after a list of vehicles", () => {
    const text = 'Einsatzmittel: RTW 1\nAnrufer\nName: Anrufer 1\nStraße: Gartenweg 3';
    expect(read(text)).toMatchObject({ location: '', vehicles: [{ callSign: 'RTW 1' }] });
  });

  test('a building may be called like a label', () => {
    expect(read('Objekt:   Krankenhaus\nStraße:   Klinikallee 1').location).toBe(
      'Krankenhaus, Klinikallee 1',
    );
    expect(read('Objekt\nKrankenhaus\nStraße\nKlinikallee 1').location).toBe(
      'Krankenhaus, Klinikallee 1',
    );
  });
});

describe('coordinates', () => {
  const given = (lines) => read(`Stichwort: R10\n${lines}`);

  // The grid values are GeoConvert's for 53.9187, 10.1234.
  test.each([
    'Koordinaten: 53.9187,10.1234',
    'Koordinaten: 10.12340 53.91870',
    'X: 10,1234\nY: 53,9187',
    'Koordinaten (WGS84): Lat=53.9187 Lon=10.1234',
    'Position: 53°55\'07.3"N 10°07\'24.2"E',
    'UTMREF: 32U NE 7378 7506',
    'Koordinaten: 32UNE7378075061 (53.9187 / 10.1234)',
    'UTM: 32U 573780 5975061',
    'Ostwert: 32573780,12\nNordwert: 5975061,50',
    'Koordinaten: UTM 32 E 573780 N 5975061',
  ])('%s is the scene', (lines) => {
    expect(metresOff(given(lines))).toBeLessThan(15);
  });

  test.each([
    ['X: 3573878 Y: 5977008', 'Gauß-Krüger'],
    ['Koordinate: 4468503,33 / 5333791,87', 'Gauß-Krüger'],
    ['Koordinaten: H 5333791 R 5410123', 'Gauß-Krüger'],
    ['Koordinaten: 573780 5975061', 'fehlt die Zone'],
    ['Koordinaten: 3.573.878 5.977.008', 'keinen Ort'],
    ['Koordinaten: 35.73878 59.77008', 'keinen Ort'],
    ['Koordinaten: N5391870E1012340', 'keinen Ort'],
    ['Koordinaten: 53.9187', 'keinen Ort'],
    ['Koordinaten: 53.9187 N, 10.1234 W', 'keinen Ort'],
    ['Koordinaten: 53 10', 'keinen Ort'],
  ])('%s is not taken for degrees', (lines, note) => {
    expect(given(lines)).toMatchObject({
      place: undefined,
      notes: [expect.stringContaining(note)],
    });
  });

  test('noughts stand for no coordinates', () => {
    expect(given('Koordinaten: 0.000000, 0.000000')).toMatchObject({ place: undefined, notes: [] });
  });
});

test.each([
  ['23:58', '2026-03-13T23:58:00+01:00'],
  ['14.02 Uhr', '2026-03-14T14:02:00+01:00'],
  ['14:02 14.03.2026', '2026-03-14T14:02:00+01:00'],
  ['2026-03-14T13:02:00Z', '2026-03-14T14:02:00+01:00'],
  ['01.07.2025 14:02', '2025-07-01T14:02:00+02:00'],
  ['31.02.2026 14:02', undefined],
  ['25:61', undefined],
  ['14.03.2026', undefined],
])('the time %s is %s', (time, expected) => {
  expect(read(`Alarmzeit: ${time}`).alarmAt).toBe(expected && Date.parse(expected));
});

test('a place on a motorway keeps its stretch, direction and kilometre', () => {
  const text =
    'Straße: A 7\nAbschnitt: AS Nord > AS Süd\nFahrtrichtung: Süd\nKilometer: 112,5\nOrt: Musterfeld';
  expect(read(text).location).toBe(
    'A 7, AS Nord > AS Süd, Fahrtrichtung Süd, Kilometer 112,5, Musterfeld',
  );
});

test('casualties and hazards reach the message under any label, and a patient named in it does not', () => {
  const text =
    'Stichwort: R10\nAnzahl Verletzte: 9\nGefahren: Chlorgas\nDrucker: 4\n--- Bemerkung ---\nSchwimmbad\nPatient: Person 1\nZufahrt von Norden';
  expect(read(text).message).toBe(
    'Anzahl Verletzte: 9\nGefahren: Chlorgas\nSchwimmbad\nZufahrt von Norden',
  );
});

test('a number of vehicles names none', () => {
  expect(
    callSigns(read('Stichwort: R10\nEinsatzmittel: 3 RTW, 2x NEF, LNA, RTW 7 (14:02)')),
  ).toEqual(['RTW 7']);
});

test('a text that is too long is refused', () => {
  expect(() => read('x'.repeat(20_001))).toThrow('höchstens 20.000 Zeichen');
});

test('a cut, garbled or endless text never throws, nor gives a place abroad', () => {
  const texts = Object.values(alarms).filter((text) => typeof text === 'string');
  const piece = fc
    .tuple(fc.constantFrom(...texts), fc.nat(1500), fc.nat(200))
    .map(([text, from, length]) => text.slice(from % text.length).slice(0, length));
  const garbled = fc.array(fc.oneof(piece, fc.string({ unit: 'binary' })), { maxLength: 12 });
  fc.assert(
    fc.property(garbled, (pieces) => {
      const { place = { lat: 50 }, alarmAt = 0 } = read(pieces.join(''));
      return place.lat > 46 && place.lat < 56 && Number.isInteger(alarmAt);
    }),
    { seed: 18, numRuns: 400 },
  );
  for (const unit of [' ', '-', '\t', ':', 'a:', 'Ort: ', '1', '1,', 'a .', '(', 'X:  ', '|', '\n'])
    for (const head of ['', 'Stichwort: R10\nEinsatzmittel: ', 'Stichwort: R10\nGPS: '])
      expect(read((head + unit.repeat(20_000)).slice(0, 19_999) + 'x').place).toBeUndefined();
});
