import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveWithHighs } from '../../../../main/proposal/highs-solver';
import { isAccepted } from '../../../../shared/coordination/proposal/acceptance';
import { proposalByName } from '../../../../shared/coordination/proposal/by-name';
import { acceptOffer, acceptProposal } from '../../../../shared/coordination/proposal/commands';
import { propose } from '../../../../shared/coordination/proposal/propose';
import { allotBeds } from '../../../../shared/scene/hospitals/commands';
import {
  distributionIn,
  fits,
  incidentOf,
  scoreOf,
  URGENCIES,
} from '../../../support/distributions';
import { Incident } from '../../../support/incident';

const NEEDS = ['burns', 'children', 'neurosurgery'];
const few = fc.nat(2);
const category = fc.constantFrom('red', 'yellow', 'green');
const hospital = {
  beds: fc.record({ red: fc.nat(3), yellow: few, green: few }),
  special: fc.record({ burns: fc.nat(1), children: few, neurosurgery: fc.nat(1) }),
  minutes: fc.constantFrom(5, 10, 10.5, 15, 20, 45),
  flightMinutes: fc.constantFrom(null, 8, 14),
  level: fc.constantFrom(null, 1, 2, 3),
  childrenOnly: fc.constantFrom(null, null, false, true),
};
const smallCase = fc.record({
  hospitals: fc.array(
    fc.record({
      ...hospital,
      sent: fc.constantFrom(0, 0, 1, 2),
      quotas: fc.array(fc.record({ section: fc.nat(1), category, count: fc.constantFrom(1, 2) }), {
        maxLength: 2,
      }),
    }),
    { minLength: 1, maxLength: 4, size: 'max' },
  ),
  patients: fc.array(
    fc.record({
      urgency: fc.constantFrom(...URGENCIES),
      section: fc.nat(1),
      needs: fc.oneof(fc.constant([]), fc.subarray(NEEDS, { maxLength: 2 })),
      age: fc.constantFrom(null, null, 3, 15, 60),
      flies: fc.constantFrom(false, false, false, true),
    }),
    { minLength: 2, maxLength: 6, size: 'max' },
  ),
});

function bestByExhaustiveSearch(problem, start = []) {
  if (!fits(problem, start)) return undefined;
  if (start.length === problem.patients.length) return scoreOf(problem, start);
  return [-1, ...problem.hospitals.keys()]
    .map((index) => bestByExhaustiveSearch(problem, [...start, index]))
    .filter(Boolean)
    .sort((a, b) => a.map((aim, index) => aim - b[index]).find(Boolean) ?? 0)[0];
}

async function expectBest(problem) {
  const incident = incidentOf(problem);
  const proposal = await propose(incident.state, solveWithHighs);
  const byName = proposalByName(incident.state, proposal);
  const distribution = distributionIn(problem, byName);
  const best = bestByExhaustiveSearch(problem);
  expect(fits(problem, distribution)).toBe(true);
  expect(scoreOf(problem, distribution)).toEqual(best);
  expect(byName.assignments.length + byName.unplaced.length).toBe(problem.patients.length);
  const flagged = [
    ...byName.assignments.flatMap(({ unmet }) => unmet),
    ...byName.unplaced.flatMap(({ needs }) => needs),
  ];
  expect(flagged).toHaveLength(best.slice(4, 8).reduce((a, b) => a + b));
  if (proposal.lines.length > 0) incident.do(2, acceptProposal.with({ lines: proposal.lines }));
  expect(proposal.lines.every((line) => isAccepted(incident.state, line))).toBe(true);
}

test('the proposal equals exhaustive search, and can be accepted without overbooking', async () => {
  await fc.assert(fc.asyncProperty(smallCase, expectBest), { seed: 150, numRuns: 1000 });
});

test('it is exact where half a ROT in each of two equal hospitals would keep GRÜN from neither', () =>
  expectBest({
    hospitals: [5, 20, 20].map((minutes, index) => ({
      beds: { red: 1, yellow: 0, green: index },
      special: {},
      level: index === 0 ? 1 : 3,
      minutes,
    })),
    patients: ['red', 'green', 'green'].map((urgency) => ({ urgency, section: 0, needs: [] })),
  }));

const fromCounts = fc.record({
  hospitals: fc.array(fc.record(hospital), { minLength: 1, maxLength: 3 }),
  counts: fc.array(
    fc.record({
      red: few,
      yellow: few,
      green: few,
      blue: fc.nat(1),
      special: fc.record({ burns: fc.nat(1), children: few }),
    }),
    { minLength: 4, maxLength: 4 },
  ),
  cards: fc.array(
    fc.record({ section: fc.nat(3), category, needs: fc.subarray(NEEDS, { maxLength: 1 }) }),
    { maxLength: 3 },
  ),
  quotas: fc.array(
    fc.record({ hospital: fc.nat(2), section: fc.nat(3), category, burns: fc.nat(1) }),
    { maxLength: 4 },
  ),
});

test('from counts, cards and subsections, everyone is listed once and all can be taken up', async () => {
  await fc.assert(
    fc.asyncProperty(fromCounts, async ({ hospitals, counts, cards, quotas }) => {
      const incident = new Incident();
      const parentId = incident.section('BHP');
      const sections = [
        parentId,
        ...['BHP 1', 'BHP 2'].map((name) => incident.section(name, { parentId })),
        incident.section('PA kontaminiert'),
      ];
      const ids = hospitals.map(({ beds, ...details }, index) =>
        incident.hospital(`KH ${index}`, { ...beds, ...details }),
      );
      cards.forEach(({ section, category, needs }, index) =>
        incident.patient(1, `SE ${index}`, sections[section], category, { needs }),
      );
      counts.forEach(({ special, ...figures }, index) =>
        incident.count(2, sections[index], figures, { special }),
      );
      for (const { hospital, section, category, burns } of quotas) {
        const allotment = {
          hospitalId: ids[hospital % ids.length],
          sectionId: sections[section],
          category,
          count: 1,
        };
        incident.try(3, allotBeds.with({ ...allotment, special: { burns } }));
      }
      const proposal = await propose(incident.state, solveWithHighs);
      const { assignments, unplaced } = proposalByName(incident.state, proposal);
      const { red, yellow, green } = incident.status.onScene;
      expect(assignments.length + unplaced.length).toBe(red + yellow + green);
      if (!proposal.lines.every((line) => isAccepted(incident.state, line)))
        incident.do(4, acceptProposal.with({ lines: proposal.lines }));
      expect(proposal.lines.every((line) => isAccepted(incident.state, line))).toBe(true);
      expect(
        incident.status.hospitals
          .flatMap(({ free }) => Object.values(free))
          .every((beds) => beds >= 0),
      ).toBe(true);
      const next = await propose(incident.state, solveWithHighs);
      expect(proposalByName(incident.state, next).unplaced).toHaveLength(unplaced.length);
      const grant = next.offers.find((offer) => offer.grant)?.grant;
      if (grant) incident.do(5, acceptOffer.with(grant));
    }),
    { seed: 12, numRuns: 500 },
  );
});
