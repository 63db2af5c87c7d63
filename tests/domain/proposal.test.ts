import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveWithHighs } from '../../main/proposal/highs-solver';
import { reportFull } from '../../shared/hospitals/commands';
import { isAccepted, isOutdated } from '../../shared/proposal/acceptance';
import { proposalByName } from '../../shared/proposal/by-name';
import { acceptProposal } from '../../shared/proposal/commands';
import { propose } from '../../shared/proposal/propose';
import { distributionIn, fits, incidentOf, scoreOf } from '../support/distributions';
import { Incident } from '../support/incident';

const proposalFor = ({ state }) => propose(state, solveWithHighs);
const named = async (incident) => proposalByName(incident.state, await proposalFor(incident));

const NEEDS = ['burns', 'children', 'neurosurgery'];
const few = fc.nat(2);
const smallCase = fc.record({
  hospitals: fc.array(
    fc.record({
      beds: fc.record({ red: few, yellow: few, green: few }),
      special: fc.record({ burns: fc.nat(1), children: few, neurosurgery: fc.nat(1) }),
      minutes: fc.constantFrom(5, 10, 10.5, 20, 45),
      quotas: fc.array(
        fc.record({
          section: fc.nat(1),
          category: fc.constantFrom('red', 'yellow', 'green'),
          count: fc.constantFrom(1, 2),
        }),
        { maxLength: 2 },
      ),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  patients: fc.array(
    fc.record({
      urgency: fc.constantFrom('priority', 'red', 'yellow', 'green'),
      section: fc.nat(1),
      needs: fc.oneof(fc.constant([]), fc.subarray(NEEDS, { maxLength: 2 })),
    }),
    { minLength: 2, maxLength: 6, size: 'max' },
  ),
});

function bestByExhaustiveSearch(problem, start = []) {
  if (!fits(problem, start)) return undefined;
  if (start.length === problem.patients.length) return scoreOf(problem, start);
  return [-1, ...problem.hospitals.keys()]
    .map((hospital) => bestByExhaustiveSearch(problem, [...start, hospital]))
    .filter(Boolean)
    .sort((a, b) => a.map((aim, index) => aim - b[index]).find(Boolean) ?? 0)[0];
}

test('the proposal equals exhaustive search, and can be accepted without overbooking', async () => {
  await fc.assert(
    fc.asyncProperty(smallCase, async (problem) => {
      const incident = incidentOf(problem);
      const proposal = await proposalFor(incident);
      const byName = proposalByName(incident.state, proposal);
      const distribution = distributionIn(problem, byName);
      expect(fits(problem, distribution)).toBe(true);
      expect(scoreOf(problem, distribution)).toEqual(bestByExhaustiveSearch(problem));
      expect(byName.assignments.length + byName.unplaced.length).toBe(problem.patients.length);
      if (proposal.lines.length > 0) incident.do(2, acceptProposal.with({ lines: proposal.lines }));
      expect(proposal.lines.every((line) => isAccepted(incident.state, line))).toBe(true);
    }),
    { seed: 150, numRuns: 500 },
  );
});

test('it is exact where half a patient in each place would be better', async () => {
  const problem = {
    hospitals: [5, 40].map((minutes) => ({
      beds: { red: 3, yellow: 0, green: 0 },
      special: { burns: 1, children: 1, neurosurgery: 1 },
      minutes,
    })),
    patients: NEEDS.map((lacks) => ({
      urgency: 'red',
      section: 0,
      needs: NEEDS.filter((need) => need !== lacks),
    })),
  };
  const proposal = await named(incidentOf(problem));
  expect(scoreOf(problem, distributionIn(problem, proposal))).toEqual(
    bestByExhaustiveSearch(problem),
  );
  expect(proposal.unplaced).toHaveLength(1);
});

function fromCounts() {
  const incident = new Incident();
  const [bus, car] = [incident.section('PA Bus'), incident.section('PA PKW')];
  const near = incident.hospital('Nah', { red: 1, green: 5, minutes: 5 });
  const far = incident.hospital('Fern', { red: 1, green: 2, minutes: 30 });
  incident.count(1, 'scene', { red: 7 });
  incident.count(1, bus, { red: 2, priority: 1, green: 3 });
  return { incident, bus, car, near, far };
}

test('from counts it proposes allotments and says why; accepting twice allots once', async () => {
  const { incident } = fromCounts();
  const proposal = await proposalFor(incident);
  expect(proposalByName(incident.state, proposal).assignments).toMatchObject([
    {
      section: 'PA Bus',
      category: 'red',
      priority: true,
      hospital: 'Nah',
      reason: '5 min. Nächstes Haus mit freiem Bett.',
    },
    {
      category: 'red',
      priority: false,
      hospital: 'Fern',
      reason: expect.stringContaining('Näher wäre Nah'),
    },
    { category: 'green', hospital: 'Nah', reason: expect.stringContaining('Anderswo') },
    { category: 'green', hospital: 'Fern', reason: expect.stringContaining('für ROT frei') },
    { category: 'green', hospital: 'Fern' },
  ]);
  incident.do(2, acceptProposal.with({ lines: proposal.lines.slice(0, 1) }));
  incident.do(3, acceptProposal.with({ lines: proposal.lines }));
  expect(incident.status.hospitals.map(({ allotted }) => allotted)).toMatchObject([
    { red: 1, green: 1 },
    { red: 1, green: 2 },
  ]);
  expect(isOutdated(incident.state, proposal)).toBe(false);
  const again = acceptProposal.with({ lines: (await proposalFor(incident)).lines });
  expect(incident.try(4, again).message).toBe('Das ist bereits übernommen.');
});

test("another section's allotment and a full hospital serve nobody, and the lack becomes a request", async () => {
  const { incident, bus, car, near, far } = fromCounts();
  incident.allot(2, near, car, 'red', 1);
  incident.do(2, reportFull.with({ hospitalId: far, full: true }));
  incident.patient(2, 'SE 1', bus, 'green', { needs: ['children'] });
  const { unplaced, request } = await named(incident);
  expect(unplaced.map(({ reason }) => reason)).toEqual([
    'Es ist kein Bett ROT frei. Benötigt wird ein Bett ROT TP.',
    'Es ist kein Bett ROT frei. Benötigt wird ein Bett ROT.',
    'Es ist kein Platz Kinder frei. Benötigt wird ein Bett GRÜN mit Kinder.',
  ]);
  expect(request).toBe(
    'Weitere Krankenhausplätze benötigt: 1 Bett ROT TP; 1 Bett ROT; 1 Bett GRÜN mit Kinder.',
  );
});

test('acceptance checks the beds again, and takes all or nothing', async () => {
  const { incident, car, near } = fromCounts();
  const proposal = await proposalFor(incident);
  incident.depart(2, car, 'red', near);
  const before = incident.status;
  expect(isOutdated(incident.state, proposal)).toBe(true);
  expect(incident.try(3, acceptProposal.with({ lines: proposal.lines }), 'LNA').message).toBe(
    'Nah hat kein freies Bett ROT mehr. Bitte den Vorschlag neu berechnen.',
  );
  expect(incident.status).toEqual(before);
});

test('with nobody waiting or no hospital there is an empty or wholly unplaced proposal', async () => {
  const incident = new Incident();
  expect(await named(incident)).toEqual({ assignments: [], unplaced: [], request: '' });
  incident.count(1, incident.section('PA'), { yellow: 2 });
  expect((await named(incident)).unplaced).toHaveLength(2);
});
