import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPastTime } from '../../../../shared/base/time/read-time';
import { stateOf } from '../../../../shared/engine/replay';
import { incidentStatus } from '../../../../shared/office/exports/status';
import { restateHospital, takeBedsBack } from '../../../../shared/scene/hospitals/commands';
import { situationAt } from '../../../../shared/scene/situation/figures';
import { redirectTransport } from '../../../../shared/scene/transports/commands';
import { Incident } from '../../../support/incident';
import { STARTS, withShuffle } from '../../../support/nights';

const CATEGORIES = ['red', 'yellow', 'green'];
const small = fc.nat(4);
const happenings = fc.uniqueArray(
  fc.record({
    minute: fc.integer({ min: 1, max: 119 }),
    kind: fc.constantFrom('count', 'depart', 'depart', 'allot', 'take-back', 'capacity'),
    section: fc.nat(1),
    hospital: fc.nat(1),
    category: fc.constantFrom(...CATEGORIES),
    beds: fc.record({ red: small, yellow: small, green: small }),
    number: fc.integer({ min: 1, max: 3 }),
    priority: fc.boolean(),
    mistaken: fc.constantFrom(false, false, false, true),
    redirected: fc.constantFrom(false, false, true),
  }),
  { selector: ({ minute }) => minute, maxLength: 40, size: 'max' },
);

/** Enters all of it after the fact, then strikes what was a mistake. Returns what stands. */
function enter(start, list) {
  const incident = new Incident(start);
  const sections = [incident.section('PA 0'), incident.section('PA 1')];
  const hospitals = [incident.hospital('KH 0'), incident.hospital('KH 1')];
  incident.now = incident.at(120);
  const entered = list.flatMap((item) => {
    const { minute, category, number: count, beds } = item;
    const sectionId = sections[item.section];
    const hospitalId = hospitals[item.hospital];
    const id = {
      count: () =>
        incident.count(minute, sectionId, { ...beds, priority: item.priority ? beds.red : 0 }),
      allot: () => incident.allot(minute, hospitalId, sectionId, category, count, 'LNA'),
      capacity: () =>
        incident.do(
          minute,
          restateHospital.with({ hospitalId, name: `KH ${item.hospital}`, ...beds }),
        ),
      depart() {
        const priority = item.priority && category === 'red';
        const departureId = incident.depart(minute, sectionId, category, hospitalId, { priority });
        const redirect = redirectTransport.with({
          departureId,
          hospitalId: hospitals[1 - item.hospital],
        });
        if (item.redirected) incident.do(minute + 0.5, redirect, 'LNA');
        return departureId;
      },
      'take-back'() {
        const { status } = incident.try(
          minute,
          takeBedsBack.with({ hospitalId, sectionId, category, count }),
        );
        return status === 'accepted' ? incident.events.at(-1).id : undefined;
      },
    }[item.kind]();
    return id ? [{ ...item, id }] : [];
  });
  for (const { id, mistaken } of entered) if (mistaken) incident.strike(120, id);
  return { incident, truth: entered.filter(({ mistaken }) => !mistaken) };
}

/** What a person with paper would have, had everything been reported at once and correctly. */
function onPaper(truth, until = Infinity) {
  const zero = () => ({ red: 0, yellow: 0, green: 0 });
  const sections = [0, 1].map(() => ({ ...zero(), priority: 0 }));
  const hospitals = [0, 1].map(() => ({
    capacity: zero(),
    occupied: zero(),
    quota: [zero(), zero()],
  }));
  const transported = zero();
  for (const item of truth
    .filter(({ minute }) => minute <= until)
    .sort((a, b) => a.minute - b.minute)) {
    const { kind, category, beds } = item;
    const section = sections[item.section];
    const hospital =
      hospitals[kind === 'depart' && item.redirected ? 1 - item.hospital : item.hospital];
    const quota = hospital.quota[item.section];
    if (kind === 'count') Object.assign(section, beds, { priority: item.priority ? beds.red : 0 });
    if (kind === 'capacity') hospital.capacity = beds;
    if (kind === 'allot') quota[category] += item.number;
    if (kind === 'take-back') quota[category] = Math.max(0, quota[category] - item.number);
    if (kind !== 'depart') continue;
    if (section[category] > 0) section[category]--;
    if (category === 'red' && item.priority && section.priority > 0) section.priority--;
    if (quota[category] > 0) quota[category]--;
    hospital.occupied[category]++;
    transported[category]++;
  }
  const each = (figure) =>
    Object.fromEntries(CATEGORIES.map((category) => [category, figure(category)]));
  const priority = ({ red, priority }) => Math.min(red, priority);
  return {
    transported,
    onScene: {
      ...each((c) => sections[0][c] + sections[1][c]),
      priority: priority(sections[0]) + priority(sections[1]),
    },
    hospitals: hospitals.map(({ capacity, occupied, quota }) => ({
      occupied,
      free: each((c) => capacity[c] - quota[0][c] - quota[1][c] - occupied[c]),
    })),
  };
}

test.each(STARTS)('counts and beds match the paper under any order of entry, from %s', (start) => {
  fc.assert(
    fc.property(withShuffle(happenings), fc.integer({ min: 0, max: 120 }), (orders, minute) => {
      for (const order of orders) {
        const { incident, truth } = enter(start, order);
        expect(incident.status).toMatchObject(onPaper(truth));
        const { onScene, transported } = onPaper(truth, minute);
        expect(situationAt(incident.state, incident.at(minute))).toMatchObject({
          onScene,
          transported,
        });
        expect(incidentStatus(stateOf(incident.events))).toEqual(incident.status);
      }
    }),
    { seed: 20260314, numRuns: 150 },
  );
});

test.each(STARTS)(
  'a time read off the wall clock up to 50 minutes ago is understood, from %s',
  (start) => {
    const zone = 'Europe/Berlin';
    const wallClock = new Intl.DateTimeFormat('de', { timeZone: zone, timeStyle: 'short' });
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 120 }),
        fc.integer({ min: 1, max: 50 }),
        (minute, delay) => {
          const at = Date.parse(start) + minute * 60_000;
          expect(
            readPastTime(wallClock.format(at), { now: at + delay * 60_000, zone, field: '' }),
          ).toBe(at);
        },
      ),
      { seed: 20260314, numRuns: 500 },
    );
  },
);
