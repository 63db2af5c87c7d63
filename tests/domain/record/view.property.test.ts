import { globSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { bundledNames } from '../../../main/intake/bundled';
import { bundledExercise } from '../../../main/intake/exercises';
import { bundledPlan } from '../../../main/intake/plans';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { MINUTE } from '../../../shared/base/time/durations';
import { evolve } from '../../../shared/engine/evolve';
import { playExercise } from '../../../shared/engine/exercises/play';
import { COMMANDS, EVENTS } from '../../../shared/engine/registry';
import { startingState, stateOf } from '../../../shared/engine/replay';
import { Table } from '../../../shared/record/table';
import { NOBODY } from '../../../shared/scene/personal-data/identity';
import { scratchFolder } from '../../support/processes';
import { commandOfType, diceOf, everydayCommand } from '../../support/random-commands';
import { playMovements } from '../../support/random-movements';
import { copiesIn } from '../../support/stations';

/** Every view that has been made, exported or not, with the place where it is defined. */
const views = vi.hoisted(() => []);

const collecting = vi.hoisted(() => (make) => (...parts) => {
  const read = make(...parts);
  const caller = new Error().stack.split('\n')[2];
  const [, file, line] = /((?:[A-Z]:)?[\\/][^(]*):(\d+):\d+\)?$/.exec(caller);
  views.push({ file, line, read });
  return read;
});

vi.mock('../../../shared/record/view', async (original) =>
  Object.fromEntries(
    Object.entries(await original()).map(([name, make]) => [name, collecting(make)]),
  ),
);

vi.mock('../../../shared/record/table', async (original) => {
  const { table, groups, sorted, ...rest } = await original();
  return {
    ...rest,
    table: collecting(table),
    groups: collecting(groups),
    sorted: collecting(sorted),
  };
});

const placeOf = ({ file, line }) => `${relative(appPath(), file)}:${line}`;

const FILES_WITH_VIEWS = globSync('{shared,main,renderer}/**/*.{ts,tsx}', {
  cwd: appPath(),
}).filter((file) =>
  /^import \{.*(record\/table|\/view)';$/m.test(readFileSync(appPath(file), 'utf8')),
);

beforeAll(() => Promise.all(FILES_WITH_VIEWS.map((file) => import(appPath(file)))));

/** A view that is a lookup is asked for every line. A table has its items in no order. */
function resultOf({ read }, state) {
  const result = read(state);
  if (result instanceof Table) return [...result.items].sort(([a], [b]) => a.localeCompare(b));
  return typeof result === 'function' ? state.lines.map(({ id }) => result(id)) : result;
}

const listed = (value) => (value instanceof Map || value instanceof Set ? [...value] : value);
const asText = (result) => JSON.stringify(result, (_key, value) => listed(value));

/**
 * Where two results differ, if anywhere. Unlike `toEqual` it minds the order within a map, and walks
 * only once through what many views share, which is what makes a check after each step affordable.
 */
function difference(cached, fresh, compared) {
  if (Object.is(cached, fresh)) return undefined;
  if (typeof cached === 'function' && typeof fresh === 'function') return undefined;
  if (!(cached instanceof Object && fresh instanceof Object))
    return ` is ${asText(cached)}, but ${asText(fresh)} in a replay`;
  if (compared.get(cached) === fresh) return undefined;
  compared.set(cached, fresh);
  const left = listed(cached);
  const right = listed(fresh);
  for (const key of Object.keys(left)) {
    const found = difference(left[key], right[key], compared);
    if (found) return `.${key}${found}`;
  }
  const missing = Object.keys(right).find((key) => !(key in left));
  return missing && `.${missing} is only in a replay`;
}

/** Reading also fills the caches for the next step, as a screen does. */
function expectFreshViews({ state, events }, replay = stateOf) {
  const replayed = replay(events, Object.fromEntries(state.identities));
  const compared = new Map();
  const stale = views.flatMap((view) => {
    const found = difference(resultOf(view, state), resultOf(view, replayed), compared);
    return found ? [`${placeOf(view)}: result${found}`] : [];
  });
  expect(stale, `after event ${events.length}, ${events.at(-1).type}`).toEqual([]);
}

test('the views of every file that makes one are collected', () => {
  const files = views.map(({ file }) => relative(appPath(), file));
  const normal = (paths) => new Set(paths.map((path) => path.replaceAll('\\', '/')));
  expect(normal(files)).toEqual(normal(FILES_WITH_VIEWS));
});

test.each(bundledNames('exercises'))(
  'every view equals a fresh replay after each step of the exercise %s',
  (name) => {
    const exercise = bundledExercise(name);
    const writer = IncidentWriter.create(':memory:');
    let steps = 0;
    const recorder = {
      get state() {
        return writer.state;
      },
      submit(submission, circumstances) {
        const outcome = writer.submit(submission, circumstances);
        expectFreshViews(writer);
        steps++;
        return outcome;
      },
    };
    playExercise(recorder, exercise, { incidentId: name, plan: bundledPlan(exercise.plan) });
    writer.close();
    expect(steps).toBeGreaterThan(exercise.steps.length);
  },
);

test('every view equals a fresh replay after an event of each type, the erasure of names too', () => {
  const { events } = readIncident(appPath('tests/frozen/every-event.elw'));
  const replay = (played, identities) => evolve(startingState(events), played, identities);
  let state = startingState(events);
  events.forEach((event, index) => {
    state = evolve(state, [event], { [event.id]: { ...NOBODY, name: `Muster ${index}` } });
    expectFreshViews({ state, events: events.slice(0, index + 1) }, replay);
  });
  expect(new Set(events.map(({ type }) => type)).size).toBe(EVENTS.size);
});

const INCIDENTS = 8;
const STEPS = 150;
const ATTEMPTS = 30;

/** Two stations enter at random, some of it late, and now and then one takes in the other's entries. */
function playAtRandom(seed, afterStep) {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const dice = diceOf(seed);
  const types = [...COMMANDS.keys()];
  for (let step = 0; step < STEPS; step++) {
    const copy = dice.pick(copies);
    const { writer } = copy;
    if (dice.below(8) === 0) {
      const added = writer.receive(copies.find((other) => other !== copy).wireEvents());
      if (added.length > 0) afterStep(writer, 'merge');
      continue;
    }
    const now = (copy.time.now += MINUTE / 2);
    const late = dice.below(5) === 0;
    const at = late ? now - (3 + dice.below(20)) * MINUTE : now;
    // The rarer commands need something to be about, and then take turns.
    const type =
      step > STEPS / 4 && step % 2 === 0 && types[(seed * STEPS + step / 2) % types.length];
    const reason = dice.pick([{ reason: 'Lage' }, { reasonFollows: true }]);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const command = type
        ? commandOfType(type, writer.state, dice)
        : everydayCommand(writer.state, dice);
      const submission = { id: `s${step}`, author: '', position: '', at, command, ...reason };
      if (writer.submit(submission, { now, station: copy.id }).status !== 'saved') continue;
      afterStep(writer, late ? 'late' : 'entry');
      break;
    }
  }
}

const LONG_INCIDENTS = 3;

test('every view equals a fresh replay after each typed, late, struck or merged entry', () => {
  const kinds = [];
  const eventTypes = new Set();
  const unchanged = new Map(views.map((view) => [view, new Set()]));
  const check = (writer, kind) => {
    expectFreshViews(writer);
    for (const [view, seen] of unchanged) {
      seen.add(asText(resultOf(view, writer.state)));
      if (seen.size > 1) unchanged.delete(view);
    }
    kinds.push(kind, writer.events.at(-1).type);
    for (const { type } of writer.events) eventTypes.add(type);
  };
  for (let seed = 1; seed <= INCIDENTS; seed++) playAtRandom(seed, check);
  for (let seed = 1; seed <= LONG_INCIDENTS; seed++)
    playMovements(seed, (incident) => check(incident, 'entry'));

  // A view that never changes cannot go stale, and would pass untested.
  // If a new one is listed here, add what changes it to `everydayCommand`.
  expect([...unchanged.keys()].map(placeOf)).toEqual([]);
  const often = ['merge', 'late', 'entry-written/1', 'line-struck/1', 'doubt-answered/1'];
  for (const kind of [...often, 'twins-joined/1'])
    expect(kinds.filter((other) => other === kind).length, kind).toBeGreaterThan(2);
  expect(eventTypes.size / EVENTS.size).toBeGreaterThan(0.7);
});
