import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATEGORIES, sum } from '../../../../shared/base/triage/categories';
import { strikeLine } from '../../../../shared/scene/logbook/commands';
import {
  joinRecords,
  registerPatient,
  releasePatient,
  updatePatient,
} from '../../../../shared/scene/patients/commands';
import { isOnScene, patients } from '../../../../shared/scene/patients/patients';
import { presentSituation } from '../../../../shared/scene/situation/figures';
import { recordDeparture, reserveBed } from '../../../../shared/scene/transports/commands';
import { queue } from '../../../../shared/scene/transports/queue';
import { Incident } from '../../../support/incident';
import { STARTS } from '../../../support/nights';

const SPELLINGS = [(n) => `SE ${n}`, (n) => `se${n}`, (n) => `SE-0${n}`];
const action = fc.record({
  kind: fc.constantFrom(
    'register',
    'register',
    'register',
    'triage',
    'move',
    'card',
    'join',
    'reserve',
    'depart',
    'depart',
    'release',
    'strike',
  ),
  minute: fc.integer({ min: 1, max: 119 }),
  card: fc.nat(9),
  other: fc.nat(9),
  spelling: fc.nat(2),
  section: fc.nat(2),
  category: fc.constantFrom('red', 'red', 'yellow', 'green', 'green', 'blue', 'dead', 'white'),
  line: fc.nat(),
});
const actions = fc.array(action, { maxLength: 60, size: 'max' });

function commandOf(
  incident,
  sections,
  hospitalId,
  { kind, card, other, spelling, section, category, line },
) {
  const [first, second] = [card, other].map(SPELLINGS[spelling]);
  const patientId = incident.card(first)?.id ?? 'unknown';
  const sectionId = sections[section];
  const triage = { category, physician: true };
  return {
    register: () => registerPatient.with({ card: first, sectionId, triage }),
    triage: () => updatePatient.with({ patientId, triage }),
    move: () => updatePatient.with({ patientId, sectionId }),
    card: () => updatePatient.with({ patientId, newCard: second }),
    join: () => joinRecords.with({ patientId, intoId: incident.card(second)?.id ?? 'unknown' }),
    reserve: () => reserveBed.with({ patientId, hospitalId }),
    depart: () => recordDeparture.with({ patientIds: [patientId], hospitalId }),
    release: () => releasePatient.with({ patientId, how: 'discharged' }),
    strike: () =>
      strikeLine.with({
        lineId: incident.events[line % incident.events.length].id,
        reason: 'Irrtum',
      }),
  }[kind]();
}

/** How many people there are, from the events alone: the records that joins do not connect. */
function peopleIn(events) {
  const struck = new Set(
    events.filter(({ type }) => type === 'line-struck/1').map(({ data }) => data.lineId),
  );
  const standing = (type) => events.filter((event) => event.type === type && !struck.has(event.id));
  const group = new Map();
  const find = (id) => (group.has(id) ? find(group.get(id)) : id);
  for (const { data } of standing('patient-records-joined/1')) {
    if (find(data.patientId) !== find(data.intoId))
      group.set(find(data.patientId), find(data.intoId));
  }
  const people = new Set(standing('patient-registered/1').map(({ id }) => find(id)));
  const departures = [...standing('patient-departed/1'), ...standing('patient-departed/2')];
  const withoutRecord = departures.filter(({ data }) => !people.has(find(data.patientId))).length;
  return { people: people.size, departures: departures.length, withoutRecord };
}

test.each(STARTS)(
  'no patient is lost or counted twice, whatever is entered in whatever order, from %s',
  (start) => {
    const accepted = new Set();
    fc.assert(
      fc.property(actions, (list) => {
        const incident = new Incident(start);
        const sections = ['PA', 'BHP', 'Ladezone'].map((name) => incident.section(name));
        const hospitalId = incident.hospital('Kiel', { red: 3, yellow: 3, green: 3 });
        for (const item of list) {
          const { status } = incident.try(
            item.minute,
            commandOf(incident, sections, hospitalId, item),
            'LNA',
          );
          if (status !== 'accepted') continue;
          accepted.add(item.kind);

          const { people, departures, withoutRecord } = peopleIn(incident.events);
          const { onScene, released, transported, rows } = presentSituation(incident.state);
          const everyone = (counts) => sum(CATEGORIES, (category) => counts[category] ?? 0);
          expect(everyone(onScene) + everyone(released) + everyone(transported)).toBe(
            people + withoutRecord,
          );
          expect(everyone(incident.status.hospitals[0].occupied)).toBe(departures);

          const here = patients(incident.state).filter(isOnScene);
          for (const { section, counts } of rows) {
            const inSection = here.filter(({ sectionId }) => sectionId === section.id);
            for (const category of CATEGORIES) {
              expect(counts[category]).toBe(
                inSection.filter(({ triage }) => triage.category === category).length,
              );
            }
          }
          expect(sum(queue(incident.state), ({ count }) => count)).toBe(
            onScene.red + onScene.yellow + onScene.green,
          );
        }
      }),
      { seed: 245, numRuns: 200 },
    );
    expect(accepted.size).toBe(9);
  },
);

test('with counts and records together, moving and sending patients never changes the total', () => {
  const step = fc.record({
    patient: fc.nat(5),
    section: fc.nat(1),
    how: fc.constantFrom('move', 'carded', 'anonymous'),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), fc.boolean(), (steps, secondCounts) => {
      const incident = new Incident();
      const sections = [incident.section('PA'), incident.section('BHP')];
      const kiel = incident.hospital('Kiel', { red: 99 });
      const ids = [0, 1, 2, 3, 4, 5].map((n) =>
        incident.patient(0, `SE ${n}`, sections[n % 2], 'red'),
      );
      incident.count(0, sections[0], { red: 7 });
      if (secondCounts) incident.count(0, sections[1], { red: 3 });
      const gone = new Set();
      steps.forEach(({ patient, section, how }, minute) => {
        const { sectionId } = incident.card(`SE ${patient}`);
        if (gone.has(patient)) return;
        if (how === 'move')
          incident.try(
            minute + 1,
            updatePatient.with({ patientId: ids[patient], sectionId: sections[section] }),
          );
        else gone.add(patient);
        if (how === 'carded') incident.send(minute + 1, ids[patient], kiel);
        if (how === 'anonymous') incident.depart(minute + 1, sectionId, 'red', kiel);
        expect(incident.status.patients).toBe(10);
      });
    }),
    { seed: 245, numRuns: 300 },
  );
});
