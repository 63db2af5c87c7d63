import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../../main/app-paths';
import { bundledText } from '../../../../main/intake/bundled';
import { solveWithHighs } from '../../../../main/proposal/highs-solver';
import { proposalByName } from '../../../../shared/coordination/proposal/by-name';
import { propose } from '../../../../shared/coordination/proposal/propose';
import { draftSituationReport } from '../../../../shared/coordination/situation-report/draft';
import { bedBoard } from '../../../../shared/scene/hospitals/beds';
import { arrivalsAt } from '../../../../shared/scene/transports/arrivals';
import { transports } from '../../../../shared/scene/transports/departure';
import { radioSentence } from '../../../../shared/scene/transports/wording';
import { Incident } from '../../../support/incident';

// The invented exercises of tests/exercises, with the results that an LNA expects.

const played = (name) =>
  new Incident().play(
    JSON.parse(readFileSync(appPath('tests/exercises', `${name}.json`), 'utf8')).steps,
  );
const proposed = async ({ state }) => proposalByName(state, await propose(state, solveWithHighs));
const hospitalsOf = ({ assignments }, wanted?) =>
  assignments
    .filter(({ category }) => (wanted ?? category) === category)
    .map(({ hospital }) => hospital);

test.each([
  ['retriage-depart', { patients: 2, onScene: { red: 1, yellow: 0 }, transported: { red: 1 } }],
  ['one-count-then-cards', { onScene: { red: 4, priority: 1 }, suggestedLevel: 'R5' }],
  ['died', { patients: 3, died: 1, onScene: { red: 2, dead: 1 } }],
  [
    'blue-depart',
    { patients: 1, transported: { red: 0, blue: 1 }, hospitals: [{ occupied: { red: 1 } }] },
  ],
])('%s has the right figures and raises no doubt', (name, right) => {
  expect(played(name).status).toMatchObject({ ...right, doubts: [] });
});

test.each([
  [
    'count-then-depart',
    'already-counted',
    'already-left-out',
    { patients: 2, onScene: { red: 1 } },
  ],
  ['depart-then-stale-count', 'stale-count', 'taken-before', { patients: 2 }],
  ['estimate-double', 'estimate', 'lower-estimate', { patients: 20, suggestedLevel: 'R20' }],
  ['estimate-stays', 'estimate', 'lower-estimate', { patients: 2, estimated: 0 }],
  ['pa-bhp', 'arrivals', 'moved', { patients: 3, onScene: { red: 3 } }],
  ['subsection', 'subsections', 'their-sum', { patients: 10 }],
])(
  '%s raises one doubt, %s, which „%s“ settles until it is struck',
  (name, kind, answer, right) => {
    const incident = played(name);
    const before = incident.status;
    expect(incident.doubts).toEqual([kind]);
    incident.play([{ min: 30, do: 'answer', answer }]);
    expect(incident.status).toMatchObject({ ...right, doubts: [] });
    incident.strike(31, incident.events.at(-1).id);
    expect(incident.status).toEqual(before);
  },
);

test('a total that holds an estimate or a doubt says so in the Lagemeldung', () => {
  expect(draftSituationReport(played('estimate-stays').state).situation).toMatch(
    /4 Patienten.*Davon 2 im Schadengebiet geschätzt.*unter Vorbehalt, 1 Rückfrage offen: Schadengebiet/,
  );
});

test('after a departure without its card one waits, and a doubt asks which card left', async () => {
  const incident = played('anon-depart-cards');
  expect(await proposed(incident)).toMatchObject({ assignments: [{}], unplaced: [], request: '' });
  expect(incident.doubts).toEqual(['which-card']);
  incident.play([{ min: 11, do: 'answer', answer: 'card', card: '2' }]);
  expect([incident.doubts, await proposed(incident)]).toMatchObject([
    [],
    { assignments: [{ card: '1' }] },
  ]);
});

test.each([
  [
    'tp-unplaced-free-beds',
    {
      assignments: [{ card: '1', unmet: ['ventilation'] }],
      request: expect.stringContaining('Beatmung'),
    },
  ],
  [
    'tp-unplaced-special',
    { assignments: [{ card: '1', unmet: ['thoracic'] }], unplaced: [{ card: '2' }] },
  ],
  ['vorschlag', { assignments: [{ hospital: 'Brandzentrum', unmet: [] }], unplaced: [] }],
  [
    'adult-to-childrens',
    {
      assignments: [
        { card: '1', hospital: 'Kreisklinik' },
        { card: '2', hospital: 'Kinderklinik', unmet: [] },
      ],
    },
  ],
  [
    'heli',
    {
      assignments: [
        { card: '1', hospital: 'Uniklinik' },
        { card: '2', hospital: 'Kreisklinik' },
      ],
    },
  ],
  [
    'parent-allot',
    { assignments: [{ hospital: 'Uniklinik' }, { hospital: 'Uniklinik' }], unplaced: [] },
  ],
  [
    'yellow-spare-red',
    {
      unplaced: [{ reason: expect.stringContaining('5 Betten ROT') }, {}],
      offers: [{ kind: 'higher-bed' }],
    },
  ],
])('%s gets the right proposal', async (name, right) => {
  expect(await proposed(played(name))).toMatchObject(right);
});

test('a surge is spread over hospitals that are equally near', async () => {
  const proposal = await proposed(played('surge'));
  const atNearest = (category) =>
    hospitalsOf(proposal, category).filter((name) => name === 'Kreisklinik').length;
  expect([atNearest('red'), atNearest('yellow')]).toEqual([3, 5]);
});

test('GRÜN stay away from the hospital that takes the ROT', async () => {
  expect(hospitalsOf(await proposed(played('green-nearest-full')), 'green')).toEqual(
    Array(4).fill('Fernklinik'),
  );
});

test('the contaminated are held back, their departure is warned of, and the hospital hears K', async () => {
  const incident = played('contaminated');
  const { state } = incident;
  const held = { reason: expect.stringContaining('Dekontamination') };
  expect(await proposed(incident)).toMatchObject({ assignments: [], unplaced: [held, held] });
  expect(state.lines.at(-1).deviation.warnings.map(({ code }) => code)).toContain('contaminated');
  expect(arrivalsAt(state, bedBoard(state)[0])).toMatchObject([{ contaminated: true }]);
  expect(radioSentence(state, transports(state)[0])).toContain('K: kontaminiert');
});

test('the large exercise raises no doubt, sends no adult to the Kinderklinik and leaves no ROT beside a bed', async () => {
  const incident = new Incident();
  for (const step of JSON.parse(bundledText('exercises', 'zugunglueck', '')).steps) {
    const before = incident.now;
    if (incident.at(step.min) > before)
      expect([step.min, incident.status.doubts]).toEqual([step.min, []]);
    incident.play([step]);
  }
  const { assignments, unplaced } = await proposed(incident);
  const ages = assignments
    .filter(({ hospital }) => hospital.startsWith('Kinderklinik'))
    .map(({ card }) => incident.card(card)?.details.age ?? 99);
  expect(incident.status).toMatchObject({ patients: 150, doubts: [] });
  expect(ages.length).toBeGreaterThan(0);
  expect(Math.max(...ages)).toBeLessThan(18);
  expect(unplaced.filter(({ category }) => category === 'red')).toEqual([]);
});
