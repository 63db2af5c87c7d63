import { expect, test } from 'vitest';
import { kilometresBetween } from '../../../../shared/base/place/place';
import { offersOf } from '../../../../shared/office/alarm/offers';
import { readAlarm } from '../../../../shared/office/alarm/read-alarm';
import { ALARM_NOW } from '../../../support/alarms';
import { Incident } from '../../../support/incident';

// All of these texts are invented.
const read = (...lines) => readAlarm(lines.join('\n'), { now: ALARM_NOW, zone: 'Europe/Berlin' });
const offers = (...lines) => offersOf(new Incident().state, read(...lines), [], ALARM_NOW);
const SCENE = 'Stichwort: MANV 25\nEinsatzort: Deichweg 4, Musterfeld';

test.each([
  'Koordinaten: N 49° 52,123 E 8° 09,456',
  'Koordinaten: N 49 52.123 E 008 09.456',
  'Breite: 49 52.123\nLänge: 8 09.456',
  'Koordinaten: 49 Grad 52,123 Nord 8 Grad 09,456 Ost',
])('the minutes in %s are not taken for degrees', (lines) => {
  const { place } = read(SCENE, lines);
  expect(kilometresBetween(place, { lat: 49.86872, lng: 8.1576 })).toBeLessThan(0.01);
});

test('seconds with a fraction are not taken for degrees', () => {
  const { place } = read(SCENE, `Koordinaten: 51° 12' 50.123" N 7° 05' 10.456" E`);
  expect(kilometresBetween(place, { lat: 51.21392, lng: 7.08624 })).toBeLessThan(0.01);
});

test.each([
  ['13.03. 23:58', '2026-03-13T23:58:00+01:00'],
  ['31.12. 23:58', '2025-12-31T23:58:00+01:00'],
  ['Do, 12. März 2026 14:02', '2026-03-12T14:02:00+01:00'],
  ['12/03/2026 14:02', '2026-03-12T14:02:00+01:00'],
  ['14.03.2026 14.02.05', '2026-03-14T14:02:05+01:00'],
  ['2026-03-14T13:02:00+00:00', '2026-03-14T14:02:00+01:00'],
  ['2026-03-14T14:02:00.250+01:00', '2026-03-14T14:02:00+01:00'],
  ['14.03.2026 13:02 UTC', '2026-03-14T14:02:00+01:00'],
])('the alarm at %s keeps its own day and zone', (time, expected) => {
  expect(read('Datum: 14.03.2026', `Alarmzeit: ${time}`).alarmAt).toBe(Date.parse(expected));
});

test("a clock that is some minutes ahead does not make it yesterday's alarm", () => {
  expect(read('Alarmzeit: 14:12').alarmAt).toBe(Date.parse('2026-03-14T14:12:00+01:00'));
});

test.each(['Bereitstellungsraum', 'Landeplatz', 'Sammelraum', 'Treffpunkt'])(
  'a %s is passed on in the message, and its coordinates are not surely the scene',
  (label) => {
    const line = `${label}: Sportplatz Anderdorf`;
    expect(read(SCENE, line, 'GPS: 54.100, 9.100')).toMatchObject({
      message: line,
      unsure: ['place'],
    });
    expect(read(SCENE, `${label}:`, 'GPS: 54.100, 9.100').place).toBeUndefined();
    expect(read(SCENE, 'Bemerkung: Bus', line).message).toBe(`Bus\n${line}`);
  },
);

test('two addresses are not joined, and the first is in doubt', () => {
  expect(read(SCENE, 'Ort: Anderdorf', 'Straße: Mühlenweg 2')).toMatchObject({
    location: 'Deichweg 4, Musterfeld',
    unsure: ['location'],
  });
});

test.each(['--', 'Mit freundlichen Grüßen'])('the address below "%s" is not the scene', (end) => {
  const mail = ['Stichwort: MANV 25', 'Objekt: Freibad', '', end, '', 'Anschrift: Amtsplatz 1'];
  expect(read(...mail)).toMatchObject({ location: 'Freibad', unsure: [] });
});

test('nothing is ticked in a text with two alarms', () => {
  const { warning, values } = offers('Einsatznummer: 1001', SCENE, '', 'Einsatznummer: 1002');
  expect(warning).toContain('mehrere Alarme');
  expect(values.map(({ ticked }) => ticked)).not.toContain(true);
});

test('a vehicle that is called off is not ticked', () => {
  const { vehicles } = offers(SCENE, 'Einsatzmittel: RTW 1, RTW 2 (abbestellt)');
  expect(vehicles.map(({ ticked }) => ticked)).toEqual([true, false]);
});

test.each([
  [
    'Straße: A 7\nRichtung: Süd\nvon: AS Nord\nnach: AS Mitte\nkm: 98,5\nOrt: Musterfeld',
    'A 7, Richtung Süd, von AS Nord, nach AS Mitte, km 98,5, Musterfeld',
  ],
  ['Objekt: Heim\nMelder: 12/3\nStraße: Deichweg\nNr.: 4', 'Heim, Deichweg 4'],
])('no part of the address is lost in %s', (text, location) => {
  expect(read(text)).toMatchObject({ location, unsure: [] });
});

test.each([
  ['Anfahrt über Ringstraße|Musterfeld|Deichweg 4', 'Deichweg 4, Musterfeld', 'Ringstraße'],
  ['Brand Supermarkt|Musterfeld|Deichweg 4', 'Deichweg 4, Musterfeld', 'Supermarkt'],
  ['Parkplatz|Deichweg 4|25123 Musterfeld', 'Deichweg 4, 25123 Musterfeld', 'Parkplatz'],
  ['Musterfeld|Unter den Eichen 5|Person auf Gehweg', 'Unter den Eichen 5, Musterfeld', 'Gehweg'],
  ['Explosion|Deichweg 4', 'Deichweg 4', 'Explosion'],
  ['Musterfeld|Deichweg|4|viele Verletzte', 'Deichweg 4, Musterfeld', 'Verletzte'],
  ['Deichweg 4|Treffpunkt Kirche|20 Verletzte', 'Deichweg 4', 'Kirche\n20 Verletzte'],
])("a pager's %s gives the street, and keeps the rest", (fields, location, kept) => {
  expect(read(`MANV 25|${fields}`)).toMatchObject({
    location,
    message: expect.stringContaining(kept),
  });
});
