import { expect, test } from 'vitest';
import { reportUnit } from '../../../../shared/coordination/alerting/commands';
import { vehicleDoubts } from '../../../../shared/coordination/alerting/vehicle-doubts';
import { evidentTime } from '../../../../shared/scene/logbook/milestones';
import { reportCount, reportVehicles } from '../../../../shared/scene/situation/commands';
import { pastQuarters, quarterlyCourse } from '../../../../shared/scene/situation/course';
import {
  describeMismatch,
  presentSituation,
  situationAt,
} from '../../../../shared/scene/situation/figures';
import { dueForPoll } from '../../../../shared/scene/situation/poll';
import {
  ON_THE_WAY,
  sumVehicles,
  vehicleFigures,
} from '../../../../shared/scene/situation/vehicle-figures';
import { busCrash } from '../../../support/bus-crash';
import { Incident, warningsOf } from '../../../support/incident';

test('a figure is the count that was true last, not the one typed last', () => {
  const { incident, pa } = busCrash();
  incident.count(20, pa, { red: 3 });
  incident.count(10, pa, { red: 7 });
  expect(incident.status.onScene.red).toBe(3);
});

test('only those who left after the count are taken off it', () => {
  const { incident, pa, kiel } = busCrash();
  incident.depart(5, pa, 'red', kiel);
  incident.depart(15, pa, 'red', kiel, { priority: true });
  incident.count(10, pa, { red: 3, priority: 2 });
  expect(incident.status).toMatchObject({
    patients: 4,
    onScene: { red: 2, priority: 1 },
    transported: { red: 2 },
  });
});

test('a departure that the count did not cover is a mismatch, and never a negative figure', () => {
  const { incident, pa, kiel } = busCrash();
  incident.count(1, pa, { red: 1 });
  incident.depart(2, pa, 'red', kiel);
  incident.depart(3, pa, 'red', kiel);
  expect(incident.status).toMatchObject({ patients: 2, onScene: { red: 0 } });
  expect(describeMismatch(presentSituation(incident.state).rows[1])).toBe(
    '1 ROT mehr abgegangen als gemeldet',
  );
});

test('TP is part of ROT', () => {
  const { incident, pa, kiel } = busCrash();
  expect(
    incident.try(1, reportCount.with({ sectionId: pa, counts: { red: 1, priority: 2 } })).field,
  ).toBe('priority');
  incident.count(1, pa, { red: 1, priority: 1 });
  expect(incident.status.patients).toBe(1);
  incident.depart(2, pa, 'red', kiel);
  expect(incident.status.onScene.priority).toBe(0);
});

test('the estimate and BLAU count as patients; the dead and the unhurt do not', () => {
  const { incident, pa } = busCrash();
  incident.count(1, 'scene', { green: 4 });
  incident.count(1, pa, { blue: 1, dead: 2, white: 30 });
  expect(incident.status.patients).toBe(5);
});

test('striking a count brings the one before it back', () => {
  const { incident, pa } = busCrash();
  incident.count(1, pa, { green: 5 });
  incident.strike(3, incident.count(2, pa, { green: 55 }));
  expect(incident.status.onScene.green).toBe(5);
});

test('a figure older than the last full quarter hour is due', () => {
  const { incident, pa } = busCrash();
  const due = (minute) => dueForPoll(incident.state, incident.at(minute)).map(({ name }) => name);
  expect(due(1)).toEqual(['PA Bus']);
  incident.count(14, pa, { red: 1 });
  incident.count(14, 'scene', { green: 1 });
  expect(due(14.9)).toEqual([]);
  expect(due(15)).toEqual(['Schadengebiet', 'PA Bus']);
  incident.count(15, 'scene', {});
  incident.count(15, pa, { red: 1 });
  expect(due(29)).toEqual([]);
  expect(due(30)).toEqual(['PA Bus']);
});

test('each past quarter hour can be looked up, with what was entered late', () => {
  const { incident, pa, kiel } = busCrash();
  incident.count(20, pa, { red: 4 });
  incident.depart(40, pa, 'red', kiel);
  incident.count(10, pa, { red: 2 });
  expect(pastQuarters(incident.state, incident.at(50))).toEqual(
    [0, 15, 30, 45].map((minute) => incident.at(minute)),
  );
  expect(situationAt(incident.state, incident.at(15)).onScene.red).toBe(2);
  expect(
    quarterlyCourse(incident.state, incident.at(50)).map(({ onScene }) => onScene.red),
  ).toEqual([2, 4, 3]);
});

test('vehicles waiting and on the way add up', () => {
  const incident = new Incident();
  incident.do(
    1,
    reportVehicles.with({ placeId: incident.section('RMHP Hof'), vehicles: { rtw: 2 } }),
  );
  incident.do(1, reportVehicles.with({ placeId: ON_THE_WAY, vehicles: { rtw: 3, nef: 1 } }));
  expect(sumVehicles(vehicleFigures(incident.state))).toMatchObject({ rtw: 5, nef: 1, ktw: 0 });
});

test('a time long before the incident, and a leap in a count, are asked about', () => {
  const { incident, pa } = busCrash();
  const count = (counts) => reportCount.with({ sectionId: pa, counts });
  expect(warningsOf(incident.try(-23 * 60, count({ red: 1 })))).toEqual(['before-the-incident']);
  expect(warningsOf(incident.try(1, count({ yellow: 611 })))).toEqual(['leap']);
});

test('a special bed is no longer asked for once its patient has left', () => {
  const { incident, pa, kiel } = busCrash();
  incident.count(1, pa, { red: 2 }, { special: { burns: 2 } });
  incident.depart(2, pa, 'red', kiel, { needs: ['burns'] });
  expect(presentSituation(incident.state).rows[1].special).toEqual({ burns: 1 });
});

test('special beds are asked for from the first word of them until the section has emptied', () => {
  const { incident, pa, kiel } = busCrash();
  const special = { neurosurgery: 2 };
  const asked = () => presentSituation(incident.state).rows.at(-1).special;
  incident.count(1, pa, {}, { special });
  expect(asked()).toEqual(special);
  incident.count(2, pa, { red: 1 }, { special });
  incident.depart(3, pa, 'red', kiel);
  expect(asked()).toEqual({});
  incident.count(4, pa, {}, { special });
  expect(asked()).toEqual({});
});

test('the milestones of transport take their time from the departures', () => {
  const { incident, pa, kiel } = busCrash();
  expect(evidentTime(incident.state, 'transports-started')).toBeUndefined();
  for (const minute of [12, 10, 30]) incident.depart(minute, pa, 'red', kiel);
  expect(evidentTime(incident.state, 'transports-started')).toBe(incident.at(10));
  expect(evidentTime(incident.state, 'last-transport')).toBe(incident.at(30));
});

test('vehicles that the figures do not follow are named beside the Transportsicherheit', () => {
  const { incident, pa, kiel } = busCrash();
  const placeId = incident.section('RMHP');
  incident.vehicle('RTW 1', 'RTW', { status: 'waiting', sectionId: placeId });
  incident.do(1, reportVehicles.with({ placeId, vehicles: { rtw: 1 } }));
  expect(vehicleDoubts(incident.state)).toEqual([]);
  incident.depart(2, pa, 'red', kiel, { vehicle: 'RTW 1' });
  incident.do(3, reportUnit.with({ unit: 'RTW', alerted: 9 }));
  expect(vehicleDoubts(incident.state)).toEqual([
    'RMHP ist von Hand gezählt. Laut Rettungsmittelübersicht: keine.',
    'Für die Stufe sind weitere 7 RTW alarmiert und hier nicht mitgezählt.',
  ]);
});
