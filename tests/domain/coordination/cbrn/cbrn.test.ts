import { expect, test } from 'vitest';
import { changeCbrn, warnHospitals } from '../../../../shared/coordination/cbrn/commands';
import { decodeHazardNumber } from '../../../../shared/coordination/cbrn/hazard-number';
import { draftHospitalWarning } from '../../../../shared/coordination/cbrn/wording';
import { draftSituationReport } from '../../../../shared/coordination/situation-report/draft';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { Incident } from '../../../support/incident';

test.each([
  ['33', [/^33 .*entzündbar.*\(verstärkt\)$/], 'Leicht entzündbare Flüssigkeit'],
  [
    '30',
    [/^3 .*entzündbar[^(]*$/],
    'Entzündbare oder selbsterhitzende Flüssigkeit, auch heiß oder als Schmelze',
  ],
  ['268', [/^2 Gas/, /^6 Giftig/, /^8 Ätzend/], 'Giftiges Gas, ätzend'],
  [
    'x 423',
    [/^X .*Wasser/, /^4 Feststoff/, /^2 Gas/, /^3 .*entzündbar/],
    'Feststoff, auch entzündbar oder selbsterhitzend, bildet mit Wasser entzündbare Gase',
  ],
  ['90', [], 'Umweltgefährdender oder sonstiger gefährlicher Stoff'],
])('the hazard number %s decodes', (number, digits, combination) => {
  const hazards = decodeHazardNumber(number);
  expect(hazards.digits.map(({ digit, meaning }) => `${digit} ${meaning}`)).toEqual(
    digits.map((meaning) => expect.stringMatching(meaning)),
  );
  expect(hazards.combination).toBe(combination);
});

test.each(['', '3', '03', '13', '1203', '3X', 'XX33', '303'])(
  '„%s“ is no hazard number',
  (number) => {
    expect(decodeHazardNumber(number)).toBeUndefined();
  },
);

test('a CBRN/E hazard extends the Lagemeldung, and reminds of the hospitals until they are warned', () => {
  const incident = new Incident();
  const reminded = () =>
    reminders(incident.state, incident.now).some(({ text }) => text === 'Kliniken warnen');
  expect(reminded()).toBe(false);
  incident.do(
    1,
    changeCbrn.with({
      hazardNumber: '268',
      unNumber: '1005',
      weather: 'Wind aus West',
      danger: '100 m',
      ownPosition: 'Tor 2',
      approach: 'von Westen',
    }),
  );
  expect(draftSituationReport(incident.state)).toMatchObject({
    situation: expect.stringMatching(
      /^CBRN\/E-Gefahr. Stoff: UN 1005, Gefahrnummer 268. Wetter und Wind: Wind aus West/,
    ),
    measures: 'Gefahrenbereich: 100 m.',
    forces: 'Eigener Standort: Tor 2.',
    requests: expect.stringMatching(/Anfahrt: von Westen. OrgL und LNA/),
  });
  expect(reminded()).toBe(true);
  incident.do(2, warnHospitals.with({ text: draftHospitalWarning(incident.state) }));
  expect(incident.state.lines.at(-1)).toMatchObject({
    to: 'Leitstelle',
    text: expect.stringMatching(/UN 1005.*Giftiges Gas, ätzend/),
  });
  expect(reminded()).toBe(false);
});
