import { expect, test } from 'vitest';
import {
  changeSection,
  dissolveSection,
  formSection,
} from '../../../../shared/scene/sections/commands';
import { formedSections } from '../../../../shared/scene/sections/section';
import { busCrash } from '../../../support/bus-crash';
import { warningsOf } from '../../../support/incident';

test('a subsection follows its section, and has no subsections itself', () => {
  const { incident, pa } = busCrash();
  incident.section('BHP');
  const front = incident.section('PA vorn', { parentId: pa });
  expect(formedSections(incident.state).map(({ name }) => name)).toEqual([
    'PA Bus',
    'PA vorn',
    'BHP',
  ]);
  const data = { name: 'PA Bus', kind: 'patientenablage', parentId: front };
  expect(incident.try(1, changeSection.with({ ...data, sectionId: pa })).field).toBe('parent');
  expect(incident.try(1, formSection.with({ name: 'pa  bus', kind: 'betreuung' })).field).toBe(
    'name',
  );
});

test('dissolving a section that is not empty needs a reason, and loses nobody', () => {
  const { incident, pa } = busCrash();
  incident.count(1, pa, { red: 1 });
  expect(warningsOf(incident.try(2, dissolveSection.with({ sectionId: pa })))).toEqual([
    'section-not-empty',
  ]);
  incident.do(2, dissolveSection.with({ sectionId: pa }), 'Gefahrenbereich');
  expect(incident.status.onScene.red).toBe(1);
});
