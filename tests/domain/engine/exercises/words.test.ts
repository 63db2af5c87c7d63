import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../../main/app-paths';
import { openConflicts } from '../../../../shared/coordination/conflicts/conflicts';
import { readExercise } from '../../../../shared/engine/exercises/exercise';
import { notesOn } from '../../../../shared/engine/exercises/step-notes';
import { stateOf } from '../../../../shared/engine/replay';
import { bedBoard } from '../../../../shared/scene/hospitals/beds';
import { vehiclesOnScene } from '../../../../shared/scene/situation/vehicle-figures';
import { fleet } from '../../../../shared/scene/vehicles/fleet';
import { Incident } from '../../../support/incident';

const stepsOf = (name) =>
  readExercise(readFileSync(appPath('tests/exercises', `${name}.json`), 'utf8')).steps;
const played = (name) => new Incident().play(stepsOf(name));
const arrives = (callSign, extra = {}) => ({ min: 5, do: 'vehicle', callSign, ...extra });

test('a Rettungswagen counts as an RTW', () => {
  expect(vehiclesOnScene(played('rettungswagen').state)).toMatchObject({ rtw: 1, other: 0 });
});

test('one RTW in four spellings is one, and the prefix is noted', () => {
  const steps = stepsOf('ein-rtw-viermal');
  const incident = new Incident().play(steps.slice(0, 3));
  expect(notesOn(incident.state, steps[3])).toEqual([
    expect.stringContaining('Ist „RK Aheim 40-83-04“ dasselbe Fahrzeug wie „40-83-04“?'),
  ]);
  expect(vehiclesOnScene(incident.play(steps.slice(3)).state).rtw).toBe(1);
});

test('another district’s prefix counts for itself, and is asked about until somebody has said', () => {
  const incident = played('ein-rtw-viermal').play([arrives('RK Bstadt 40-83-04')]);
  expect(incident.status.conflicts).toEqual([
    'Dasselbe Fahrzeug? RK Bstadt 40-83-04 und RK Aheim 40-83-04',
  ]);
  const answer = incident.do(6, openConflicts(incident.state)[0].remedies[0].command);
  incident.play([arrives('RK Cdorf 40-83-04', { another: true })]);
  expect([incident.status.conflicts, vehiclesOnScene(incident.state).rtw]).toEqual([[], 3]);

  incident.strike(7, answer);
  incident.do(8, openConflicts(incident.state)[0].remedies[1].command);
  expect(fleet(stateOf(incident.events)).map(({ callSign }) => callSign)).toEqual([
    'RK Aheim 40-83-04',
    'RK Cdorf 40-83-04',
  ]);
});

test('long injuries are kept whole, and the registration stays one that an earlier release reads', () => {
  const [, { injuries }] = stepsOf('verletzung-lang');
  const incident = played('verletzung-lang');
  expect(incident.card('SE 1').details.injuries).toBe(injuries);
  const registration = incident.events.find(({ type }) => type === 'patient-registered/1');
  expect(registration.data.details.injuries).toHaveLength(120);
  incident.play([{ ...stepsOf('verletzung-lang')[1], min: 3, injuries: `${injuries}, Schock` }]);
  expect(incident.card('SE 1').details.injuries).toBe(`${injuries}, Schock`);
});

/** The record as it would be had an earlier release stored these fields. */
function storedAs(incident, type, ...fields) {
  const events = incident.events.filter((event) => event.type === type);
  fields.forEach((some, index) => Object.assign(events[index].data, some));
  return stateOf(incident.events);
}

test('a kind of bed stored under the old reading joins its kind, and its line stays as printed', () => {
  const special = { Schwerbrandverletzte: 2, Keine: 1 };
  const state = storedAs(played('vorschlag'), 'hospital-added/1', { special });
  expect(bedBoard(state).flatMap(({ special }) => special)).toMatchObject([
    { need: 'burns', free: 2 },
  ]);
  expect(state.lines.map(({ text }) => text).join()).toContain('2 Schwerbrandverletzte, 1 Keine');
});

test('a vehicle stored twice and as Sonstige counts by its type, and is offered for joining', () => {
  const incident = new Incident().play([arrives('40-83-04'), arrives('RTW 2', { crew: 2 })]);
  incident.state = storedAs(
    incident,
    'vehicle-added/1',
    { type: 'Rettungswagen' },
    { callSign: '408304' },
  );
  expect(vehiclesOnScene(incident.state)).toMatchObject({ rtw: 2, other: 0 });
  expect(incident.status.conflicts).toEqual(['Doppelt angelegt: 40-83-04']);
  incident.do(6, openConflicts(incident.state)[0].remedies[0].command);
  expect(fleet(stateOf(incident.events))).toMatchObject([
    { callSign: '40-83-04', type: 'RTW', crew: 2 },
  ]);
});
