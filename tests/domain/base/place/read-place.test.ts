import { expect, test } from 'vitest';
import { degreesAndMinutes, utmref } from '../../../../shared/base/place/format-place';
import { kilometresBetween } from '../../../../shared/base/place/place';
import { placeIfAny, readPlace } from '../../../../shared/base/place/read-place';

const SCENE = { lat: 53.9187, lng: 10.1234 };
const metresOff = (text, place = SCENE) => kilometresBetween(readPlace(text), place) * 1000;

test.each([
  '32U NE 7378 7506',
  '32une73787506',
  'UTMREF: 32 U NE 7378 7506',
  'NE 7378 7506',
  '32 U NE 73 78 75 06',
  '32U-NE-7378-7506',
  'NE 7378/7506',
  '32 Uniform November Echo 7378 7506',
  'November Echo 7378 7506',
  '53 Grad 55,12 Minuten Nord 10 Grad 7,4 Minuten Ost',
  '53.9187-10.1234',
  'https://maps.example/@53.9187,10.1234,17z',
  '32U 573780 5975061',
  '53.9187, 10.1234',
  '53.9187,10.1234',
  '53,9187 10,1234',
  '53,9187; 10,1234',
  '53,9187 N 10,1234 O',
  'E 10.1234 N 53.9187',
  'Breite: 53.9187° Länge: 10.1234°',
  'geo:53.9187,10.1234',
  "N 53° 55,12' E 010° 07,40'",
  '53 55.122 10 7.404',
  '53°55\'07.3"N 10°07\'24.2"E',
  '53° 55′ 7,3″ N, 10° 7′ 24,2″ O',
])('%s is read as the scene', (text) => {
  expect(metresOff(text)).toBeLessThan(8);
});

test('south and west are told by a letter or a sign, also within the first degree', () => {
  expect(readPlace("S 0° 30' W 0° 15'")).toEqual({ lat: -0.5, lng: -0.25 });
  expect(readPlace('-0 30 -0 15')).toEqual({ lat: -0.5, lng: -0.25 });
});

test.each([
  ['', 'keine Koordinate'],
  ['Hauptstraße 12, 24', 'keine Koordinate'],
  ['7378 7506', 'zwei Buchstaben'],
  ['3573878 5977008', 'Gauß-Krüger'],
  ['53.9187', 'keine Koordinate'],
  ['0, 0', 'keine Koordinate'],
  ['N 53.9 N 10.1', 'keine Koordinate'],
  ["53° 10° 7' 24", 'keine Koordinate'],
  ['95.1, 10.1', 'keine Koordinate'],
  ['10.1234, 53.9187', 'vertauscht'],
  ["53° 61' 10° 07'", 'unter 60'],
  ['53.5 30 10.5 30', 'Nachkommastellen'],
  ['32U NE 7378 750', 'gleich viele'],
  ['32U NE 737 87505', 'gleich viele'],
  ['32U NE 73 75', '6, 8 oder 10'],
  ['33U NE 7378 7506', 'gibt es in der Zone 33U nicht'],
  ['32T NE 7378 7506', 'gibt es in der Zone 32T nicht'],
  ['32U NO 7378 7506', 'gibt es in der Zone 32U nicht'],
  ['99U NE 7378 7506', 'gibt es in der Zone 99U nicht'],
  ['NL 7378 7506', 'nicht in der Nähe'],
  ['32U 573783 3975057', 'nicht in der Zone 32U'],
  ['32U 973783 5975057', 'nicht in der Zone 32U'],
])('"%s" is refused rather than guessed', (text, reason) => {
  expect(() => readPlace(text)).toThrow(reason);
  expect(placeIfAny(text)).toBeUndefined();
});

test('a place is written as it is spoken', () => {
  expect(utmref(SCENE)).toBe('32U NE 7378 7506');
  expect(degreesAndMinutes(SCENE)).toBe("N 53° 55,12' E 010° 07,40'");
});

test('minutes that round up to sixty become the next degree', () => {
  expect(degreesAndMinutes({ lat: 53.99999, lng: -9.99999 })).toBe("N 54° 00,00' W 010° 00,00'");
});
