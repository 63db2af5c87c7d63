import { expect, test } from 'vitest';
import { referenceCards } from '../../../../shared/coordination/alerting/reference-cards';
import { changeCbrn, warnHospitals } from '../../../../shared/coordination/cbrn/commands';
import { LISTED_NUMBERS } from '../../../../shared/coordination/cbrn/hazard-list';
import { decodeHazardNumber } from '../../../../shared/coordination/cbrn/hazard-number';
import { draftHospitalWarning } from '../../../../shared/coordination/cbrn/wording';
import { Incident } from '../../../support/incident';

const ADR_LIST =
  `20 22 223 225 23 238 239 25 26 263 265 268 28 30 323 X323 33 333 X333 336 338 X338 339
  36 362 X362 368 38 382 X382 39 40 423 X423 43 X432 44 446 46 462 X462 48 482 X482 50 539 55 556 558
  559 56 568 58 59 60 606 623 63 638 639 64 642 65 66 663 664 665 668 X668 669 68 69 70 768 78 80 X80
  823 83 X83 836 839 X839 84 842 85 856 86 88 X88 883 884 885 886 X886 89 90 99`.split(/\s+/);

function warningFor(facts) {
  const incident = new Incident();
  incident.do(1, changeCbrn.with(facts));
  return draftHospitalWarning(incident.state);
}

test('the numbers with a meaning are those of the ADR', () => {
  expect(Object.keys(LISTED_NUMBERS).sort()).toEqual(ADR_LIST.toSorted());
});

test.each(ADR_LIST)(
  '%s names poison, corrosion, oxidising and radiation just where it has their digit',
  (number) => {
    const { combination, listed } = decodeHazardNumber(number);
    const named = [/brandfördernd|Peroxid/i, /giftig|ansteck/i, /radioaktiv/i, /ätzend/i].map(
      (word) => word.test(combination),
    );
    expect(listed).toBe(true);
    expect(named).toEqual(['5', '6', '7', '8'].map((digit) => number.includes(digit)));
  },
);

test.each([
  [
    'X462',
    'Feststoff, bildet mit Wasser giftige Gase. Reagiert gefährlich mit Wasser.',
    /entzündbar/,
  ],
  [
    'X482',
    'Feststoff, bildet mit Wasser ätzende Gase. Reagiert gefährlich mit Wasser.',
    /entzündbar/,
  ],
  ['462', 'Giftiger Feststoff, bildet mit Wasser entzündbare Gase.', /gefährlich mit/],
  ['66', 'Sehr giftiger Stoff.', /ansteckend/],
  ['40', 'zersetzt oder polymerisiert', /Flüssigkeit/],
  [
    '1,5 d',
    'Gefahrnummer 1.5D. Explosivstoff, schwer zu zünden, aber die ganze Ladung',
    /Brandfördernd/,
  ],
  ['1.2K', 'Splitter und Trümmer; enthält einen giftigen Stoff', /Gas/],
  ['688', 'Ätzend (verstärkt). Die Gefahrnummer steht nicht in der ADR-Liste', /entzündbar/],
])('the hospitals are told what %s means', (hazardNumber, meaning, wrong) => {
  expect(warningFor({ hazardNumber })).toContain(meaning);
  expect(warningFor({ hazardNumber })).not.toMatch(wrong);
});

test('the digits of X462 do not call it flammable either', () => {
  expect(decodeHazardNumber('X462').digits.map(({ digit }) => digit)).toEqual(['X']);
});

test.each(['1.7D', '1.5X', '1.5DD', 'X1.5D', '15D'])(
  '„%s“ is no code of class 1',
  (hazardNumber) => {
    expect(new Incident().try(1, changeCbrn.with({ hazardNumber }))).toMatchObject({
      status: 'refused',
      field: 'hazardNumber',
    });
  },
);

test('a warning that was sent keeps its words, and the next does not repeat them', () => {
  const incident = new Incident();
  incident.do(1, changeCbrn.with({ hazardNumber: 'X462' }));
  const text = 'Giftiger Feststoff, bildet mit Wasser entzündbare Gase.';
  const sent = incident.do(2, warnHospitals.with({ text }));
  expect(incident.line(sent).text).toBe(text);
  expect(draftHospitalWarning(incident.state)).not.toContain('entzündbar');
});

test('labels tell the hospitals of the danger where the plate is blank', () => {
  expect(warningFor({ labels: 'GHS05, ADR 6.1' })).toContain(
    'Kennzeichnung ADR 6.1 (giftig), GHS05 (ätzend, schwere Augenschäden)',
  );
  expect(new Incident().try(1, changeCbrn.with({ labels: 'ADR 6.3' })).status).toBe('refused');
});

test('every incident has the cards of the 15 ADR labels and the 9 GHS pictograms', () => {
  const cards = referenceCards(new Incident().state).filter(({ title }) => /ADR|GHS/.test(title));
  expect(cards.map(({ rows }) => rows.length)).toEqual([15, 9]);
});

test.each([
  [{ hazardNumber: 'X462', substance: 'Probe' }, 'cbrn-changed/1'],
  [{ hazardNumber: '1.5D' }, 'cbrn-changed/2'],
  [{ labels: 'ADR 8' }, 'cbrn-changed/2'],
])('%j is written as %s, so that an earlier release reads what it can', (facts, type) => {
  const incident = new Incident();
  expect(incident.line(incident.do(1, changeCbrn.with(facts))).type).toBe(type);
});
