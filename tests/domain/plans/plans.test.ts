import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundledPlan, planFrame } from '../../../main/intake/plans';
import { demandOf } from '../../../shared/plans/demand';
import {
  boundsOf,
  deriveValues,
  fillFrame,
  resourcesSchema,
} from '../../../shared/plans/derivation';
import { readKeyword } from '../../../shared/plans/keywords';
import { readPlan } from '../../../shared/plans/read-plan';
import { suggestLevel } from '../../../shared/plans/suggestion';

const [rkish, rheinhessen, bochum, hazmat] = [
  'rkish',
  'rheinhessen',
  'bochum',
  'rlp-gefahrstoffe',
].map(bundledPlan);
const levelOf = (plan, figures, situations?) => suggestLevel(plan, figures, situations).level?.name;
const demand = (plan, figures) => demandOf(plan, suggestLevel(plan, figures).level, figures);
const forcesOf = (plan, figures, units) =>
  units.map((unit) => demand(plan, figures).forces[unit] ?? 0);
const derived = (resources, overruled?) =>
  deriveValues(resourcesSchema.parse(resources), overruled);
const derivedPlan = (resources, overruled?) =>
  readPlan(fillFrame(planFrame(), derived(resources, overruled)));

test.each([
  ['R5', 3, 5, [4, 1, 2, 0, 0, 0, 1, 0, 0]],
  ['R10', 6, 10, [7, 3, 3, 0, 0, 1, 1, 1, 0]],
  ['R15', 11, 15, [9, 3, 3, 1, 0, 1, 1, 1, 1]],
  ['R20', 16, 20, [12, 4, 4, 2, 1, 1, 1, 1, 1]],
  ['R30', 21, 30, [15, 5, 5, 3, 1, 2, 2, 2, 1]],
  ['R40', 31, 40, [18, 7, 6, 3, 1, 3, 3, 3, 2]],
  ['R50', 41, 50, [23, 9, 7, 4, 2, 3, 3, 3, 3]],
  ['R75', 51, 75, [25, 11, 9, 6, 3, 4, 4, 4, 4]],
  ['R100', 76, 100, [30, 14, 11, 8, 4, 5, 4, 4, 5]],
  ['R125', 101, 125, [35, 16, 14, 10, 5, 5, 4, 4, 5]],
  ['R150', 126, 150, [40, 16, 16, 15, 7, 5, 4, 4, 5]],
])('RKiSH: %s holds from %i to %i patients', (name, from, to, forces) => {
  const units = ['RTW', 'KTW', 'NEF', 'MANV-T', 'PA25', 'ELW', 'OrgL', 'LNA', 'Gruppenruf OrgL'];
  for (const patients of [from, to]) {
    expect(suggestLevel(rkish, { patients })).toMatchObject({ level: { name }, exceeded: false });
    expect(forcesOf(rkish, { patients }, units)).toEqual(forces);
  }
});

test('RKiSH: below three patients only a listed situation calls the ELRD; above 150 the plan is exceeded', () => {
  expect(levelOf(rkish, { patients: 2 })).toBeUndefined();
  expect(levelOf(rkish, { patients: 2 }, ['Bombendrohung'])).toBe('ELRD');
  expect(levelOf(rkish, { patients: 6 }, ['Bombendrohung'])).toBe('R10');
  expect(suggestLevel(rkish, { patients: 151 })).toMatchObject({
    level: { name: 'R150' },
    exceeded: true,
  });
});

/** `bounds` holds the first figure of the first level, then the last figure of each level but 5. */
function expectBands(plan, figuresOf, firstLevel, [first, ...bounds]) {
  expect(levelOf(plan, figuresOf(first - 1))).toBeUndefined();
  let from = first;
  [...bounds, 100_000].forEach((to, index) => {
    const level = String(firstLevel + index);
    expect([from, to].map((figure) => levelOf(plan, figuresOf(figure)))).toEqual([level, level]);
    from = to + 1;
  });
}

test.each([
  ['seriouslyInjured', 1, [1, 1, 3, 11, 92]],
  ['care', 2, [1, 8, 50, 200]],
  ['catering', 2, [1, 100, 250, 500]],
  ['psnv', 2, [1, 10, 50, 100]],
  ['standby', 2, [1]],
  ['transportVehicles', 3, [5]],
  ['dead', 3, [3]],
])('Rheinhessen: both ends of each level by %s', (measure, firstLevel, bounds) => {
  expectBands(rheinhessen, (figure) => ({ [measure]: figure }), firstLevel, bounds);
});

test('Rheinhessen: the highest figure decides and is named, and each service keeps its own level', () => {
  const figures = { seriouslyInjured: 3, care: 60, psnv: 11, dead: 3 };
  expect(suggestLevel(rheinhessen, figures).reasons).toEqual(['Zu Betreuende: 60 (51 bis 200)']);
  expect(demand(rheinhessen, figures).lists.map(({ threshold }) => threshold.title)).toEqual([
    '2a Notfallmedizin',
    '4b Betreuung',
    '3d PSNV',
  ]);
  expect(forcesOf(rheinhessen, figures, ['RTW', 'SEG-B', 'PSNV', 'OrgL'])).toEqual([3, 3, 10, 1]);
  expect(levelOf(rheinhessen, { seriouslyInjured: 1 }, ['Amoklage'])).toBe('3');
});

test.each([
  ['MANV 10', 1, 10, [3, 2, 1, 1, 0, 0, 0, 0, 0, 1, 0, 1]],
  ['MANV 25', 11, 25, [5, 3, 2, 1, 1, 1, 1, 0, 0, 1, 1, 1]],
  ['MANV 40', 26, 40, [7, 4, 4, 2, 1, 2, 2, 0, 0, 1, 1, 1]],
  ['MANV 50', 41, 100_000, [9, 5, 8, 2, 1, 3, 3, 1, 1, 1, 2, 1]],
])('Bochum: %s holds from %i to %i patients', (name, from, to, forces) => {
  const units = 'RTW,NEF,KTW,GW-San,AB-MANV,Ü-MANV S,PTZ 10,BHP 50,BTP 500,MTF,Bus,Löschzug'.split(
    ',',
  );
  for (const patients of [from, to]) {
    expect(suggestLevel(bochum, { patients })).toMatchObject({ level: { name }, exceeded: false });
    expect(forcesOf(bochum, { patients }, units)).toEqual(forces);
  }
});

test.each([
  ['R0', { RTW: 1 }],
  ['R10', { RTW: 1, NEF: 0 }],
  ['r 21 Verkehrsunfall', { RTW: 2, NEF: 1 }],
  ['R53', { RTW: 5, NEF: 3 }],
  ['K1', { KTW: 1 }],
  ['R150', undefined],
  ['Brand', undefined],
])('Bochum reads the keyword %s', (keyword, forces) => {
  expect(readKeyword(bochum, keyword)?.forces).toEqual(forces);
});

test('Gefahrstoffe: each described situation gives its level, and the 39 steps lie in levels 1 to 4', () => {
  expect(
    hazmat.levels.map(({ situations }) => [
      ...new Set(situations.map((situation) => levelOf(hazmat, {}, [situation]))),
    ]),
  ).toEqual([['1'], ['2'], ['3'], ['4'], ['5a'], ['5b']]);
  expect(hazmat.levels.map(({ steps }) => steps.length)).toEqual([5, 12, 11, 11, 0, 0]);
  const steps = hazmat.levels.flatMap((level) => level.steps);
  expect(steps.map(({ number }) => Number(number))).toEqual(steps.map((_, index) => index + 1));
  expect(steps.filter(({ onOrder }) => !onOrder).map(({ number }) => Number(number))).toEqual([
    1, 2, 3, 7, 9, 13, 18, 19, 20, 21, 28, 29, 33, 36, 39,
  ]);
});

test('the RAEP example of 6 RTW and 3 SEG gives 2, 4, 34, 50, and a plan with those ends', () => {
  expect(boundsOf(derived({ rtw: 6, segSan: 3 }), 'patients')).toEqual([2, 4, 34, 50]);
  const plan = derivedPlan({ rtw: 6, segSan: 3 });
  expectBands(
    plan,
    (count) => ({ patients: count, seriouslyInjured: count }),
    1,
    [1, 2, 4, 34, 50],
  );
  expectBands(plan, (care) => ({ care }), 2, [5, 15, 50, 100]);
  expectBands(plan, (catering) => ({ catering }), 2, [50, 100, 250, 500]);
  expectBands(plan, (psnv) => ({ psnv }), 2, [1, 10, 50, 100]);
  expect(
    [2, 4, 34, 50, 51].map((count) =>
      forcesOf(plan, { patients: count, seriouslyInjured: count }, ['RTW', 'NEF', 'SEG-S']),
    ),
  ).toEqual([
    [2, 1, 0],
    [4, 2, 0],
    [4, 3, 2],
    [5, 4, 3],
    [5, 4, 3],
  ]);
  expect(plan).toEqual(planFrame());
});

test('an overruled value carries on into those that build on it, and must not undercut the level below', () => {
  const district = { rtw: 6, segSan: 3 };
  expect(boundsOf(derived(district, { 'patients.2': 5 }), 'patients')).toEqual([2, 5, 35, 50]);
  expect(
    forcesOf(derivedPlan(district, { 'patients.4.RTW': 9 }), { patients: 60 }, ['RTW', 'NEF']),
  ).toEqual([9, 6]);
  expect(() => derivedPlan(district, { 'patients.4': 20 })).toThrow(
    /Stufe 4 bis 20: Das liegt unter 34/,
  );
});

test('in a large district OrgL and LNA are due from 6 seriously or 7 injured, below level 3', () => {
  const plan = derivedPlan({ rtw: 30, segSan: 6 });
  const leaders = (patients, seriouslyInjured) =>
    forcesOf(plan, { patients, seriouslyInjured }, ['OrgL', 'LNA']);
  expect([leaders(6, 5), leaders(6, 6), leaders(7, 1)]).toEqual([
    [0, 0],
    [1, 1],
    [1, 1],
  ]);
});

test('every district, however small, derives a plan in which each count of injured has a level', () => {
  const frame = planFrame();
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.nat(8),
      fc.integer({ min: 1, max: 200 }),
      (rtw, segSan, count) => {
        const values = derived({ rtw, segSan });
        const expected = 1 + boundsOf(values, 'patients').filter((bound) => bound < count).length;
        const plan = readPlan(fillFrame(frame, values));
        expect(levelOf(plan, { patients: count, seriouslyInjured: count })).toBe(String(expected));
      },
    ),
  );
});

test.each([
  [
    (plan) => (plan.levels[3].thresholds[0].from = 13),
    /Stufe „R15“, Patienten: Lücke nach Stufe „R10“, für 11 bis 12/,
  ],
  [
    (plan) => (plan.levels[3].thresholds[0].from = 10),
    /Stufe „R15“, Patienten: 10 bis 15 überschneidet sich mit Stufe „R10“/,
  ],
  [
    (plan) => delete plan.levels[2].thresholds[0].to,
    /„R15“.*überschneidet sich mit Stufe „R10“ \(ab 6\)/,
  ],
  [
    (plan) => (plan.levels[1].thresholds[0].to = 2),
    /Stufe „R5“, Patienten: „bis“ 2 liegt unter „von“ 3/,
  ],
  [(plan) => (plan.levels[3].force = {}), /^levels „R15“: .*"force"/],
  [(plan) => (plan.levels[3].forces.RTW = -1), /^levels „R15“ › forces › RTW: /],
  [
    (plan) => (plan.checklists[0].steps[2].evidence = 'x'),
    /^checklists „Leitung ELW“ › steps Nr. 3 › evidence: /,
  ],
  [(plan) => (plan.colour = 'red'), /^Plan: .*"colour"/],
  [(plan) => delete plan.date, /^date: /],
  [(plan) => (plan.levels[2].name = 'r5'), /Stufen: „R5“ kommt doppelt vor/],
  [
    (plan) => (plan.levels[2].steps = [{ text: '{Bus} Busse' }]),
    /Stufe „R10“: \{Bus\} steht nicht/,
  ],
  [(plan) => plan.layouts[1].sections.shift(), /Vorlage „BHP 50“, „BHP Sichtung“: Davor fehlt/],
])('a faulty plan is refused with the place named (%#)', (spoil, message) => {
  const plan = structuredClone(rkish);
  spoil(plan);
  expect(() => readPlan(plan)).toThrow(message);
});
