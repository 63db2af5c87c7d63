import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { readIncident } from '../../../main/storage/read-incident';
import { MINUTE } from '../../../shared/base/time/durations';
import { correctClock } from '../../../shared/coordination/roster/commands';
import { disclosed } from '../../../shared/engine/access/disclosure';
import { applyUndoably, evolve } from '../../../shared/engine/evolve';
import { COMMANDS, EVENTS } from '../../../shared/engine/registry';
import { startingState, stateOf } from '../../../shared/engine/replay';
import { Timeline, UNDO_DEPTH } from '../../../shared/engine/timeline';
import { closeIncident } from '../../../shared/office/closing/commands';
import { IDENTITY_ARRIVED } from '../../../shared/record/journal';
import { listHospitals } from '../../../shared/scene/hospitals/commands';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { personalDataErased } from '../../../shared/scene/personal-data/events';
import { formSection } from '../../../shared/scene/sections/commands';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { scratchFolder } from '../../support/processes';
import { commandOfType, diceOf, everydayCommand } from '../../support/random-commands';
import { copiesIn, exchange } from '../../support/stations';

/** A copy in which the order within maps and sets counts. */
function listed(value) {
  if (value instanceof Map || value instanceof Set || Array.isArray(value))
    return Array.from(value, listed);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, listed(item)]));
}

/** All but the journal, which tells how the state came about. Identities are only ever looked up. */
const contentsOf = (state) =>
  listed({ ...state, journal: [], identities: Object.fromEntries(state.identities) });

// Several times quicker than `toStrictEqual`, which makes a check after each step affordable.
const expectSame = (state, expected) => deepStrictEqual(contentsOf(state), contentsOf(expected));

/** Takes each event back and applies it again, and returns the types that this was done with. */
function takeEachBack(events) {
  let state = startingState(events);
  const types = new Set();
  for (const event of events) {
    const before = contentsOf(state);
    const undo = applyUndoably(state, event);
    if (!undo) continue;
    undo(state);
    const after = contentsOf(state);
    if (!isDeepStrictEqual(after, before))
      expect(after, `${event.type} must use record/undo.ts`).toStrictEqual(before);
    types.add(event.type);
    state = evolve(state, [event]);
  }
  return types;
}

test('an event of any type leaves no trace when it is taken back, and only an erasure cannot be', () => {
  const { events } = readIncident(appPath('tests/frozen/every-event.elw'));
  const types = takeEachBack(events);
  const others = new Set(events.map(({ type }) => type)).difference(types);
  expect([...others]).toEqual([personalDataErased.type]);
});

const INCIDENTS = 8;
const STEPS = 160;
const ATTEMPTS = 20;
const DISPLAY = { role: 'display' };

/** A seat inside the ELW and the wall display, fed as the station feeds them. */
function seatsAt({ writer }) {
  const shown = (events) =>
    events.map((event) => disclosed(writer.state, DISPLAY, new Set(), event));
  const whole = new Timeline();
  const partial = Timeline.partial();
  const feed = (events, identities) => {
    whole.add(events, identities);
    partial.add(shown(events), {});
  };
  feed(writer.events, {});
  writer.onCommit(({ entries, identities }) =>
    feed(
      entries.map(({ event }) => event),
      identities,
    ),
  );
  return { whole, partial };
}

function randomCommand(state, dice, type) {
  if (type) return commandOfType(type, state, dice);
  if (dice.below(40) > 0) return everydayCommand(state, dice);
  const { log, seq } = dice.pick(state.logs.values());
  return correctClock.with({ log, from: Math.max(1, seq - 3), to: seq, by: -2 * MINUTE });
}

/** Checks a station and its seats after each merge. Returns the types that were entered. */
function playAtRandom(seed) {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 3);
  const seats = new Map(copies.map((copy) => [copy, seatsAt(copy)]));
  const dice = diceOf(seed);
  const types = [...COMMANDS.keys()];
  let withoutReplay = 0;
  for (let step = 0; step < STEPS; step++) {
    const copy = dice.pick(copies);
    const { writer } = copy;
    const now = (copy.time.now += MINUTE / 4);
    const at = dice.below(5) === 0 ? now - (3 + dice.below(20)) * MINUTE : now;
    const type = step > STEPS / 4 && step % 3 === 0 && types[(seed * 40 + step / 3) % types.length];
    const reason = dice.pick([{ reason: 'Lage' }, { reasonFollows: true }]);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const command = JSON.parse(JSON.stringify(randomCommand(writer.state, dice, type)));
      const submission = { id: `s${step}`, author: '', position: '', at, command, ...reason };
      if (writer.submit(submission, { now, station: copy.id }).status === 'saved') break;
    }
    if (dice.below(2) === 0) continue;

    const { lines } = writer.state;
    const last = writer.events.at(-1);
    const added = writer.receive(dice.pick(copies).wireEvents());
    if (added.length === 0) continue;
    if (added.some(({ clock }) => clock < last.clock) && writer.state.lines === lines)
      withoutReplay++;
    const { whole, partial } = seats.get(copy);
    const replayed = stateOf(writer.events, Object.fromEntries(writer.state.identities));
    expectSame(writer.state, replayed);
    expectSame(whole.state, replayed);
    expectSame(partial.state, evolve(startingState(partial.events, true), partial.events));
  }

  exchange(...copies);
  const { state, events } = readIncident(copies[0].path);
  for (const copy of copies) expectSame(copy.state, state);
  expect(withoutReplay, `seed ${seed}`).toBeGreaterThan(10);
  return takeEachBack(events);
}

test('three stations and their seats equal a fresh replay after each entry that sorts before the end', () => {
  const typesSeen = new Set();
  for (let seed = 1; seed <= INCIDENTS; seed++)
    for (const type of playAtRandom(seed)) typesSeen.add(type);
  expect([...typesSeen]).toEqual(
    expect.arrayContaining(['line-struck/1', 'twins-joined/1', 'clock-corrected/1']),
  );
  expect(typesSeen.size / EVENTS.size).toBeGreaterThan(0.7);
});

const SECTION = formSection.with({ name: 'PA', kind: 'patientenablage' });
const card = (number, sectionId, name, details?) =>
  registerPatient.with({
    card: `SE ${number}`,
    sectionId,
    triage: { category: 'red' },
    identity: { name },
    details,
  });

test('the journal names what is taken back and what is applied again, and the views get a new key', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const [a, b] = copies;
  const sectionId = a.do(SECTION);
  exchange(a, b);
  const first = b.do(card(1, sectionId, 'Erfunden'));
  const second = a.do(card(2, sectionId, 'Ausgedacht'));
  const { journal, revision } = a.state;
  const { length } = journal;
  exchange(a, b);
  expect(a.state.journal).toBe(journal);
  const entries = journal.slice(length).filter(({ type }) => type !== IDENTITY_ARRIVED);
  expect(entries.map(({ fact }) => fact.id)).toEqual([second, first, second]);
  expect(a.state.revision).not.toBe(revision);
});

test('a hospital that was struck off is back in its old place when a departure to it sorts before the strike', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const [a, b] = copies;
  const sectionId = a.do(SECTION);
  const [hospitalId] = ['Nord', 'Süd'].map((name) =>
    a.do(listHospitals.with({ hospitals: [{ name, usual: { red: 2 } }] })),
  );
  exchange(a, b);
  b.do(recordDeparture.with({ sectionId, category: 'red', hospitalId }));
  a.do(strikeLine.with({ lineId: hospitalId, reason: 'Irrtum' }));
  expect(a.state.hospitals.size).toBe(1);
  exchange(a, b);
  expect([...a.state.hospitals.values()].map(({ name }) => name)).toEqual(['Nord', 'Süd']);
  expectSame(a.state, readIncident(a.path).state);
});

test('an entry that sorts before an erasure brings no name back, and costs none that was entered since', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const [a, b] = copies;
  const sectionId = a.do(SECTION);
  const patientId = a.do(card(1, sectionId, 'Vorher'));
  exchange(a, b);
  b.do(card(2, sectionId, 'Nebenher'));
  a.do(closeIncident.with({}));
  a.do(erasePersonalData.with({}));
  a.do(updatePatient.with({ patientId, identity: { name: 'Nachher' } }));
  // So long a description makes a second event, after the one with the name.
  a.do(card(3, sectionId, 'Zuletzt', { injuries: 'Schürfwunden, '.repeat(15) }));
  const names = ({ state }) => [...state.identities.values()].map(({ name }) => name);
  expect(names(a)).toEqual(['Nachher', 'Zuletzt']);
  exchange(a, b);
  for (const copy of copies) {
    expect(names(copy)).toEqual(['Nachher', 'Zuletzt']);
    expectSame(copy.state, readIncident(copy.path).state);
  }
});

test.each([UNDO_DEPTH, UNDO_DEPTH + 1])(
  'an entry finds its place behind %i later ones',
  (count) => {
    using folder = scratchFolder();
    using copies = copiesIn(folder, 2);
    const [a, b] = copies;
    b.do(SECTION);
    a.writer.inOneCommit(() => {
      for (let n = 0; n < count; n++)
        a.do(writeEntry.with({ from: `PA ${n % 7}`, text: `Nr. ${n}` }));
    });
    const { lines } = a.state;
    exchange(a, b);
    expect(a.state.lines === lines).toBe(count === UNDO_DEPTH);
    expectSame(a.state, readIncident(a.path).state);
  },
);
