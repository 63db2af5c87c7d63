import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../../shared/base/refusal';
import {
  describeSpecialPlaces,
  needsSchema,
  newKindsIn,
  readNeeds,
  readSpecialPlaces,
  specialPlacesSchema,
} from '../../../../shared/scene/hospitals/special-places';

const READINGS = [
  ['2 Schwerbrandverletzte', { burns: 2 }],
  ['2 Verbrennungsbetten', { burns: 2 }],
  ['2 Betten für Schwerbrandverletzte', { burns: 2 }],
  ['2 Schwerbrandverletzten-Betten', { burns: 2 }],
  ['ein Brandbett', { burns: 1 }],
  ['Brandverletztenzentrum (4 Betten)', { burns: 4 }],
  ['2 Beatmungsplätze', { ventilation: 2 }],
  ['zwei beatmete Patienten', { ventilation: 2 }],
  ['3 Intensivbetten mit Beatmung', { ventilation: 3 }],
  ['Beatmungskapazität: 3', { ventilation: 3 }],
  ['2 Neuro und 1 Verbrennung', { neurosurgery: 2, burns: 1 }],
  ['2 Neuro u. 1 Verbr.', { neurosurgery: 2, burns: 1 }],
  ['2x NCH + 1xSBV', { neurosurgery: 2, burns: 1 }],
  ['2 Neuro / 1 Verbrennung', { neurosurgery: 2, burns: 1 }],
  ['2 Neuro/1 Verbrennung', { neurosurgery: 2, burns: 1 }],
  ['Neuro 2 Verbrennung 1', { neurosurgery: 2, burns: 1 }],
  ['Neuro 2,Verbrennung 1.', { neurosurgery: 2, burns: 1 }],
  ['Neuro (2), Verbrennung x1', { neurosurgery: 2, burns: 1 }],
  ['- 2 Neuro\n- 1 Verbrennung', { neurosurgery: 2, burns: 1 }],
  ['Neuro2', { neurosurgery: 2 }],
  ['je 2 Neuro und Thorax', { neurosurgery: 2, thoracic: 2 }],
  ['Neuro, Thorax und Kinder je zwei', { neurosurgery: 2, thoracic: 2, children: 2 }],
  ['Neuro/Thorax je 2, Kinder', { neurosurgery: 2, thoracic: 2, children: 1 }],
  ['Neuro/Thorax', { neurosurgery: 1, thoracic: 1 }],
  ['2 neurochirurgische Betten', { neurosurgery: 2 }],
  ['2 Schädel-Hirn-Traumata', { neurosurgery: 2 }],
  ['1 Thorax-Chirurgie', { thoracic: 1 }],
  ['bis zu 3 Kinder bis 14 Jahre', { children: 3 }],
  ['2 pädiatrische Intensivbetten', { children: 2 }],
  ['Kinderintensiv 2', { children: 2 }],
  ['2 Isolierzimmer', { isolation: 2 }],
  ['Neuro: ja, Verbrennung: nein, Kinder: -', { neurosurgery: 1 }],
  ['2 Neuro, keine Verbrennungsbetten', { neurosurgery: 2 }],
  ['keine Neuro und Thorax', {}],
  ['2 beat', { ventilation: 2 }],
  ...['keine', 'Keine.', '0', '-', '–', 'nein', 'k. A.', 'entfällt', 'keine Spezialbetten', ''].map(
    (text) => [text, {}],
  ),
];

test.each(READINGS)('„%s“ is %o, and makes no new kind', (text, places) => {
  expect(readSpecialPlaces(text, '')).toEqual(places);
});

const OWN_KINDS = [
  ['2 Dialyseplätze, 1 dialyse', { Dialyse: 3 }],
  ['2 Intensivbetten, 1 ITS', { Intensiv: 3 }],
  ['2 Überwachungsbetten', { Überwachung: 2 }],
  ['2 ECMO-Plätze', { ECMO: 2 }],
  ['2 Neurologie', { Neurologie: 2 }],
  ['2 Covid-19', { 'Covid-19': 2 }],
  ['2 Intensiv ohne Beatmung', { 'Intensiv ohne beatmung': 2 }],
  ['2 Verbrennung Kinder', { 'Verbrennung kinder': 2 }],
  ['1 Mund- und Kieferchirurgie', { 'Mund- und kieferchirurgie': 1 }],
];

test.each(OWN_KINDS)('„%s“ is a kind of its own, and is named as new', (text, places) => {
  expect(readSpecialPlaces(text, '')).toEqual(places);
  expect(newKindsIn({ ...places, burns: 1 })).toEqual(Object.keys(places));
});

test.each([
  '3',
  'ja',
  '2 Betten',
  '2-3 Neuro',
  'zwei bis drei Neuro',
  '1,5 Neuro',
  '-1 Neuro',
  '2 Neuro (belegt)',
  'Neuro 2/4',
  '2 Neuro oder Thorax',
  'Neuro?',
])('„%s“ gives no figure that could be relied on', (text) => {
  expect(() => readSpecialPlaces(text, '')).toThrow('unklar');
});

test('what is read is stored, shown and read again unchanged', () => {
  for (const [, places] of [...READINGS, ...OWN_KINDS]) {
    expect(specialPlacesSchema.parse(places)).toEqual(places);
    expect(readSpecialPlaces(describeSpecialPlaces(places), '')).toEqual(places);
  }
});

test('any words are read or refused, and what is stored keeps its meaning each time it is opened', () => {
  const words = [...READINGS, ...OWN_KINDS].flatMap(([text]) => text.split(' '));
  const texts = fc.array(fc.constantFrom(...words), { maxLength: 5 }).map((some) => some.join(' '));
  fc.assert(
    fc.property(texts, (text) => {
      const stored = specialPlacesSchema.safeParse({ [text]: 2 }).data ?? {};
      expect(specialPlacesSchema.parse(stored)).toEqual(stored);
      try {
        readSpecialPlaces(text, '');
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('kinds that an earlier release made of mere words are joined with the kind that was meant', () => {
  const stored = { Schwerbrandverletzte: 2, burns: 1, 'Neuro und': 2, Keine: 1, 'Zwei kinder': 1 };
  expect(specialPlacesSchema.parse(stored)).toEqual({ burns: 3, neurosurgery: 2, children: 2 });
  expect(needsSchema.parse(['Brandverletzt', 'Verbrennung 3. Grades', 'burns', 'KEIN'])).toEqual([
    'burns',
  ]);
});

test.each([
  ['Schädel-Hirn-Trauma', ['neurosurgery']],
  ['schweres SHT Grad 3, intubiert', ['neurosurgery', 'ventilation']],
  ['Verbrennungen 3. Grades 40 %', ['burns']],
  ['Thoraxtrauma', ['thoracic']],
  ['Kind beatmet', ['children', 'ventilation']],
  ['dialysepflichtig', ['Dialyse']],
  ['keiner', []],
  ['nicht beatmet', []],
])('a patient’s need „%s“ is %o', (text, needs) => {
  expect(readNeeds(text, '')).toEqual(needs);
});
