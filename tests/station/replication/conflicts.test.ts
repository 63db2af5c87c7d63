import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readIncident } from '../../../main/storage/read-incident';
import { unpack } from '../../../main/storage/wire-event';
import { acceptConflict } from '../../../shared/coordination/conflicts/commands';
import { handOverTask } from '../../../shared/coordination/roster/commands';
import { holderOf } from '../../../shared/coordination/roster/roster';
import { forbids } from '../../../shared/engine/access/rights';
import { closeIncident } from '../../../shared/office/closing/commands';
import { incidentStatus } from '../../../shared/office/exports/status';
import { addHospital, allotBeds } from '../../../shared/scene/hospitals/commands';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { patientByCard } from '../../../shared/scene/patients/patients';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { formSection } from '../../../shared/scene/sections/commands';
import { moveCount, reportCount } from '../../../shared/scene/situation/commands';
import { figureOf } from '../../../shared/scene/situation/figures';
import { recordDeparture, redirectTransport } from '../../../shared/scene/transports/commands';
import { addVehicle, reportVehicleStatus } from '../../../shared/scene/vehicles/commands';
import { scratchFolder } from '../../support/processes';
import { copiesIn, exchange, pictureOf } from '../../support/stations';

const PA = { name: 'PA', kind: 'patientenablage' };
const titles = (copy) => copy.conflicts.map(({ title }) => title);

/** Two ELW that know a section with 5 ROT and two hospitals, and have then lost their link. */
function scene() {
  const folder = scratchFolder();
  const copies = copiesIn(folder, 2);
  const [a, b] = copies;
  const sectionId = a.do(formSection.with(PA));
  a.do(reportCount.with({ sectionId, counts: { red: 5 } }));
  const kiel = a.do(addHospital.with({ name: 'Kiel', red: 1 }));
  const heide = a.do(addHospital.with({ name: 'Heide', red: 9 }));
  exchange(a, b);
  return {
    a,
    b,
    sectionId,
    kiel,
    heide,
    depart: (hospitalId, extra = {}) =>
      recordDeparture.with({ sectionId, category: 'red', hospitalId, ...extra }),
    register: (category, extra = {}) =>
      registerPatient.with({ card: 'SE 1', sectionId, triage: { category }, ...extra }),
    /** Restores the link, and returns the conflicts that both then show. */
    meet() {
      exchange(a, b);
      expect(pictureOf(b.state)).toEqual(pictureOf(a.state));
      return titles(a);
    },
    [Symbol.dispose]() {
      copies[Symbol.dispose]();
      folder[Symbol.dispose]();
    },
  };
}

test('the last bed given twice is a conflict, which one redirection clears for both', () => {
  using elw = scene();
  elw.a.do(elw.depart(elw.kiel));
  const departureId = elw.b.do(elw.depart(elw.kiel));
  expect(elw.meet()).toEqual(['Bett doppelt vergeben: Kiel, ROT']);
  elw.b.do(redirectTransport.with({ departureId, hospitalId: elw.heide }));
  expect(elw.meet()).toEqual([]);
});

test('knowing overbooking is no conflict, and an acceptance covers only what its author saw', () => {
  using elw = scene();
  const { a, b, kiel, sectionId } = elw;
  a.do(elw.depart(kiel));
  elw.meet();
  b.do(elw.depart(kiel));
  expect(elw.meet()).toEqual([]);

  a.do(allotBeds.with({ hospitalId: kiel, sectionId, category: 'red', count: 1 }));
  b.do(elw.depart(kiel));
  a.do(elw.depart(kiel));
  elw.meet();
  a.do(acceptConflict.with({ key: a.conflicts[0].key }));
  expect(elw.meet()).toEqual([]);
  a.do(elw.depart(kiel));
  b.do(elw.depart(kiel));
  expect(elw.meet()).toHaveLength(1);
});

test('a card registered twice is joined, and of its two triages the more urgent holds until one is chosen', () => {
  using elw = scene();
  elw.a.do(elw.register('red'));
  elw.b.do(elw.register('green', { card: 'se-1' }));
  expect(elw.meet()).toEqual(['Karte doppelt erfasst: SE 1']);
  elw.b.do(elw.b.conflicts[0].remedies[0].command);
  expect(elw.meet()).toEqual(['Verschieden gesichtet: SE 1']);
  expect(patientByCard(elw.a.state, 'SE 1').triage.category).toBe('red');
  elw.a.do(elw.a.conflicts[0].remedies[1].command);
  expect(elw.meet()).toEqual([]);
  expect(patientByCard(elw.b.state, 'SE 1').triage.category).toBe('green');
});

test.each([
  [['red'], ['yellow', 'green'], 'red'],
  [['green'], ['red'], 'red'],
  [['red', 'green'], ['yellow'], 'yellow'],
  [['blue'], ['dead'], 'blue'],
])('triaged %j here and %j there, %s holds', (here, there, holding) => {
  using elw = scene();
  const patientId = elw.a.do(elw.register('yellow'));
  elw.meet();
  for (const category of here) elw.a.do(updatePatient.with({ patientId, triage: { category } }));
  for (const category of there) elw.b.do(updatePatient.with({ patientId, triage: { category } }));
  expect(elw.meet()).toEqual(['Verschieden gesichtet: SE 1']);
  expect(patientByCard(elw.a.state, 'SE 1').triage.category).toBe(holding);
});

test('one vehicle and one patient sent twice are conflicts until a departure is struck', () => {
  using elw = scene();
  const patientIds = [elw.a.do(elw.register('red'))];
  elw.meet();
  elw.a.do(recordDeparture.with({ patientIds, hospitalId: elw.kiel, vehicle: '40-83-01' }));
  const lineId = elw.b.do(
    recordDeparture.with({ patientIds, hospitalId: elw.heide, vehicle: '40/83/01' }),
  );
  expect(elw.meet()).toEqual(['Fahrzeug doppelt eingesetzt: 40-83-01', 'Zweimal abgefahren: SE 1']);
  elw.a.do(strikeLine.with({ lineId, reason: 'fährt nach Kiel' }));
  expect(elw.meet()).toEqual([]);
});

test('what was created on both sides is joined with all that refers to it, and no number changes', () => {
  using elw = scene();
  const { a, b } = elw;
  for (const [copy, green] of [
    [a, 4],
    [b, 6],
  ]) {
    const sectionId = copy.do(formSection.with({ ...PA, name: 'PA Süd' }));
    const hospitalId = copy.do(addHospital.with({ name: 'Itzehoe', green: 5 }));
    copy.do(addVehicle.with({ callSign: 'RTW 1', type: 'RTW', report: { status: 'waiting' } }));
    copy.do(reportCount.with({ sectionId, counts: { green } }));
    copy.do(recordDeparture.with({ sectionId, category: 'green', hospitalId }));
  }
  const numbers = (copy) => copy.state.lines.map(({ id, number }) => [id, number]);
  const spoken = [...numbers(a), ...numbers(b)];
  expect(elw.meet()).toEqual([
    'Doppelt angelegt: Abschnitt PA Süd',
    'Doppelt angelegt: Itzehoe',
    'Doppelt angelegt: RTW 1',
  ]);
  for (const copy of [a, b])
    for (const { remedies } of copy.conflicts) copy.do(remedies[0].command);
  expect(elw.meet()).toEqual([]);

  const { onScene, hospitals } = incidentStatus(a.state);
  expect([onScene.green, hospitals.length, hospitals[2].free.green]).toEqual([5, 3, 3]);
  expect(numbers(b)).toEqual(expect.arrayContaining(spoken));
  expect(pictureOf(readIncident(a.path).state)).toEqual(pictureOf(a.state));
});

test('a station is warned in a task that it does not hold, and can take it over with a reason', () => {
  using elw = scene();
  const { a, b } = elw;
  const capacity = (name) => addHospital.with({ name });
  expect(b.try(capacity('Husum')).warnings[0].message).toMatch(/Transportorganisation führt ELW 1/);
  expect(a.try(handOverTask.with({ task: 'transport', stationId: 'b' })).status).toBe('saved');
  elw.meet();
  expect(holderOf(a.state, 'loading-zone')).toBe('b');
  expect([a.try(capacity('Husum')).status, b.try(capacity('Husum')).status]).toEqual([
    'needs-reason',
    'saved',
  ]);

  const takeOver = (stationId) => handOverTask.with({ task: 'loading-zone', stationId });
  expect(a.try(takeOver('a')).status).toBe('needs-reason');
  a.do(takeOver('a'));
  b.do(takeOver('b'));
  expect(elw.meet()).toEqual(['Doppelt vergeben: Ladezone']);
  a.do(takeOver('a'));
  expect(elw.meet()).toEqual([]);
});

test('an entry handed to two stations counts once, and both numbers stay', () => {
  using elw = scene();
  for (const copy of [elw.a, elw.b]) copy.do(elw.depart(elw.heide), 'same');
  expect(elw.meet()).toEqual([]);
  expect(incidentStatus(elw.a.state).transported.red).toBe(1);
  expect(elw.a.state.lines.at(-1).text).toMatch(/^A\d+ wurde doppelt übermittelt/);
});

test('an erasure also takes the names that another station entered without knowing of it', () => {
  using elw = scene();
  const { a, b } = elw;
  const named = (card, name) => elw.register('green', { card, identity: { name } });
  b.do(named('SE 1', 'Vorher'));
  elw.meet();
  a.do(closeIncident.with({}));
  a.do(erasePersonalData.with({}));
  b.do(named('SE 2', 'Unwissend'));
  elw.meet();
  b.do(named('SE 3', 'Nachtrag'));
  elw.meet();
  for (const copy of [a, b]) {
    copy.restart();
    copy.writer.tidy();
    expect([...copy.state.identities.values()].map(({ name }) => name)).toEqual(['Nachtrag']);
    expect(readFileSync(copy.path, 'latin1')).not.toMatch(/Vorher|Unwissend/);
  }
});

test.each([
  [
    'altered',
    ([first, ...rest]) => [{ ...first, body: first.body.replace('eins', 'null') }, ...rest],
    /Prüfsumme/,
  ],
  ['with a gap', (wireEvents) => wireEvents.slice(1), /fehlen Einträge/],
  ['unreadable', (wireEvents) => [...wireEvents, { body: '{', hash: '' }], /nicht lesbar/],
  [
    'without its name',
    (wireEvents) => wireEvents.map(({ body, hash }) => ({ body, hash })),
    /Personalien/,
  ],
])('a delivery that is %s is refused whole', (_how, spoil, message) => {
  using elw = scene();
  elw.b.do(writeEntry.with({ text: 'eins' }));
  elw.b.do(elw.register('red', { identity: { name: 'Muster' } }));
  const fresh = elw.b.writer.packed().get(elw.b.writer.head.log).slice(-2).map(unpack);
  const before = pictureOf(elw.a.state);
  expect(() => elw.a.writer.receive(spoil(fresh))).toThrow(message);
  expect(pictureOf(readIncident(elw.a.path).state)).toEqual(before);
  expect(elw.a.writer.receive(fresh)).toHaveLength(2);
});

test('the entries of another incident are refused', () => {
  using one = scene();
  using other = scene();
  expect(() => one.a.writer.receive(other.a.wireEvents())).toThrow(/anderen Einsatz/);
});

test('what two stations or a stale form add to one patient is all kept', () => {
  using elw = scene();
  const { a, b } = elw;
  const patientId = a.do(elw.register('red'));
  elw.meet();
  a.do(
    updatePatient.with({ patientId, identity: { name: 'Muster' }, details: { needs: ['burns'] } }),
  );
  b.do(updatePatient.with({ patientId, identity: { address: 'Weg 1' }, details: { age: 40 } }));
  elw.meet();
  a.do(
    updatePatient.with({
      patientId,
      identity: {},
      details: { injuries: 'Arm' },
      edited: ['injuries'],
    }),
  );
  a.do(elw.register('yellow', { identity: { birthDate: '1.1.1980' }, amends: ['birthDate'] }));
  expect(patientByCard(a.state, 'SE 1')).toMatchObject({
    triage: { category: 'yellow' },
    identity: { name: 'Muster', address: 'Weg 1', birthDate: '1.1.1980' },
    details: { needs: ['burns'], age: 40, injuries: 'Arm' },
  });
});

test('a waiting entry for a section that has since been joined goes to the one that is kept', () => {
  using elw = scene();
  const [, sectionId] = [elw.a, elw.b].map((copy) =>
    copy.do(formSection.with({ ...PA, name: 'PA Süd' })),
  );
  elw.meet();
  elw.a.do(elw.a.conflicts[0].remedies[0].command);
  const report = reportCount.with({ sectionId, counts: { green: 7 } });
  expect(forbids(elw.a.state, { role: 'section', sectionId }, report)).toBeUndefined();
  elw.a.do(report);
  expect(incidentStatus(elw.a.state).onScene.green).toBe(7);
});

test.each([
  ['before', []],
  ['after', ['Fahrzeug doppelt eingesetzt: RTW 1']],
])('a vehicle that is called off here %s it leaves there gives %j', (when, expected) => {
  using elw = scene();
  const vehicleId = elw.a.do(
    addVehicle.with({ callSign: 'RTW 1', type: 'RTW', report: { status: 'waiting' } }),
  );
  elw.meet();
  const steps = [
    () =>
      elw.a.do(
        reportVehicleStatus.with({ vehicleId, status: 'called-off', sectionId: elw.sectionId }),
      ),
    () => elw.b.do(elw.depart(elw.heide, { vehicle: 'RTW 1' })),
  ];
  for (const step of when === 'before' ? steps : steps.toReversed()) step();
  expect(elw.meet()).toEqual(expected);
});

test('a count from a station without its link wipes out no ROT that the other has added', () => {
  using night = scene();
  const { a, b, sectionId } = night;
  const red = () => incidentStatus(a.state).onScene.red;
  a.do(reportCount.with({ sectionId, counts: { red: 6 }, adds: { red: 1, yellow: 0, green: 0 } }));
  b.do(reportCount.with({ sectionId, counts: { red: 5, yellow: 1 } }));
  b.do(reportCount.with({ sectionId, counts: { red: 5, yellow: 2 } }));
  expect(night.meet()).toEqual(['Zwei Stände für PA']);
  expect(incidentStatus(a.state).onScene).toMatchObject({ red: 6, yellow: 2 });

  const [{ remedies }] = b.conflicts;
  expect(remedies[0].label).toBe('Es gilt: 5 ROT, 2 GELB');
  b.do(remedies[0].command);
  expect([night.meet(), red()]).toEqual([[], 5]);
});

test('the same newcomer, heard at both stations, counts once and is no conflict', () => {
  using night = scene();
  const { a, b, sectionId } = night;
  for (const copy of [a, b]) copy.do(reportCount.with({ sectionId, counts: { red: 6 } }));
  expect([night.meet(), incidentStatus(a.state).onScene.red]).toEqual([[], 6]);
});

test('nor does it wipe out those who were moved there, or the special beds that were asked for', () => {
  using night = scene();
  const { a, b, sectionId } = night;
  const fromId = a.do(formSection.with({ ...PA, name: 'PA Süd' }));
  a.do(reportCount.with({ sectionId: fromId, counts: { red: 2 } }));
  a.do(reportCount.with({ sectionId, counts: { red: 5 }, special: { burns: 2 } }));
  a.do(moveCount.with({ fromId, toId: sectionId, category: 'red', count: 2 }));
  b.do(reportCount.with({ sectionId, counts: { red: 5 } }));
  expect(night.meet()).toEqual(['Zwei Stände für PA']);
  expect(figureOf(a.state, a.state.sections.get(sectionId))).toMatchObject({
    counts: { red: 7 },
    special: { burns: 2 },
  });
});

test('a station that only repeats an old figure adds nobody, so the newer count holds', () => {
  using night = scene();
  const { a, b, sectionId, heide } = night;
  a.do(night.depart(heide));
  b.do(reportCount.with({ sectionId, counts: { red: 5 } }));
  a.do(reportCount.with({ sectionId, counts: { red: 4 } }));
  expect([night.meet(), incidentStatus(a.state).onScene.red]).toEqual([[], 4]);
});
