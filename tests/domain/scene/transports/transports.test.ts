import { expect, test } from 'vitest';
import { arrange } from '../../../../shared/scene/arrangements/commands';
import { allotBeds } from '../../../../shared/scene/hospitals/commands';
import { recordMilestone } from '../../../../shared/scene/logbook/commands';
import { moveCount } from '../../../../shared/scene/situation/commands';
import {
  changeQueue,
  fetchPatient,
  recordDeparture,
  redirectTransport,
  reserveBed,
  returnUnusedBeds,
} from '../../../../shared/scene/transports/commands';
import { transports } from '../../../../shared/scene/transports/departure';
import { queue } from '../../../../shared/scene/transports/queue';
import { readWaiting } from '../../../../shared/scene/transports/waiting-choices';
import { radioSentence, waitingLabel } from '../../../../shared/scene/transports/wording';
import { Incident, warningsOf } from '../../../support/incident';

function board({ started = true } = {}) {
  const incident = new Incident();
  const pa = incident.section('PA');
  const near = incident.hospital('Nah', { red: 2, yellow: 2, green: 5, minutes: 5 });
  const far = incident.hospital('Fern', { red: 2, yellow: 2, green: 5, minutes: 30 });
  if (started) incident.do(0, recordMilestone.with({ milestone: 'transports-started' }));
  const order = () => queue(incident.state).map((entry) => waitingLabel(incident.state, entry));
  const leave = (patientIds, extra = {}) =>
    incident.try(10, recordDeparture.with({ patientIds, hospitalId: far, ...extra }));
  return { incident, pa, near, far, order, leave };
}

test('the queue is TP, ROT, GELB, GRÜN; a count adds only those beyond the records', () => {
  const { incident, pa, order } = board();
  incident.patient(1, 'G 1', pa, 'green');
  incident.patient(3, 'R 2', pa, 'red');
  incident.patient(2, 'R 1', pa, 'red');
  incident.patient(4, 'T 1', pa, 'red', { priority: true });
  incident.count(5, pa, { red: 3, priority: 1, yellow: 2, green: 1 });
  expect(order()).toEqual(['T 1', 'R 1', 'R 2', 'GELB aus PA', 'G 1']);
});

test('the LNA can change the order, which lapses with a new triage', () => {
  const { incident, pa, order, leave } = board();
  const red = incident.patient(1, 'R 1', pa, 'red');
  const yellow = incident.patient(1, 'Y 1', pa, 'yellow');
  expect(warningsOf(leave([yellow]))).toEqual(['out-of-order']);
  const [first, second] = queue(incident.state);
  incident.do(2, changeQueue.with({ key: second.key, beforeKey: first.key }));
  expect(order()).toEqual(['Y 1', 'R 1']);
  const tp = incident.update(3, red, {
    triage: { category: 'red', priority: true, physician: true },
  });
  expect(order()).toEqual(['R 1', 'Y 1']);
  incident.strike(4, tp);
  expect(leave([yellow]).status).toBe('accepted');
});

test('before Versorgungssicherheit only TP leaves without a reason, and that is asked once', () => {
  const { incident, pa, near, far, leave } = board({ started: false });
  const ids = [{ priority: true }, {}, {}].map((triage, n) =>
    incident.patient(1, `R ${n}`, pa, 'red', triage),
  );
  expect(leave([ids[0]]).status).toBe('accepted');
  expect(warningsOf(leave([ids[1]]))).toEqual(['before-care-secured']);
  incident.send(10, ids[1], far);
  expect(leave([ids[2]], { hospitalId: near }).status).toBe('accepted');
});

test.each([
  ['ROT in a KTW', 'red', {}, { vehicle: '40-85-01' }, 'unfit-vehicle'],
  ['someone whom no physician has seen', 'red', { physician: false }, {}, 'not-seen'],
  ['someone contaminated', 'red', { contaminated: true }, {}, 'contaminated'],
  ['a need that the hospital does not meet', 'red', { needs: ['burns'] }, {}, 'no-special-place'],
])('%s needs a reason', (_case, category, triage, extra, code) => {
  const { incident, pa, leave } = board();
  expect(warningsOf(leave([incident.patient(1, 'SE 1', pa, category, triage)], extra))).toEqual([
    code,
  ]);
});

test('GRÜN is kept out of the nearest hospital that takes ROT', () => {
  const { incident, pa, near, leave } = board();
  const id = incident.patient(1, 'G 1', pa, 'green');
  expect(warningsOf(leave([id], { hospitalId: near }))).toEqual(['green-nearby']);
  expect(leave([id]).status).toBe('accepted');
});

test('several GRÜN share a vehicle by a logged decision, are read out together and redirected together', () => {
  const { incident, pa, near, far, leave } = board();
  incident.vehicle('MTW 1', 'MTW');
  const [a, b, c] = [1, 2, 3].map((n) => incident.patient(1, `SE ${n}`, pa, 'green'));
  const yellow = incident.patient(1, 'SE 4', pa, 'yellow');
  incident.update(2, a, { details: { sex: 'w' } });
  expect(leave([a, yellow], { vehicle: 'MTW 1' }).status).toBe('refused');
  expect(warningsOf(leave([a, b], { vehicle: 'MTW 1' }))).toEqual(['shared-vehicle']);
  incident.do(
    10,
    recordDeparture.with({ patientIds: [a, b], hospitalId: far, vehicle: 'MTW 1' }),
    'OrgL',
  );
  const departureId = incident.send(11, c, far, 'MTW 1');
  expect(radioSentence(incident.state, transports(incident.state)[0])).toBe(
    'MTW 1, an Bord: SE 1, weiblich, Kategorie GRÜN; SE 2, Kategorie GRÜN; SE 3, Kategorie GRÜN. Ziel: Fern.',
  );
  incident.do(15, redirectTransport.with({ departureId, hospitalId: near }));
  expect(incident.status.hospitals.map(({ occupied }) => occupied.green)).toEqual([3, 0]);
});

test("a reserved bed comes out of the section's allotment, and lapses with another category", () => {
  const { incident, pa, far } = board();
  const patientId = incident.patient(1, 'SE 1', pa, 'yellow');
  const free = () => incident.status.hospitals[1].free.yellow;
  incident.do(2, reserveBed.with({ patientId, hospitalId: far }));
  expect(free()).toBe(1);
  const allotment = incident.allot(3, far, pa, 'yellow', 1);
  expect(free()).toBe(1);
  incident.strike(4, allotment);
  incident.update(5, patientId, { triage: { category: 'red', physician: true } });
  expect(free()).toBe(2);
});

test('a patient in the Ladezone uses the bed of the section they came from', () => {
  const { incident, pa, far } = board();
  const patientId = incident.patient(1, 'SE 1', pa, 'red');
  incident.allot(2, far, pa, 'red', 1);
  incident.update(3, patientId, { sectionId: incident.section('Ladezone') });
  incident.send(4, patientId, far);
  expect(incident.status.hospitals[1]).toMatchObject({ allotted: { red: 0 }, free: { red: 1 } });
});

test('under variant 2 an allotment to a section is asked about', () => {
  const { incident, pa, far } = board();
  incident.do(1, arrange.with({ bedAssignment: 'loading-zone' }));
  expect(
    warningsOf(
      incident.try(
        2,
        allotBeds.with({ hospitalId: far, sectionId: pa, category: 'red', count: 1 }),
      ),
    ),
  ).toEqual(['other-variant']);
});

test('a patient is fetched by the crew or brought by bearers, as laid down', () => {
  const { incident, pa } = board();
  incident.patient(1, 'SE 1', pa, 'red');
  const vehicleId = incident.vehicle('RTW 1', 'RTW', {
    status: 'loading',
    sectionId: incident.section('Ladezone'),
    bay: 2,
  });
  const fetch = (minute) => {
    incident.do(minute, fetchPatient.with({ vehicleId, key: queue(incident.state)[0].key }));
    return incident.state.lines.at(-2);
  };
  expect(fetch(2)).toMatchObject({ to: 'RTW 1', text: 'SE 1 in PA abholen.' });
  incident.do(3, arrange.with({ bringing: 'bearers' }));
  expect(fetch(4)).toMatchObject({
    to: 'PA',
    text: 'Freigabe: SE 1 mit Tragetrupp zu RTW 1 bringen, Platz 2.',
  });
});

test('an unknown card is named', () => {
  expect(() => readWaiting(board().incident.state, 'SE 999', 'patient')).toThrow(
    'Die Karte „SE 999“ ist nicht erfasst.',
  );
});

test('the unused beds are reported back, the allotted ones among them', () => {
  const { incident, pa, far } = board();
  incident.allot(1, far, pa, 'red', 2);
  incident.depart(2, pa, 'red', far);
  incident.do(3, returnUnusedBeds.with({}));
  expect(incident.state.lines.at(-2).text).toBe(
    'Nicht mehr benötigte Betten – Nah: 2 ROT, 2 GELB, 5 GRÜN; Fern: 1 ROT, 2 GELB, 5 GRÜN.',
  );
  expect(incident.status.hospitals[1].allotted.red).toBe(0);
});

test.each([
  [
    'a child to a hospital without places for children',
    { age: 6 },
    {},
    undefined,
    ['no-special-place'],
  ],
  ['a child to one for children only', { age: 6 }, { childrenOnly: true }, undefined, []],
  ['a youth to one for children only', { age: 17 }, { childrenOnly: true }, undefined, []],
  [
    'an adult to one for children only',
    { age: 18 },
    { childrenOnly: true },
    undefined,
    ['children-only'],
  ],
  ['someone of unknown age to it', {}, { childrenOnly: true }, undefined, ['children-only']],
  ['a plain RTW for an ordered NAW', { means: 'NAW' }, {}, 'RTW 1', ['other-means']],
  ['a NAW for an ordered RTW', { means: 'RTW' }, {}, 'NAW 1', []],
])('warnings for %s', (_case, details, profile, vehicle, codes) => {
  const { incident, pa, leave } = board();
  const hospitalId = incident.hospital('Ziel', { red: 1, ...profile });
  expect(
    warningsOf(leave([incident.patient(1, 'SE 1', pa, 'red', details)], { hospitalId, vehicle })),
  ).toEqual(codes);
});

test('a need that was reported with a count is warned of, and lapses only with its patient', () => {
  const { incident, pa, far } = board();
  incident.count(1, pa, { red: 2 }, { special: { burns: 1 } });
  const departure = recordDeparture.with({ sectionId: pa, category: 'red', hospitalId: far });
  expect(warningsOf(incident.try(2, departure))).toEqual(['counted-need']);
  incident.do(2, departure, 'Ein anderer');
  expect(queue(incident.state)).toMatchObject([{ count: 1, needs: ['burns'], assumed: true }]);
  expect(warningsOf(incident.try(3, departure))).toEqual(['counted-need']);
});

test('a patient can take a bed of a higher category, which is then the one used up', () => {
  const { incident, pa, near, far, leave } = board();
  const yellow = incident.patient(1, 'SE 1', pa, 'yellow');
  const red = incident.patient(1, 'SE 2', pa, 'red');
  expect(leave([red], { bed: 'yellow' })).toMatchObject({ status: 'refused', field: 'bed' });
  incident.do(2, reserveBed.with({ patientId: yellow, hospitalId: far, bed: 'red' }));
  const departureId = incident.send(3, yellow, far);
  expect(incident.line(departureId).text).toBe('Abfahrt: SE 1, GELB auf Bett ROT nach Fern.');
  expect(incident.status).toMatchObject({
    transported: { red: 0, yellow: 1 },
    hospitals: [{}, { occupied: { red: 1, yellow: 0 } }],
  });
  incident.do(4, redirectTransport.with({ departureId, hospitalId: near }));
  expect(incident.status.hospitals[0].occupied).toMatchObject({ red: 0, yellow: 1 });
});

test('a stop in the Ladezone does not end the warning for someone from the contaminated Ablage', () => {
  const { incident, far } = board();
  const [dirty, zone] = ['PA kontaminiert', 'Ladezone'].map((name) => incident.section(name));
  incident.count(1, dirty, { red: 1 });
  incident.do(2, moveCount.with({ fromId: dirty, toId: zone, category: 'red', count: 1 }));
  expect(
    warningsOf(
      incident.try(3, recordDeparture.with({ sectionId: zone, category: 'red', hospitalId: far })),
    ),
  ).toEqual(['contaminated']);
});
