import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import { POSITIONS } from '../../../../shared/base/positions';
import { SECTION_KINDS } from '../../../../shared/base/section-kinds';
import { declaredLevel } from '../../../../shared/coordination/alerting/alerting';
import { adoptPlan, noteSituation } from '../../../../shared/coordination/alerting/commands';
import {
  allChecklists,
  checklistsAt,
  describeTick,
} from '../../../../shared/coordination/checklists/checklists';
import { evidenceOf } from '../../../../shared/coordination/checklists/evidence';
import { initialsOf } from '../../../../shared/coordination/checklists/tick';
import { declare, item, levelLists, tick, under } from '../../../support/alerting';
import { Incident } from '../../../support/incident';

test('a level declared ahead of any figure brings the medical list, unless a situation called for it', () => {
  const alerted = under('rheinhessen');
  const threatened = under('rheinhessen');
  threatened.do(0, noteSituation.with({ situation: 'Bombendrohung' }));
  for (const incident of [alerted, threatened]) declare(incident, 1, '3');
  expect(levelLists(alerted).map(({ title }) => title)).toEqual(['Stufe 3', '3a Notfallmedizin']);
  expect(levelLists(threatened).map(({ title }) => title)).toEqual(['Stufe 3']);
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
    expect(lists.filter(({ items }) => items.some((step) => step.tick))).toHaveLength(1);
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

test.each([
  ['Anna Berg', 'AB'],
  ['Dr. Özlem Şahin', 'ÖŞ'],
  ['Doku 1', 'Doku 1'],
  ['Berg', 'Berg'],
])('the initials of %s are %s', (author, initials) => {
  expect(initialsOf(author)).toBe(initials);
});
