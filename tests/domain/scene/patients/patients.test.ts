import { expect, test } from 'vitest';
import { openItems } from '../../../../shared/office/closing/open-items';
import { arrange } from '../../../../shared/scene/arrangements/commands';
import { spellCard } from '../../../../shared/scene/patients/card';
import {
  joinRecords,
  registerPatient,
  releasePatient,
  updatePatient,
} from '../../../../shared/scene/patients/commands';
import { inCare } from '../../../../shared/scene/patients/in-care';
import { describeTriage, ofKind } from '../../../../shared/scene/patients/record';
import {
  cameFrom,
  searchPatients,
  whereabouts,
} from '../../../../shared/scene/patients/whereabouts';
import { chooseBasis, moveCount } from '../../../../shared/scene/situation/commands';
import { describeBasis, forensicsHint } from '../../../../shared/scene/situation/figures';
import { identifyTransport, recordDeparture } from '../../../../shared/scene/transports/commands';
import { warningsOf } from '../../../support/incident';
import { scene } from '../../../support/two-sections';

test.each(['SE245', 'se 245', 'SE-245', ' SE 0245 ', 'SEß245'])('%s is the card SE 245', (card) => {
  const { incident, pa } = scene();
  incident.patient(1, 'SE 245', pa, 'red');
  expect(incident.card(card).label).toBe('SE 245');
  const again = incident.try(
    2,
    registerPatient.with({ card, sectionId: pa, triage: { category: 'red' } }),
  );
  expect(again.message).toBe('Die Karte ist schon erfasst: SE 245, PA.');
  expect(incident.status.patients).toBe(1);
});

test('other numbers and prefixes are other cards', () => {
  const { incident, pa } = scene();
  incident.patient(1, spellCard('se245'), pa, 'red');
  expect(['SE 2450', 'RD 245', '245'].map((card) => incident.card(card))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(searchPatients(incident.state, '245').map(({ label }) => label)).toEqual(['SE 245']);
});

test('the whole triage history is kept, and the latest by its time holds', () => {
  const { incident, pa } = scene();
  const id = incident.patient(1, 'SE 1', pa, 'yellow', { physician: false, contaminated: true });
  incident.update(20, id, { triage: { category: 'red', priority: true, physician: true } });
  incident.update(10, id, { triage: { category: 'dead' } });
  expect(
    ofKind(incident.card('SE 1').history, 'triaged').map(({ triage }) => describeTriage(triage)),
  ).toEqual(['GELB K (Vorsichtung)', 'SCHWARZ (Vorsichtung, vorläufig)', 'ROT TP (Sichtung)']);
  expect(incident.status.onScene).toMatchObject({ red: 1, priority: 1, yellow: 0, dead: 0 });
});

test('TP, BLAU and WEISS need a physician, BLAU the release of the LNA, and WEISS no K', () => {
  const { incident, pa } = scene();
  const tryTriage = (triage) =>
    incident.try(5, registerPatient.with({ card: '', sectionId: pa, triage }));
  expect(warningsOf(tryTriage({ category: 'red', priority: true }))).toEqual(['physician-only']);
  expect(warningsOf(tryTriage({ category: 'white', physician: true, contaminated: true }))).toEqual(
    ['white-contaminated'],
  );
  expect(warningsOf(tryTriage({ category: 'blue', physician: true }))).toEqual([
    'blue-not-released',
  ]);
  expect(tryTriage({ category: 'yellow', priority: true }).status).toBe('refused');
  incident.do(4, arrange.with({ blueReleased: true }));
  expect(tryTriage({ category: 'blue', physician: true }).status).toBe('accepted');
});

test('someone not yet triaged is in no category, and is not forgotten', () => {
  const { incident, pa } = scene();
  incident.patient(1, 'SE 1', pa, null);
  expect(incident.status).toMatchObject({ patients: 0, untriaged: 1, onScene: { white: 0 } });
  expect(openItems(incident.state)).toContain('SE 1 ist nicht gesichtet');
});

test('after a new card, both numbers find the one person', () => {
  const { incident, pa } = scene();
  incident.update(5, incident.patient(1, 'SE 1', pa, 'red'), { newCard: 'SE 900' });
  expect(incident.card('SE 1')).toBe(incident.card('SE 900'));
  expect(incident.card('SE 1').label).toBe('SE 900');
  expect(
    incident.try(
      6,
      updatePatient.with({ patientId: incident.patient(6, 'SE 2', pa, 'red'), newCard: 'se1' }),
    ).field,
  ).toBe('newCard');
});

test('two records of one person count once when joined, and twice again when that is struck', () => {
  const { incident, pa, bhp } = scene();
  const intoId = incident.patient(1, 'SE 1', pa, 'yellow');
  const patientId = incident.patient(9, 'RD 7', bhp, 'red', { needs: ['burns'] });
  const join = incident.do(10, joinRecords.with({ patientId, intoId }));
  expect(incident.status).toMatchObject({ patients: 1, onScene: { red: 1, yellow: 0 } });
  expect(incident.card('RD 7')).toMatchObject({
    label: 'SE 1',
    sectionId: bhp,
    details: { needs: ['burns'] },
  });
  incident.strike(11, join);
  expect(incident.status.patients).toBe(2);
});

test('a count holds over the records until the crew switches; they are never added', () => {
  const { incident, pa, row } = scene();
  incident.patient(1, 'SE 1', pa, 'red');
  incident.count(2, pa, { red: 1 }, { confirmsRecords: true });
  expect(row().basis).toBe('records');
  incident.count(3, pa, { red: 3 });
  incident.patient(4, 'SE 2', pa, 'red');
  expect([incident.status.patients, describeBasis(row())]).toEqual([3, '2 mit Karte']);
  incident.do(5, chooseBasis.with({ sectionId: pa, basis: 'records' }));
  expect([incident.status.patients, describeBasis(row())]).toEqual([2, 'nach Karten']);
  incident.count(6, pa, { red: 5 });
  expect(incident.status.patients).toBe(5);
});

test('a move after the counts takes one off the first section and adds one to the second', () => {
  const { incident, pa, bhp, row } = scene();
  const id = incident.patient(1, 'SE 1', pa, 'red');
  incident.count(2, pa, { red: 3 });
  incident.count(2, bhp, { red: 1 });
  incident.update(3, id, { sectionId: bhp });
  incident.do(4, moveCount.with({ fromId: pa, toId: bhp, category: 'red', count: 1 }));
  expect([row(1).counts.red, row(2).counts.red]).toEqual([1, 3]);
});

test('someone who leaves a section of records without a card is not counted twice', () => {
  const { incident, pa, kiel } = scene();
  const patientId = incident.patient(1, 'SE 1', pa, 'red');
  const departureId = incident.depart(2, pa, 'red', kiel);
  expect(incident.status).toMatchObject({ patients: 1, onScene: { red: 0 } });
  incident.do(3, identifyTransport.with({ departureId, patientId }));
  expect(incident.status.patients).toBe(1);
  expect(whereabouts(incident.state, incident.card('SE 1'))).toBe('Kiel, ab 14:02');
});

test('a second departure of one patient is refused and changes nothing', () => {
  const { incident, pa, kiel } = scene();
  const id = incident.patient(1, 'SE 1', pa, 'red');
  incident.send(5, id, kiel, 'RTW 1');
  const before = incident.status;
  expect(
    incident.try(3, recordDeparture.with({ patientIds: [id], hospitalId: kiel }), 'LNA').message,
  ).toBe('SE 1 ist nicht mehr vor Ort: Kiel, ab 14:05 mit RTW 1.');
  expect(incident.status).toEqual(before);
});

test('Betreuung knows who came from where, and those who left stay in the totals', () => {
  const { incident, pa } = scene();
  const patientId = incident.patient(1, 'SE 1', pa, 'green');
  incident.update(2, patientId, { sectionId: incident.section('Betreuung') });
  incident.do(3, releasePatient.with({ patientId, how: 'discharged' }));
  expect(inCare(incident.state).map((patient) => cameFrom(incident.state, patient))).toEqual([
    'PA',
  ]);
  expect(incident.status).toMatchObject({
    patients: 1,
    onScene: { green: 0 },
    released: { green: 1 },
  });
});

test('forensic medicine comes into question from 4 ROT or GELB with 2 dead, handed over or not', () => {
  const { incident, pa } = scene();
  const hinted = (minute, counts) => (
    incident.count(minute, pa, counts),
    forensicsHint(incident.state) !== ''
  );
  expect([
    hinted(1, { red: 3, dead: 2 }),
    hinted(2, { red: 4, dead: 1 }),
    hinted(3, { red: 1, yellow: 3, dead: 2 }),
  ]).toEqual([false, false, true]);
  incident.do(4, moveCount.with({ fromId: pa, how: 'police', category: 'dead', count: 2 }));
  expect(forensicsHint(incident.state)).toContain('2 Verstorbene');
});
