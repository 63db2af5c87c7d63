import { expect, test } from 'vitest';
import { bundledNames } from '../../../../main/intake/bundled';
import { bundledPlan } from '../../../../main/intake/plans';
import { closeIncident } from '../../../../shared/office/closing/commands';
import { decisionsAndOrders } from '../../../../shared/office/closing/decisions';
import { deviations } from '../../../../shared/office/closing/deviations';
import { deathsOf, estimatedCounts } from '../../../../shared/office/closing/final-figures';
import { draftNarrative } from '../../../../shared/office/closing/narrative';
import { openItems } from '../../../../shared/office/closing/open-items';
import { keyTo } from '../../../../shared/office/documents/key';
import { writeRemarks } from '../../../../shared/scene/incident/commands';
import { giveReason, recordMilestone, writeEntry } from '../../../../shared/scene/logbook/commands';
import { reportCount } from '../../../../shared/scene/situation/commands';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import { Incident } from '../../../support/incident';

function scene({ secured = true } = {}) {
  const incident = new Incident();
  const sectionId = incident.section('PA 1');
  const hospitalId = incident.hospital('Nord', { red: 9, yellow: 9, green: 9 });
  if (secured) incident.do(1, recordMilestone.with({ milestone: 'care-secured', sectionId }));
  const leaves = (category, more) =>
    recordDeparture.with({ sectionId, hospitalId, category, ...more });
  return { incident, sectionId, leaves };
}

const rowsOf = ({ state }) =>
  deviations(state).map(({ lines, ...row }) => ({ lines: lines.length, ...row }));

test('a deviation is listed with its reason, also one given later, and goes when struck', () => {
  const { incident, sectionId, leaves } = scene();
  incident.count(2, sectionId, { yellow: 3 });
  incident.record(5, leaves('yellow', { vehicle: 'KTW 1' }), { reasonFollows: true });
  const lineId = incident.events.at(-1).id;
  expect(rowsOf(incident)).toEqual([
    {
      lines: 1,
      what: 'Abfahrt: 1 GELB mit KTW 1 nach Nord.',
      rule: 'GELB soll mit RTW, NAW oder RTH fahren, nicht mit KTW.',
      reason: '',
    },
  ]);
  incident.do(6, giveReason.with({ lineId, reason: 'Kein RTW frei' }));
  incident.do(7, leaves('yellow', { vehicle: 'KTW 2' }), 'Kein RTW frei');
  expect(rowsOf(incident)).toMatchObject([{ lines: 2, reason: 'Kein RTW frei' }]);
  incident.strike(8, lineId);
  expect(rowsOf(incident)).toMatchObject([{ lines: 1, what: expect.stringContaining('KTW 2') }]);
});

test('a bus is one deviation, however many boarded it one by one', () => {
  const { incident, sectionId, leaves } = scene();
  incident.count(2, sectionId, { green: 5 });
  for (let n = 0; n < 4; n++) incident.do(5, leaves('green', { vehicle: 'Bus 1' }), 'Gehfähig');
  expect(rowsOf(incident)).toMatchObject([
    { lines: 4, what: 'Abfahrt: 4 GRÜN mit Bus 1 nach Nord.', reason: 'Gehfähig' },
  ]);
});

test('a vehicle that turns out to be unfit is a deviation, though it drew no warning', () => {
  const { incident, sectionId, leaves } = scene();
  incident.count(2, sectionId, { red: 1 });
  incident.do(5, leaves('red', { vehicle: 'Sama 7' }));
  expect(rowsOf(incident)).toEqual([]);
  incident.vehicle('Sama 7', 'KTW');
  expect(rowsOf(incident)).toMatchObject([
    { rule: expect.stringContaining('nicht mit KTW'), reason: '' },
  ]);
});

test('transports before the Versorgungssicherheit are listed, once each', () => {
  const early = (options) => {
    const { incident, sectionId, leaves } = scene(options);
    incident.count(2, sectionId, { red: 3, priority: 1 });
    incident.do(5, leaves('red', { priority: true }), 'LNA');
    incident.do(6, leaves('red'), 'Klinik ist nah');
    return rowsOf(incident).filter(({ rule }) => rule.includes('Versorgungssicherheit'));
  };
  expect(early({ secured: true })).toEqual([]);
  expect(early({ secured: false })).toMatchObject([
    {
      what: 'Abfahrt: 1 ROT mit TP.',
      rule: expect.stringContaining('Nicht gesichert: PA 1'),
      reason: 'LNA',
    },
    { what: 'Abfahrt: 1 ROT nach Nord.', reason: 'Klinik ist nah' },
  ]);
});

test('noting the start of transports does not hide that a section was not secure', () => {
  const { incident, sectionId, leaves } = scene({ secured: false });
  incident.count(2, sectionId, { red: 2 });
  incident.do(3, recordMilestone.with({ milestone: 'transports-started' }));
  incident.do(5, leaves('red'));
  expect(rowsOf(incident)).toMatchObject([
    { rule: expect.stringContaining('Um 14:05 war sie für PA 1 nicht vermerkt'), reason: '' },
  ]);
});

test('a question whether a figure was mistyped is no deviation from doctrine', () => {
  const { incident, sectionId } = scene();
  incident.count(2, sectionId, { green: 2 });
  const id = incident.do(3, reportCount.with({ sectionId, counts: { green: 2000 } }), 'Stimmt');
  expect(incident.line(id).deviation.warnings).toMatchObject([{ code: 'leap' }]);
  expect(rowsOf(incident)).toEqual([]);
});

test('decisions and orders are taken out of the routine lines, without those struck through', () => {
  const { incident, sectionId } = scene();
  const write = (minute, kind, text) =>
    incident.do(minute, writeEntry.with({ kind, to: 'PA 1', text }));
  write(2, 'message', 'Lage ruhig');
  write(9, 'order', 'Zelt aufbauen');
  write(4, 'decision', 'Kein Behandlungsplatz');
  incident.strike(10, write(10, 'decision', 'Vertippt'));
  incident.count(11, sectionId, { red: 1 });
  incident.do(12, closeIncident.with({}));
  expect(decisionsAndOrders(incident.state).map(({ text }) => text)).toEqual([
    'Kein Behandlungsplatz',
    'Zelt aufbauen',
  ]);
});

test('those found dead are told from those who died, and an unconfirmed death is an open item', () => {
  const { incident, sectionId } = scene();
  const unconfirmed = () => openItems(incident.state).filter((item) => item.startsWith('Tod '));
  const found = incident.patient(2, 'SE 1', sectionId, 'dead', { physician: false });
  const dying = incident.patient(2, 'SE 2', sectionId, 'red');
  incident.update(9, dying, { triage: { category: 'dead', physician: true } });
  incident.count(10, incident.section('PA 2'), { dead: 2 });
  expect(deathsOf(incident.state)).toMatchObject({
    total: 4,
    foundDead: 3,
    diedInCare: 1,
    unconfirmed: 3,
  });
  expect(unconfirmed()).toEqual(['Tod nicht ärztlich festgestellt: SE 1, 2 ohne Karte']);
  incident.update(11, found, { triage: { category: 'dead', physician: true } });
  incident.play([{ min: 12, do: 'count', section: 'PA 2' }]);
  expect(unconfirmed()).toEqual([]);
});

test('someone who dies on the way is among the dead, and not among those found dead', () => {
  const { incident, sectionId } = scene();
  const patientId = incident.patient(2, 'SE 1', sectionId, 'red');
  incident.send(5, patientId, [...incident.state.hospitals.keys()][0]);
  incident.update(9, patientId, { triage: { category: 'dead', physician: true } });
  expect(deathsOf(incident.state)).toMatchObject({
    total: 1,
    foundDead: 0,
    diedAfterLeaving: 1,
    unconfirmed: 0,
  });
});

test('the estimated part of each category is known, and leaves out those who have a card', () => {
  const incident = new Incident();
  incident.patient(1, 'SE 1', 'scene', 'red');
  incident.count(2, 'scene', { red: 3, green: 5, dead: 1 });
  expect(estimatedCounts(incident.state)).toMatchObject({ red: 2, yellow: 0, green: 5, dead: 1 });
});

test('the draft of the Einsatzverlauf tells the record, and marks an estimate', () => {
  const { incident, sectionId, leaves } = scene();
  incident.do(1, writeEntry.with({ from: 'RTW 1', text: 'Bus umgestürzt.' }));
  incident.count(2, 'scene', { green: 4 });
  incident.count(2, sectionId, { red: 2, white: 1 });
  incident.do(9, leaves('red'));
  expect(draftNarrative(incident.state).split('\n\n')).toEqual([
    'Am 14.03.2026 um 14:00 Uhr begann die Aufzeichnung. Die erste Meldung lautete: „Bus umgestürzt.“ (RTW 1, 14:01 Uhr). Die erste Schätzung um 14:02 Uhr nannte 4 Patienten.',
    'Die Einsatzstelle wurde gegliedert in PA 1. Versorgungssicherheit wurde vermerkt für PA 1 um 14:01 Uhr.',
    'Um 14:09 Uhr wurde 1 Patient in 1 Krankenhaus abtransportiert: 1 ROT.',
    'Die Aufzeichnung zählt insgesamt 6 Patienten (davon 4 geschätzt): 2 ROT, 4 GRÜN. Hinzu kommt 1 Unverletzter. Nach dem letzten Stand der Aufzeichnung noch vor Ort: 5 Patienten (davon 4 geschätzt), nämlich 1 ROT, 4 GRÜN.',
  ]);
});

test('a saved Einsatzverlauf is an open item once the figures have moved on', () => {
  const { incident, sectionId } = scene();
  const outdated = () =>
    openItems(incident.state).filter((item) => item.includes('Einsatzverlauf'));
  incident.count(2, sectionId, { red: 2 });
  incident.do(3, writeRemarks.with({ remarks: draftNarrative(incident.state) }));
  expect(outdated()).toEqual([]);
  incident.count(4, sectionId, { red: 3 });
  expect(outdated()).toEqual([
    'Der Einsatzverlauf ist von 14:03; die Zahlen haben sich seitdem geändert',
  ]);
});

test('the key explains what occurs and nothing else, and names what it does not know', () => {
  const { incident, sectionId } = scene();
  incident.patient(2, 'SE 7', sectionId, 'red');
  const { entries, unknown } = keyTo(
    incident.state,
    'A2: SE 7, ROT, mit RTW vom BHP50 zum XYZ bei 32U NE 6523 7711. Protokoll, Paket',
  );
  expect(entries.map(([term]) => term)).toEqual([
    'ROT',
    'BHP',
    'RTW',
    '32U NE 6523 7711',
    'A2',
    'SE 7',
  ]);
  expect(unknown).toEqual(['XYZ']);
});

test.each(bundledNames('plans'))(
  'the key knows the title, levels and units of the plan %s',
  (name) => {
    const { title, levels } = bundledPlan(name);
    const words = [title, ...levels.flatMap((level) => [level.name, ...Object.keys(level.forces)])];
    expect(keyTo(new Incident().state, words.join(', ')).unknown).toEqual([]);
  },
);
