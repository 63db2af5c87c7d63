import { expect, test } from 'vitest';
import { bedBoard } from '../../../../shared/scene/hospitals/beds';
import { NO_DETAILS } from '../../../../shared/scene/patients/record';
import { describeDetails } from '../../../../shared/scene/patients/whereabouts';
import { arrivalsAt } from '../../../../shared/scene/transports/arrivals';
import { Incident } from '../../../support/incident';

function progressOf(vehicle, hospital, ...later) {
  const { state } = new Incident().play([
    { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
    { min: 0, do: 'hospital', name: 'Nord', red: 1, minutes: 30, ...hospital },
    { min: 1, do: 'vehicle', callSign: vehicle },
    { min: 10, do: 'depart', section: 'PA', category: 'red', hospital: 'Nord', vehicle },
    ...later,
  ]);
  return arrivalsAt(state, bedBoard(state)[0])[0].progress;
}

test('a helicopter’s arrival comes from the flight time, and never from the road', () => {
  expect(progressOf('RTW 1', {})).toBe('ab 14:10, RTW 1, an ca. 14:40');
  expect(progressOf('Christoph 12', { flightMinutes: 9 })).toMatch(/an ca. 14:19$/);
  expect(progressOf('Christoph 12', {})).toBe('ab 14:10, Christoph 12, Flugzeit unbekannt');
});

test('a reported arrival takes the place of the expected one', () => {
  const arrived = { min: 33, do: 'vehicle', callSign: 'RTW 1', status: 'at-hospital' };
  expect(progressOf('RTW 1', {}, arrived)).toBe('ab 14:10, RTW 1, an 14:33');
});

test.each([
  ['Verbrennung', ['burns'], 'Verbrennung'],
  ['SHT, verbrennungen 30 %', ['burns', 'ventilation'], 'SHT, verbrennungen 30 %, Beatmung'],
  ['keine Beatmung möglich', ['ventilation'], 'keine Beatmung möglich, Beatmung'],
  ['Kinderwagen-Sturz', ['children'], 'Kinderwagen-Sturz, Kinder'],
])('a need is listed unless the injuries name it: %s', (injuries, needs, expected) => {
  expect(describeDetails({ ...NO_DETAILS, injuries, needs })).toBe(expected);
});
