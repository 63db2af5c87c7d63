import { expect, test } from 'vitest';
import {
  answerEvac,
  callEvac,
  changeLebe,
  endAlarm,
  receiveMayday,
  releaseYellowZone,
  setHandoverPoint,
} from '../../../../shared/coordination/lebe/commands';
import {
  evacRows,
  openMaydays,
  runningEvacs,
  yellowRelease,
} from '../../../../shared/coordination/lebe/lebe';
import { openItems } from '../../../../shared/office/closing/open-items';
import { SCENE } from '../../../../shared/scene/sections/section';
import { Incident, warningsOf } from '../../../support/incident';

test('staging nearer than 1.5 km needs a reason', () => {
  const staging = (stagingKm) => warningsOf(new Incident().try(0, changeLebe.with({ stagingKm })));
  expect(['1,4', '1,5', '2'].map(staging)).toEqual([['staging-too-near'], [], []]);
});

test('the yellow zone is released by both leaders, and an Evac closes it', () => {
  const incident = new Incident();
  expect(incident.try(1, releaseYellowZone.with({ police: '', own: 'OrgL' })).status).toBe(
    'refused',
  );
  incident.do(1, releaseYellowZone.with({ police: 'Polizeiführer', own: 'OrgL' }));
  expect(yellowRelease(incident.state).police).toBe('Polizeiführer');
  incident.do(2, callEvac.with({}));
  expect(yellowRelease(incident.state)).toBeUndefined();
});

test('an Evac tracks each unit, and ends without a reason only once all are out', () => {
  const incident = new Incident();
  const pa = incident.section('PA');
  const point = incident.do(0, setHandoverPoint.with({ name: 'Hinterhof' }));
  const evacId = incident.do(1, callEvac.with({ text: 'Zurück zur Schule', spared: [SCENE.id] }));
  const rows = () =>
    evacRows(incident.state, runningEvacs(incident.state)[0]).map(({ name, acknowledged, out }) => [
      name,
      !!acknowledged,
      !!out,
    ]);
  incident.do(2, answerEvac.with({ evacId, unitId: pa, answer: 'acknowledged' }));
  const out = incident.do(3, answerEvac.with({ evacId, unitId: point, answer: 'out' }));
  expect(rows()).toEqual([
    ['Hinterhof', true, true],
    ['PA', true, false],
  ]);
  expect(incident.try(4, endAlarm.with({ alarmId: evacId })).warnings[0].message).toBe(
    'Noch nicht draußen gemeldet: PA.',
  );
  expect(openItems(incident.state)).toContain('Ein Evac ist nicht beendet');

  incident.strike(4, out);
  expect(rows()[0]).toEqual(['Hinterhof', false, false]);
  for (const unitId of [pa, point])
    incident.do(5, answerEvac.with({ evacId, unitId, answer: 'out' }));
  incident.do(6, endAlarm.with({ alarmId: evacId }));
  expect(runningEvacs(incident.state)).toEqual([]);
});

test('a Mayday needs no words and stays until it is ended', () => {
  const incident = new Incident();
  const alarmId = incident.do(1, receiveMayday.with({}));
  expect(openMaydays(incident.state)).toHaveLength(1);
  incident.do(2, endAlarm.with({ alarmId }));
  expect(openMaydays(incident.state)).toEqual([]);
});
