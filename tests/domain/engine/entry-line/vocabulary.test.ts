import { expect, test } from 'vitest';
import { cautionsOf } from '../../../../shared/engine/entry-line/cautions';
import { previewOf } from '../../../../shared/engine/entry-line/preview';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { sceneOf } from './radio';

const { state } = sceneOf().play([
  { min: 9, do: 'vehicle', callSign: '448301' },
  { min: 9, do: 'vehicle', callSign: '45-83-1' },
  { min: 9, do: 'vehicle', callSign: 'Akkon 1-83-1' },
]);
const read = (text, from = '') => understand(state, text, from);

test.each([
  ['Heide nimmt 2 Schwerstverbrannte', '', [{ special: { burns: 2 } }]],
  ['Heide nimmt 2 Isolierzimmer', '', [{ special: { isolation: 2 } }]],
  ['RMHP 2 Rettungstransportwagen, 1 Notfallkrankenwagen', '', [{ rtw: 2, ktw: 1 }]],
  ['44-83-1 Status 3', '', [{ callSign: '448301' }]],
  ['458301 Status 3', '', [{ callSign: '45-83-1' }]],
  ['PA Nord Stärke 1/2/9/12', '', [{ do: 'strength', section: 'PA Nord', strength: '1/2/9/12' }]],
  ['Stärke PA Nord: 0/2/7=9', '', [{ section: 'PA Nord', strength: '0/2/7/9' }]],
  ['Unsere Stärke 1:8, kommen', 'PA Süd', [{ section: 'PA Süd', strength: '0/1/8/9' }]],
  ['Stärkemeldung 12 Personen', 'PA Süd', [{ do: 'strength', strength: '12' }]],
  ['Stärke 1+1', '40-83-04', [{ do: 'strength', callSign: '40-83-04', strength: '0/1/1/2' }]],
  ['46-83-01 eingetroffen, Stärke 0/1/1', '', [{ do: 'vehicle', type: 'RTW', crew: '0/1/1/2' }]],
  ['PA Nord 3 rot, Stärke 1/2/9', '', [{ red: 3 }, { do: 'strength', strength: '1/2/9/12' }]],
  ['PA Nord Stärke 1/8, PA Süd Stärke 1/5', '', [{ strength: '0/1/8/9' }, { strength: '0/1/5/6' }]],
  ['PA Nord Stärke 2 NA, 4 NotSan', '', [{ do: 'staff', physicians: 2, paramedics: 4 }]],
])('„%s“ is booked', (text, from, steps) => {
  expect(read(text, from).steps).toMatchObject(steps);
  expect(previewOf(state, read(text, from).steps)).toHaveLength(steps.length);
});

test.each([
  'PA Nord braucht Stärke 1/8',
  'Stärke 1/8 zur PA Nord',
  'PA Nord Stärke 1/8?',
  'PA Nord weitere Stärke 1/8',
  'PA Nord Stärke +2',
  'PA Nord Stärkemeldung 14:05',
  'Heide Stärke 1/8',
])('„%s“ reports no Stärke', (text) => {
  expect(read(text).steps).toEqual([]);
});

test('a Stärke that does not add up is not booked, and the line says why', () => {
  expect(read('PA Nord Stärke 1/2/9/13')).toMatchObject({
    steps: [],
    holdsFigures: true,
    question: { text: expect.stringContaining('Die Teile ergeben 12') },
  });
});

test('a new kind of bed is asked about once, and known from then on', () => {
  const { steps, question } = read('Heide nimmt 2 Dialyseplätze');
  expect([steps, question.text]).toEqual([[], '„Dialyse“ ist keine bekannte Art von Spezialbett.']);
  const later = sceneOf().play(question.choices[0].steps.map((step) => ({ ...step, min: 9 })));
  expect(understand(later.state, 'Heide nimmt 3 Dialyse', '').steps).toMatchObject([
    { special: { Dialyse: 3 } },
  ]);
});

test('a call sign with another prefix is a question', () => {
  const { steps, question } = read('Florian 1-83-1 eingetroffen');
  expect(steps).toEqual([]);
  expect(question.choices.map(({ steps }) => steps[0])).toMatchObject([
    { callSign: 'Akkon 1-83-1' },
    { callSign: 'Florian 1-83-1', type: 'RTW', another: true },
  ]);
});

test('an injury that speaks for a special bed is pointed out, and requests none by itself', () => {
  const { steps } = read('SE 290 rot Thoraxtrauma', 'PA Nord');
  expect(steps[0].needs).toBeUndefined();
  expect(cautionsOf(state, steps)).toEqual([expect.stringContaining('Thoraxchirurgie')]);
});
