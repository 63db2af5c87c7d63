import { expect, test } from 'vitest';
import { rowToPoll } from '../../../../shared/scene/situation/poll';
import { rowForDigit, rowsNamed } from '../../../../shared/scene/situation/row-search';
import { Incident } from '../../../support/incident';

const NAMES = ['Schadengebiet', 'PA Süd', 'PA Nord', 'Wagen 3', 'Deck 1', 'Deck 2', 'Deck 12'];

test('the Lagetabelle begins at the row that is due, and never at the estimate beside a section', () => {
  const incident = new Incident();
  const start = (minute) => rowToPoll(incident.state, incident.at(minute))?.section.name;
  incident.count(0, 'scene', { red: 9 });
  expect(start(20)).toBeUndefined();
  incident.section('RMHP Hof');
  expect(start(20)).toBe('RMHP Hof');
  const north = incident.section('PA Nord');
  const south = incident.section('PA Süd');
  incident.count(21, north, { red: 1 });
  expect(start(22)).toBe('PA Süd');
  incident.count(23, south, { red: 1 });
  expect(start(24)).toBe('RMHP Hof');
  incident.play([{ min: 25, do: 'vehicles', section: 'RMHP Hof', rtw: 1 }]);
  incident.count(26, north, { red: 1 });
  expect(start(27)).toBe('PA Süd');
  expect(start(31)).toBe('PA Nord');
});

test('letters find a row by any of its words', () => {
  expect(rowsNamed('sue', NAMES)).toEqual(['PA Süd']);
  expect(rowsNamed('s', NAMES)).toEqual(['Schadengebiet', 'PA Süd']);
  expect(rowsNamed('d2', NAMES)).toEqual(['Deck 2']);
  expect(rowsNamed('drei', NAMES)).toEqual([]);
});

test.each([
  ['süd', '3', 'PA Süd'],
  ['süd ', '3', 'PA Süd'],
  ['wagen', '3', 'Wagen 3'],
  ['wagen 3', '3', 'Wagen 3'],
  ['deck 2', '1', 'Deck 2'],
  ['wagen ', '3', undefined],
  ['deck', '2', undefined],
  ['deck 1', '2', undefined],
  ['pa', '3', undefined],
  ['drei', '3', undefined],
])('a digit is a figure only once the name is settled: „%s“ and %s', (typed, digit, row) => {
  expect(rowForDigit(typed, digit, NAMES)).toBe(row);
});
