import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import { declaredLevel } from '../../../../shared/coordination/alerting/alerting';
import { declareLevel } from '../../../../shared/coordination/alerting/commands';
import { stepSchema } from '../../../../shared/engine/exercises/exercise';
import { commandsOf } from '../../../../shared/engine/exercises/step-command';
import { vehicleFinder } from '../../../../shared/office/alarm/call-signs';
import { takeAlarm } from '../../../../shared/office/alarm/commands';
import { levelOfKeyword } from '../../../../shared/office/alarm/keyword-level';
import { acceptance, offersOf } from '../../../../shared/office/alarm/offers';
import { readAlarm } from '../../../../shared/office/alarm/read-alarm';
import { changeDetails } from '../../../../shared/scene/incident/commands';
import { incidentPlace } from '../../../../shared/scene/incident/incident';
import { openOrders } from '../../../../shared/scene/logbook/orders';
import { fleet } from '../../../../shared/scene/vehicles/fleet';
import { SECTIONS } from '../../../support/alarms';
import { Incident } from '../../../support/incident';

const MASTER = [{ callSign: 'RTW 40/83/4', type: 'RTW', crew: 2, module: '' }];

function offered(incident, text = SECTIONS, minute = 5) {
  const now = incident.at(minute);
  const alarm = readAlarm(text, { now, zone: 'Europe/Berlin' });
  const offers = offersOf(incident.state, alarm, MASTER, now);
  const ticked = <One>(list: readonly One[]) => list.filter((one) => one.ticked);
  const accepted = { values: ticked(offers.values), vehicles: ticked(offers.vehicles) };
  return { ...offers, accepted, command: takeAlarm.with(acceptance(alarm, offers)) };
}

test('what is ticked is taken in one step, and the level and the fire engine are left to the crew', () => {
  const incident = new Incident();
  const { command, values, vehicles } = offered(incident);
  expect(values.at(-1)).toMatchObject({ key: 'level', value: 'R30', ticked: false });
  expect(vehicles.at(-1)).toMatchObject({ vehicle: { type: 'Sonstige' }, ticked: false });
  incident.do(5, command);

  const { state } = incident;
  const alarmAt = incident.at(2) + 11_000;
  expect(state.details).toMatchObject({ keyword: 'MANV 25 Busunfall', alarmAt });
  expect(incidentPlace(state)).toEqual({ lat: 53.9187, lng: 10.1234 });
  expect(declaredLevel(state)).toBeUndefined();
  expect(fleet(state)).toMatchObject([
    { callSign: 'RTW 40/83/4', type: 'RTW', crew: 2, now: { status: 'alerted', at: alarmAt } },
    { callSign: 'Rettung Nordkreis 40-82-01', type: 'NEF', now: { status: 'alerted' } },
  ]);
  expect(JSON.stringify(incident.events)).not.toMatch(/Anrufer 1|Gartenweg|998877/);
});

test('the same alarm again adds nothing and counts no vehicle twice', () => {
  const incident = new Incident();
  const first = offered(incident).command;
  incident.do(5, first);
  const again = offered(incident);
  expect(again.accepted).toEqual({ values: [], vehicles: [] });
  expect(incident.try(6, again.command)).toMatchObject({
    message: 'Es ist nichts Neues ausgewählt.',
  });
  incident.do(6, first);
  expect(fleet(incident.state)).toHaveLength(2);
});

test('what the crew has typed is replaced only if they tick it', () => {
  const incident = new Incident();
  incident.do(1, changeDetails.with({ location: 'Schulhof' }));
  expect(offered(incident).values[1]).toMatchObject({ ticked: false, doubt: 'Bisher: Schulhof' });
});

test("another incident's alarm, or an old one, comes with a warning and no tick", () => {
  const other = new Incident();
  other.do(1, changeDetails.with({ dispatchNumber: '4711' }));
  for (const [incident, warning] of [
    [other, 'Leitstellen-Nr. 4711'],
    [new Incident('2026-03-17T14:00:00+01:00'), '3 Tage alt'],
  ])
    expect(offered(incident)).toMatchObject({
      warning: expect.stringContaining(warning),
      accepted: { values: [], vehicles: [] },
    });
});

test('an unsure address and a time ahead are not ticked', () => {
  const { accepted } = offered(
    new Incident(),
    'Alarmzeit: 14.03.2026 16:00\nMelder: Anrufer 1\nStraße: Gartenweg 3',
  );
  expect(accepted.values).toEqual([]);
});

test('a level is offered only if it is higher, and taking it requests nothing of the Leitstelle', () => {
  const incident = new Incident();
  incident.do(1, declareLevel.with({ level: 'R10' }));
  incident.do(5, takeAlarm.with({ level: offered(incident).values.at(-1).value }));
  expect([declaredLevel(incident.state), openOrders(incident.state)]).toEqual(['R30', []]);
  expect(offered(incident, 'Stichwort: R20').values.map(({ key }) => key)).toEqual(['keyword']);
});

test.each([
  ['rkish', 'R 20 Verkehrsunfall', 'R20'],
  ['rkish', 'R100', 'R100'],
  ['rkish', 'MANV 10-15', 'R15'],
  ['rkish', 'MANV 2', undefined],
  ['rkish', 'Feuer auf der B 5', undefined],
  ['bochum', 'ManV25', 'MANV 25'],
  ['bochum', 'R10', undefined],
  ['rheinhessen', 'Gesundheit Alarmstufe 3', '3'],
  ['rheinhessen', 'B 3 Wohnhaus', undefined],
])('in the plan %s, %s suggests %s', (plan, keyword, level) => {
  expect(levelOfKeyword(bundledPlan(plan), keyword)?.name).toBe(level);
});

test('a call sign means a known vehicle only if it can mean no other', () => {
  const known = ['Rettung Nord 40-83-04', 'Rettung Süd 40-83-04', 'RTW 41/83/1', 'RTW 1'];
  const meant = (callSign) =>
    vehicleFinder(known.map((callSign) => ({ callSign })))(callSign)?.callSign;
  expect(
    [
      'Nord 40/83/04',
      '40-83-04',
      'Florian West 40-83-04',
      'Rettung Nord 41-83-01',
      'NEF 1',
      '1',
    ].map(meant),
  ).toEqual(['Rettung Nord 40-83-04', undefined, undefined, 'RTW 41/83/1', undefined, undefined]);
});

test('an exercise can hold an alarm', () => {
  const incident = new Incident();
  const step = stepSchema.parse({
    do: 'alarm',
    min: 1,
    keyword: 'R20',
    vehicles: ['40-83-04', 'Zug 1'],
  });
  for (const command of commandsOf(() => incident.state, step)) incident.do(1, command);
  expect(incident.state.details.keyword).toBe('R20');
  expect(fleet(incident.state).map(({ type, now }) => [type, now.status])).toEqual([
    ['RTW', 'alerted'],
    ['Sonstige', 'alerted'],
  ]);
});
