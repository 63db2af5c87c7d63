import { expect, test } from 'vitest';
import { ivenaList } from '../../../../shared/office/exports/ivena';
import { Incident } from '../../../support/incident';

const SCENE = [
  { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
  { min: 0, do: 'hospital', name: 'Nord', red: 1 },
  { min: 1, do: 'estimate', yellow: 2 },
];
const registered = (category) => ({ min: 2, do: 'patient', card: 'SE 1', section: 'PA', category });
const triaged = (min, category) => ({ min, do: 'triage', card: 'SE 1', category });
const departed = { min: 3, do: 'depart', card: 'SE 1', hospital: 'Nord' };

test.each([
  ['is found dead', [registered('dead')]],
  ['dies in care', [registered('red'), triaged(4, 'dead')]],
  ['dies after leaving', [registered('red'), departed, triaged(4, 'dead')]],
  ['turns out to be unhurt', [registered('green'), triaged(4, 'white')]],
  ['turns out to be unhurt after leaving', [registered('red'), departed, triaged(4, 'white')]],
  ['is BLAU', [registered('red'), triaged(4, 'blue')]],
  ['dies as WEISS', [registered('green'), triaged(4, 'white'), triaged(5, 'dead')]],
])('someone with a card who %s is named as left out, and not also as only counted', (_, steps) => {
  const { rows, leftOut, withoutCard } = ivenaList(new Incident().play([...SCENE, ...steps]).state);
  expect(rows).toEqual([]);
  expect(leftOut).toMatchObject([{ card: 'SE 1' }]);
  expect(withoutCard).toBe(2);
});
