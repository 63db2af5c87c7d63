import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import { POSITIONS } from '../../../../shared/base/positions';
import { SECTION_KINDS } from '../../../../shared/base/section-kinds';
import {
  forcesCalled,
  forcesUncalled,
  levelAdvice,
} from '../../../../shared/coordination/alerting/advice';
import { declaredLevel } from '../../../../shared/coordination/alerting/alerting';
import {
  adoptPlan,
  declareLevel,
  noteSituation,
  reportUnit,
  stateFigures,
} from '../../../../shared/coordination/alerting/commands';
import { unitRows } from '../../../../shared/coordination/alerting/unit-rows';
import {
  allChecklists,
  checklistsAt,
  describeTick,
} from '../../../../shared/coordination/checklists/checklists';
import { tickStep } from '../../../../shared/coordination/checklists/commands';
import { evidenceOf } from '../../../../shared/coordination/checklists/evidence';
import { initialsOf } from '../../../../shared/coordination/checklists/tick';
import { changeDetails } from '../../../../shared/scene/incident/commands';
import { openOrders } from '../../../../shared/scene/logbook/orders';
import { applyLayout } from '../../../../shared/scene/sections/commands';
import { formedSections, SCENE } from '../../../../shared/scene/sections/section';
import { reportVehicles } from '../../../../shared/scene/situation/commands';
import { addModule } from '../../../../shared/scene/vehicles/commands';
import { Incident, warningsOf } from '../../../support/incident';

const under = (id) => new Incident(undefined, bundledPlan(id));
const requests = ({ state }) => openOrders(state).map(({ to, text }) => `${to}: ${text}`);
const declare = (incident, minute, level, extra = {}) =>
  incident.do(minute, declareLevel.with({ level, ...extra }));
const levelLists = ({ state }) => allChecklists(state).filter(({ ofLevel }) => ofLevel);
const item = ({ state }, pattern) =>
  allChecklists(state)
    .flatMap(({ items }) => items)
    .find(({ text }) => pattern.test(text));
function tick(incident, minute, pattern, extra = {}) {
  const { scope, text } = item(incident, pattern);
  return incident.try(minute, tickStep.with({ scope, text, ...extra }));
}

test('raising the level requests just the difference; the alerted level and a lowering request nothing', () => {
  const incident = new Incident();
  declare(incident, 0, 'R10');
  expect(requests(incident)).toEqual([]);
  declare(incident, 5, 'R15');
  declare(incident, 6, 'R15');
  declare(incident, 7, 'R5');
  expect(forcesCalled(incident.state, incident.state.plan).RTW).toBe(9);
  expect(requests(incident)).toEqual([
    'Leitstelle: Erhöhung von R10 auf Stufe R15. Zusätzlich: 2 RTW, 1 MANV-T, 1 A-Dienst, 1 Pressebetreuung, 1 Gruppenruf OrgL, 1 Dienstfreie.',
  ]);
});

test('in Bochum the keyword is what has been called, and MANV 10 is named but not pressed for', () => {
  const incident = under('bochum');
  incident.do(0, changeDetails.with({ keyword: 'R21' }));
  incident.count(1, SCENE.id, { yellow: 10 });
  expect(levelAdvice(incident.state)).toMatchObject({ level: { name: 'MANV 10' }, raise: false });
  incident.count(2, SCENE.id, { yellow: 11 });
  expect(levelAdvice(incident.state).raise).toBe(true);
  declare(incident, 3, 'MANV 25', { request: true });
  expect(requests(incident)[0]).toContain('Zusätzlich: 3 RTW, 2 NEF, 2 KTW');
});

test('seriously injured are ROT, GELB and BLAU, also after they left, unless the crew states otherwise', () => {
  const incident = under('rheinhessen');
  const pa = incident.section('PA');
  incident.count(1, pa, { red: 2, yellow: 1, blue: 1, green: 40 });
  incident.depart(2, pa, 'red', incident.hospital('Klinik', { red: 1 }));
  expect(levelAdvice(incident.state).reasons).toEqual(['Schwerverletzte: 4 (4 bis 11)']);
  incident.do(3, stateFigures.with({ figures: { seriouslyInjured: 12 } }));
  expect(incident.status.suggestedLevel).toBe('4');
  incident.do(4, stateFigures.with({ figures: { seriouslyInjured: 2 } }));
  expect(incident.status.suggestedLevel).toBe('2');
  incident.count(5, pa, { red: 5 });
  expect(incident.status.suggestedLevel).toBe('3');
});

test('a level declared ahead of any figure brings the medical list, unless a situation called for it', () => {
  const [alerted, threatened] = [under('rheinhessen'), under('rheinhessen')];
  threatened.do(0, noteSituation.with({ situation: 'Bombendrohung' }));
  for (const incident of [alerted, threatened]) declare(incident, 1, '3');
  expect(levelLists(alerted).map(({ title }) => title)).toEqual(['Stufe 3', '3a Notfallmedizin']);
  expect(levelLists(threatened).map(({ title }) => title)).toEqual(['Stufe 3']);
});

test('a service that grows within the level is due as a difference, once, and stays due when it shrinks', () => {
  const incident = under('rheinhessen');
  incident.count(1, SCENE.id, { red: 12 });
  declare(incident, 2, '4');
  incident.do(3, stateFigures.with({ figures: { catering: 120 } }));
  expect(forcesUncalled(incident.state, incident.state.plan)).toEqual({ 'SEG-V': 1 });
  declare(incident, 4, '4');
  expect(requests(incident)).toEqual(['Leitstelle: Mehrbedarf in Stufe 4. Zusätzlich: 1 SEG-V.']);
  expect(forcesUncalled(incident.state, incident.state.plan)).toEqual({});
  incident.do(5, stateFigures.with({ figures: {} }));
  expect(levelLists(incident).map(({ title }) => title)).toContain('3c Verpflegung');
});

test('forces count once: by list, by the Lagetabelle or by hand, and a module for its vehicles', () => {
  const incident = new Incident();
  const row = (name) => {
    const { due, alerted, arrived } = unitRows(incident.state, 'medical').find(
      ({ unit }) => unit === name,
    );
    return [due, alerted, arrived];
  };
  declare(incident, 0, 'R15');
  const pa = incident.section('PA');
  incident.count(0, pa, { red: 1 });
  incident.vehicle('RTW 1', 'RTW');
  incident.vehicle('RTW 2', 'RTW', { status: 'en-route' });
  incident.vehicle('Christoph 42', 'RTH');
  incident.do(0, addModule.with({ module: 'MANV-T', report: { status: 'waiting' } }));
  incident.depart(1, pa, 'red', incident.hospital('Klinik', { red: 1 }), { vehicle: 'RTW 1' });
  expect(['RTW', 'KTW', 'NEF', 'MANV-T'].map(row)).toEqual([
    [9, 2, 1],
    [3, 0, 0],
    [3, 1, 1],
    [1, 1, 1],
  ]);

  incident.do(2, reportVehicles.with({ placeId: SCENE.id, vehicles: { rtw: 6, ktw: 3 } }));
  expect(row('RTW')).toEqual([9, 6, 5]);
  incident.do(3, reportUnit.with({ unit: 'RTW', alerted: 9, arrived: 2 }));
  expect(row('RTW')).toEqual([9, 9, 5]);
});

test('ticks survive a change of level: the same step stays ticked, another stays on record', () => {
  const incident = under('rheinhessen');
  declare(incident, 1, '3');
  tick(incident, 2, /^OrgL und LNA/);
  tick(incident, 3, /mind. 4 RTW, 2 NEF/);
  declare(incident, 4, '4');
  expect(describeTick(incident.state, item(incident, /^OrgL und LNA/).tick)).toBe('14:02 Test');
  expect(item(incident, /mind. 6 RTW, 3 NEF/).tick).toBeUndefined();
  expect(levelLists(incident).at(-1)).toMatchObject({
    title: 'Aus früheren Stufen',
    items: [{ text: 'Rettungsdienst rufen: mind. 4 RTW, 2 NEF oder RTH' }],
  });
});

test('a step is skipped only with a note, and can be opened again', () => {
  const incident = new Incident();
  expect(tick(incident, 1, /Lagekarte führen/, { outcome: 'skipped' }).status).toBe('refused');
  tick(incident, 1, /Lagekarte führen/, { outcome: 'skipped', note: 'macht die Feuerwehr' });
  expect(incident.state.lines.at(-1).text).toBe(
    'Checkliste Leitung ELW, entfällt: Lagekarte führen lassen. Vermerk: macht die Feuerwehr.',
  );
  tick(incident, 2, /Lagekarte führen/, { outcome: 'reopened' });
  expect(item(incident, /Lagekarte führen/).tick).toBeUndefined();
});

test('what the record shows is said at the step, which stays for a person to tick', () => {
  const incident = new Incident();
  const finding = () => evidenceOf(incident.state, item(incident, /^Ladezone einrichten/).evidence);
  expect(finding()).toBe('');
  incident.section('Ladezone Ost');
  expect(finding()).toBe('Ladezone Ost');
  expect(item(incident, /^Ladezone einrichten/).tick).toBeUndefined();
});

test.each(['rkish', 'rheinhessen', 'bochum'])(
  'under %s every position and each section has its own list',
  (id) => {
    const incident = under(id);
    for (const position of POSITIONS)
      expect(checklistsAt(incident.state, position)[0].place).toBe(position);
    for (const kind of SECTION_KINDS) incident.section(kind, { kind });
    tick(incident, 1, /^Grenzen der Ablage/);
    const lists = allChecklists(incident.state).filter(({ section }) => section);
    expect(lists.map(({ section }) => section.kind).sort()).toEqual([...SECTION_KINDS].sort());
    expect(lists.filter(({ items }) => items.some((own) => own.tick))).toHaveLength(1);
    expect(
      lists.flatMap(({ items }) => items).filter(({ text }) => /[{}]| [, ]/.test(text)),
    ).toEqual([]);
  },
);

test('the hazmat plan runs beside the medical one, and its steps accumulate', () => {
  const incident = under('rheinhessen');
  declare(incident, 0, '2');
  incident.do(1, adoptPlan.with({ plan: bundledPlan('rlp-gefahrstoffe') }));
  const steps = (level) => {
    declare(incident, 2, level, { role: 'hazmat' });
    return levelLists(incident)
      .filter(({ role }) => role === 'hazmat')
      .flatMap(({ items }) => items).length;
  };
  expect(['1', '2', '3', '4', '5a', '5b'].map(steps)).toEqual([5, 17, 28, 39, 39, 39]);
  expect([declaredLevel(incident.state), declaredLevel(incident.state, 'hazmat')]).toEqual([
    '2',
    '5b',
  ]);
});

test('another plan needs a reason once a level is declared, and that level lapses', () => {
  const incident = new Incident();
  declare(incident, 0, 'R10');
  const change = adoptPlan.with({ plan: bundledPlan('bochum') });
  expect(warningsOf(incident.try(1, change))).toEqual(['level-lapses']);
  incident.do(1, change, 'Einsatz liegt in Bochum');
  expect([incident.state.plan.id, incident.status.declaredLevel]).toEqual(['bochum', null]);
});

test('a layout forms the sections that are missing, with their subsections and radio groups', () => {
  const incident = new Incident();
  incident.section('Deck 1');
  incident.do(1, applyLayout.with({ title: 'Schiff' }));
  const described = formedSections(incident.state).map(({ name, parentId, radioGroup }) =>
    [name, incident.state.sections.get(parentId)?.name, radioGroup].filter(Boolean).join('/'),
  );
  expect(described).toEqual([
    'Deck 1',
    'Schiff/611_R',
    'Deck 2/Schiff',
    'Deck 3/Schiff',
    'PA Land',
    'RMHP/605_R*',
    'Ladezone/614_R',
    'Bereitstellungsraum',
    'Landeplatz',
  ]);
  expect(incident.try(2, applyLayout.with({ title: 'Schiff' })).status).toBe('refused');
});

test.each([
  ['Anna Berg', 'AB'],
  ['Dr. Özlem Şahin', 'ÖŞ'],
  ['Doku 1', 'Doku 1'],
  ['Berg', 'Berg'],
])('the initials of %s are %s', (author, initials) => {
  expect(initialsOf(author)).toBe(initials);
});
