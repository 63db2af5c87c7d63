import { expect, test } from 'vitest';
import { bundledPlan } from '../../../main/intake/plans';
import { changeCbrn, warnHospitals } from '../../../shared/coordination/cbrn/commands';
import { decodeHazardNumber } from '../../../shared/coordination/cbrn/hazard-number';
import { draftHospitalWarning } from '../../../shared/coordination/cbrn/wording';
import {
  answerEvac,
  callEvac,
  changeLebe,
  endAlarm,
  receiveMayday,
  releaseYellowZone,
  setHandoverPoint,
} from '../../../shared/coordination/lebe/commands';
import {
  evacRows,
  openMaydays,
  runningEvacs,
  yellowRelease,
} from '../../../shared/coordination/lebe/lebe';
import {
  protectionAdvice,
  readConcentration,
} from '../../../shared/coordination/public-warning/protection';
import { draftSituationReport } from '../../../shared/coordination/situation-report/draft';
import { openItems } from '../../../shared/office/closing/open-items';
import { reminders } from '../../../shared/office/reminders/reminders';
import { SCENE } from '../../../shared/scene/sections/section';
import { Incident, warningsOf } from '../../support/incident';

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

test.each([
  ['33', [/^33 .*entzündbar.*\(verstärkt\)$/], 'Leicht entzündbare Flüssigkeit'],
  ['30', [/^3 .*entzündbar[^(]*$/], undefined],
  ['268', [/^2 Gas/, /^6 Giftig/, /^8 Ätzend/], undefined],
  [
    'x 423',
    [/^X .*Wasser/, /^4 Feststoff/, /^2 Gas/, /^3 .*entzündbar/],
    'Feststoff, auch entzündbar oder selbsterhitzend, bildet mit Wasser entzündbare Gase',
  ],
  ['90', [], 'Umweltgefährdender oder sonstiger gefährlicher Stoff'],
])('the hazard number %s decodes', (number, digits, combination) => {
  const hazards = decodeHazardNumber(number);
  expect(hazards.digits.map(({ digit, meaning }) => `${digit} ${meaning}`)).toEqual(
    digits.map((own) => expect.stringMatching(own)),
  );
  expect(hazards.combination).toBe(combination);
});

test.each(['', '3', '03', '13', '1203', '3X', 'XX33', '303'])(
  '„%s“ is no hazard number',
  (number) => {
    expect(decodeHazardNumber(number)).toBeUndefined();
  },
);

test('a CBRN/E hazard extends the Lagemeldung, and reminds of the hospitals until they are warned', () => {
  const incident = new Incident();
  const reminded = () =>
    reminders(incident.state, incident.now).some(({ text }) => text === 'Kliniken warnen');
  expect(reminded()).toBe(false);
  incident.do(
    1,
    changeCbrn.with({
      hazardNumber: '268',
      unNumber: '1005',
      weather: 'Wind aus West',
      danger: '100 m',
      ownPosition: 'Tor 2',
      approach: 'von Westen',
    }),
  );
  expect(draftSituationReport(incident.state)).toMatchObject({
    situation: expect.stringMatching(
      /^CBRN\/E-Gefahr. Stoff: UN 1005, Gefahrnummer 268. Wetter und Wind: Wind aus West/,
    ),
    measures: 'Gefahrenbereich: 100 m.',
    forces: 'Eigener Standort: Tor 2.',
    requests: expect.stringMatching(/Anfahrt: von Westen. OrgL und LNA/),
  });
  expect(reminded()).toBe(true);
  incident.do(2, warnHospitals.with({ text: draftHospitalWarning(incident.state) }));
  expect(incident.state.lines.at(-1)).toMatchObject({
    to: 'Leitstelle',
    text: expect.stringMatching(/UN 1005.*Giftig.*Ätzend/),
  });
  expect(reminded()).toBe(false);
});

test.each([
  ['2,9', '1', {}, 'inform'],
  ['0,3', '0,1', {}, 'warn'],
  ['4,9', '1', {}, 'warn'],
  ['5', '1', {}, 'evacuate'],
  ['50', '1', { openEnded: false }, 'warn'],
  ['50', '1', { leadTime: false }, 'warn'],
  ['50', '1', { safe: false }, 'warn'],
])('%s at an AGW of %s with %j means: %s', (found, limit, conditions, measure) => {
  const exposure = {
    multiple: readConcentration(found, limit),
    openEnded: true,
    leadTime: true,
    safe: true,
    ...conditions,
  };
  expect(protectionAdvice(bundledPlan('rlp-gefahrstoffe').protection, exposure).measure).toBe(
    measure,
  );
});

test.each([
  ['1.000', '5'],
  ['5', '0'],
  ['5', ''],
  ['viel', '1'],
])('%s over %s gives no advice', (found, limit) => {
  expect(readConcentration(found, limit)).toBeUndefined();
});
