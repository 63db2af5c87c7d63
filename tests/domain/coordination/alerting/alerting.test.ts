import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import {
  forcesCalled,
  forcesUncalled,
  levelAdvice,
} from '../../../../shared/coordination/alerting/advice';
import {
  adoptPlan,
  declareLevel,
  reportUnit,
  stateFigures,
} from '../../../../shared/coordination/alerting/commands';
import { unitRows } from '../../../../shared/coordination/alerting/unit-rows';
import { suggestLevel } from '../../../../shared/plans/suggestion';
import { changeDetails } from '../../../../shared/scene/incident/commands';
import { openOrders } from '../../../../shared/scene/logbook/orders';
import { applyLayout } from '../../../../shared/scene/sections/commands';
import { formedSections, SCENE } from '../../../../shared/scene/sections/section';
import { reportVehicles } from '../../../../shared/scene/situation/commands';
import { addModule } from '../../../../shared/scene/vehicles/commands';
import { declare, levelLists, under } from '../../../support/alerting';
import { busCrash } from '../../../support/bus-crash';
import { Incident, warningsOf } from '../../../support/incident';

const requests = ({ state }) => openOrders(state).map(({ to, text }) => `${to}: ${text}`);

test('raising the level requests just the difference, once, and the alerted level requests nothing', () => {
  const incident = new Incident();
  declare(incident, 0, 'R10');
  expect(requests(incident)).toEqual([]);
  declare(incident, 5, 'R15');
  declare(incident, 6, 'R15');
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
  [undefined, 0, 2],
  ['R5', 3, 5],
  ['R10', 6, 10],
  ['R15', 11, 15],
  ['R20', 16, 20],
  ['R30', 21, 30],
  ['R40', 31, 40],
  ['R50', 41, 50],
  ['R75', 51, 75],
  ['R100', 76, 100],
  ['R125', 101, 125],
  ['R150', 126, 150],
])('%s is suggested from %i to %i patients', (name, from, to) => {
  for (const patients of [from, to]) {
    const { level, exceeded } = suggestLevel(bundledPlan('rkish'), { patients });
    expect([level?.name, exceeded]).toEqual([name, false]);
  }
});

test('a level is only suggested; a person declares it, and no suggestion lowers it', () => {
  const { incident, pa } = busCrash();
  incident.count(1, pa, { green: 151 });
  expect(incident.status).toMatchObject({
    declaredLevel: null,
    suggestedLevel: 'R150',
    planExceeded: true,
  });
  incident.do(2, declareLevel.with({ level: 'r30' }));
  incident.count(3, pa, { green: 4 });
  expect(incident.status.declaredLevel).toBe('R30');
  expect(levelAdvice(incident.state).raise).toBe(false);
});
