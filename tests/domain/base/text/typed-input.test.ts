import { expect, test } from 'vitest';
import { readChoice, readCount, readMinutes } from '../../../../shared/base/text/read-typed';
import { URGENCY_CHOICES } from '../../../../shared/base/triage/choices';
import {
  describeSpecialPlaces,
  readSpecialPlaces,
} from '../../../../shared/scene/hospitals/special-places';
import { looksLikeCard } from '../../../../shared/scene/patients/card';

const choices = (...labels) => labels.map((label) => ({ value: label, label }));

test.each(['-1', '2,5', '1.000', 'drei', '1e3', '0x10', '3 4', '100001'])(
  '%s is no count',
  (typed) => {
    expect(() => readCount(typed, 'red')).toThrow(expect.objectContaining({ field: 'red' }));
  },
);

test('an empty count is zero, and an empty driving time is unknown', () => {
  expect([readCount('', ''), readCount(' 07 ', '')]).toEqual([0, 7]);
  expect(['', '7,5', '25 min'].map((typed) => readMinutes(typed, ''))).toEqual([null, 7.5, 25]);
});

test('a name is found by the start of any word, in any spelling of its umlauts', () => {
  const hospitals = choices('UKSH Lübeck', 'Klinikum Henstedt-Ulzburg', 'Klinikum Itzehoe');
  expect(readChoice('lueb', hospitals, '')).toBe('UKSH Lübeck');
  expect(readChoice('kl ulz', hospitals, '')).toBe('Klinikum Henstedt-Ulzburg');
  expect(() => readChoice('klinikum', hospitals, '')).toThrow('Nicht eindeutig');
});

test('a number is never completed to a longer one, nor matched out of its place', () => {
  expect(() => readChoice('Zug 1 RTW 1', choices('Zug 1 RTW 2', 'Zug 2 RTW 1'), '')).toThrow(
    'steht nicht zur Auswahl',
  );
  expect(() => readChoice('RTW 1', choices('RTW 12'), '')).toThrow('steht nicht zur Auswahl');
});

test('G is neither GELB nor GRÜN, and ROT is not ROT TP', () => {
  expect(() => readChoice('g', URGENCY_CHOICES, '')).toThrow('Nicht eindeutig');
  expect(
    ['II', 'sk2', 'SK 2'].map((typed) => readChoice(typed, URGENCY_CHOICES, '').category),
  ).toEqual(Array(3).fill('yellow'));
  expect(readChoice('rot', URGENCY_CHOICES, '')).toEqual({ category: 'red', priority: false });
});

test('special places are read as they are spoken, and read back as they are shown', () => {
  const places = readSpecialPlaces('2 neuro, Verbrennung 1; dialyse, 1x NCH, 2 ecmo', '');
  expect(places).toEqual({ neurosurgery: 3, burns: 1, Dialyse: 1, ECMO: 2 });
  expect(readSpecialPlaces(describeSpecialPlaces(places), '')).toEqual(places);
  expect(() => readSpecialPlaces('2 Neuro 3', '')).toThrow('unklar');
  expect(readSpecialPlaces('2 Neuro 1 Kinder', '')).toEqual({ neurosurgery: 2, children: 1 });
});

test('a card that is scanned while a reason is due is not taken for the reason', () => {
  const cards = ['RD 103', 'se245', '4711', 'RD 103rRD 104g'];
  const reasons = ['LNA', 'Anordnung OrgL', '2 Betten zugesagt', 'A12 doppelt'];
  expect([...cards, ...reasons].filter(looksLikeCard)).toEqual(cards);
});
