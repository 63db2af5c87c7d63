import { expect, test } from 'vitest';
import { sum } from '../../../../shared/base/triage/categories';
import { stateOf } from '../../../../shared/engine/replay';
import { incidentStatus } from '../../../../shared/office/exports/status';
import { openDoubts } from '../../../../shared/scene/doubts/doubts';
import { presentSituation } from '../../../../shared/scene/situation/figures';
import { everyoneWaiting } from '../../../../shared/scene/transports/queue';
import { times } from '../../../support/incident-file';
import { simulate } from '../../../support/scene-simulation';
import { SimulatedCrew } from '../../../support/simulated-crew';

// docs/rules.md quotes the figures in the snapshots below.

const INCIDENTS = 1000;
const mean = (results, key) =>
  Number((sum(results, (result) => result[key]) / results.length).toFixed(1));

function placesAll({ status }, { truth }) {
  const same = (counts, wanted) =>
    Object.entries(wanted).every(([key, count]) => (counts[key] ?? 0) === count);
  return same(status.onScene, truth.onScene) && same(status.transported, truth.transported);
}

const isTrue = (incident, simulation) =>
  placesAll(incident, simulation) && incident.status.patients === simulation.truth.patients;

/** Enters every message, and counts each time that a section gets a kind of doubt it did not have. */
function hearAll(seed, options) {
  const simulation = simulate(seed, options);
  const crew = new SimulatedCrew(simulation);
  const { incident } = crew;
  let raised = 0;
  let open = new Set();
  for (const message of simulation.messages) {
    crew.enter(message);
    const now = new Set(openDoubts(incident.state).map(({ kind, sectionId }) => kind + sectionId));
    raised += now.difference(open).size;
    open = now;
    const { onScene, estimated } = presentSituation(incident.state);
    const waiting = sum(everyoneWaiting(incident.state), ({ count, unsure }) =>
      unsure ? 0 : count,
    );
    if (waiting + estimated !== onScene.red + onScene.yellow + onScene.green)
      throw new Error(`The queue of incident ${seed} disagrees with its Lagetabelle.`);
  }
  if (seed % 10 === 0) expect(incident.status).toEqual(incidentStatus(stateOf(incident.events)));
  const hidesRed = incident.status.onScene.red < simulation.truth.onScene.red && open.size === 0;
  return {
    seed,
    simulation,
    crew,
    raised,
    hidesRed,
    patients: simulation.truth.patients,
    messages: simulation.messages.length,
  };
}

const seedsOf = (results, fails) => results.filter(fails).map(({ seed }) => seed);

test('once all have reported, no ROT is missing without a doubt, and true answers give the true totals', () => {
  const results = times(INCIDENTS, (seed) => {
    const { crew, simulation, ...heard } = hearAll(seed);
    return { ...heard, ...crew.settle(), right: isTrue(crew.incident, simulation) };
  });
  expect(seedsOf(results, ({ hidesRed }) => hidesRed)).toEqual([]);
  expect(seedsOf(results, ({ right, polls }) => !right || polls > 0)).toEqual([]);
  expect(['patients', 'messages', 'raised', 'answers'].map((key) => mean(results, key)))
    .toMatchInlineSnapshot(`
    [
      23.5,
      41,
      6.5,
      3.5,
    ]
  `);
});

test('where late messages come without their time, what no doubt can see is put right by the next poll', () => {
  const results = times(INCIDENTS, (seed) => {
    const { crew, simulation, ...heard } = hearAll(seed, { untimed: true });
    crew.settle();
    const rightAtOnce = isTrue(crew.incident, simulation);
    crew.poll();
    crew.settle();
    return {
      ...heard,
      rightAtOnce,
      right: placesAll(crew.incident, simulation),
      total: isTrue(crew.incident, simulation),
    };
  });
  expect(seedsOf(results, ({ right }) => !right)).toEqual([]);
  expect({
    raised: mean(results, 'raised'),
    wrongUntilThePoll: seedsOf(results, ({ rightAtOnce }) => !rightAtOnce).length,
    redHiddenUntilThePoll: seedsOf(results, ({ hidesRed }) => hidesRed).length,
    deathTakenForFoundDead: seedsOf(results, ({ total }) => !total).length,
  }).toMatchInlineSnapshot(`
    {
      "deathTakenForFoundDead": 1,
      "raised": 6.7,
      "redHiddenUntilThePoll": 1,
      "wrongUntilThePoll": 89,
    }
  `);
});

test('a cleanly kept incident raises no doubt at any moment', () => {
  const results = times(INCIDENTS, (seed) => {
    const { crew, simulation, raised } = hearAll(seed, { clean: true });
    return { seed, raised, right: isTrue(crew.incident, simulation) };
  });
  expect(seedsOf(results, ({ raised, right }) => raised > 0 || !right)).toEqual([]);
});
