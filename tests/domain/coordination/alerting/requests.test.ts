import { expect, test } from 'vitest';
import { forcesUncalled } from '../../../../shared/coordination/alerting/advice';
import { confirmAlerted, reportUnit } from '../../../../shared/coordination/alerting/commands';
import { unitRows } from '../../../../shared/coordination/alerting/unit-rows';
import { notesOf } from '../../../../shared/scene/logbook/annotations';
import { completeOrder, correctEntry } from '../../../../shared/scene/logbook/commands';
import { openOrders } from '../../../../shared/scene/logbook/orders';
import { declare } from '../../../support/alerting';
import { Incident } from '../../../support/incident';

/** Each open request up to its RTW. */
const requests = ({ state }) => openOrders(state).map(({ text }) => text.split(',')[0]);
const alerted = ({ state }, unit) =>
  unitRows(state, 'medical').find((row) => row.unit === unit).alerted;
const tickOff = (incident, minute, which = 0) =>
  incident.do(minute, completeOrder.with({ orderId: openOrders(incident.state)[which].id }));

function through(...levels) {
  const incident = new Incident();
  levels.forEach((level, minute) => declare(incident, minute, level));
  return incident;
}

test('lowering a level withdraws its open request, and raising it again asks anew', () => {
  const incident = through('R10', 'R30');
  const [request] = openOrders(incident.state);
  declare(incident, 2, 'R10');
  expect(requests(incident)).toEqual([]);
  expect(incident.state.lines.at(-1).text).toMatch(/^Anforderung A4 .* zurückgenommen/);
  expect(notesOf(incident.state, request)).toEqual(['Frist 14:16, zurückgenommen 14:02']);
  expect(alerted(incident, 'RTW')).toBe(0);
  declare(incident, 3, 'R30');
  expect(requests(incident)).toEqual(['Erhöhung von R10 auf Stufe R30. Zusätzlich: 8 RTW']);
});

test.each([
  [['R10', 'R30', 'R20'], ['Stufe R20 statt R30. Zusätzlich: 5 RTW']],
  [['R10', 'R30', 'R30', 'R20'], ['Stufe R20 statt R30. Zusätzlich: 5 RTW']],
  [['R10', 'R30', 'R50', 'R20', 'R15'], ['Stufe R15 statt R20. Zusätzlich: 2 RTW']],
  [['R10', 'R15', 'R30', 'R15'], ['Erhöhung von R10 auf Stufe R15. Zusätzlich: 2 RTW']],
])('after %j, just what the last level needs is still asked for', (levels, open) => {
  const incident = through(...levels);
  expect(requests(incident)).toEqual(open);
  expect(forcesUncalled(incident.state, incident.state.plan)).toEqual({});
});

test('lowering calls nothing back that is alerted', () => {
  const incident = through('R10', 'R30');
  tickOff(incident, 2);
  declare(incident, 3, 'R10');
  expect(incident.state.lines.at(-1).text).toBe('Stufe R10 festgelegt.');
  expect([alerted(incident, 'RTW'), alerted(incident, 'PA25')]).toEqual([15, 1]);
});

test('a level that is struck as a slip takes its open request along', () => {
  const incident = through('R10', 'R150');
  incident.strike(2, incident.state.levels.at(-1).id);
  expect(requests(incident)).toEqual([]);
  declare(incident, 3, 'R15');
  expect(requests(incident)).toEqual(['Erhöhung von R10 auf Stufe R15. Zusätzlich: 2 RTW']);
});

test('striking a lowered level brings back the request that it withdrew', () => {
  const incident = through('R10', 'R30', 'R20');
  incident.strike(3, incident.state.levels.at(-1).id);
  expect(requests(incident)).toEqual(['Erhöhung von R10 auf Stufe R30. Zusätzlich: 8 RTW']);
});

test('a struck level’s request stays while a later one builds on it, or once it is done', () => {
  const incident = through('R10', 'R15', 'R20');
  incident.strike(3, incident.state.levels[1].id);
  expect(requests(incident)).toHaveLength(2);
  incident.strike(4, incident.state.levels[2].id);
  expect(requests(incident)).toEqual([]);

  const confirmed = through('R10', 'R15');
  tickOff(confirmed, 2);
  confirmed.strike(3, confirmed.state.levels[1].id);
  expect(confirmed.state.strikes.size).toBe(1);
});

test('a ticked request marks its level as alerted, until the tick is struck', () => {
  const incident = through('R10', 'R15');
  const tick = tickOff(incident, 2);
  expect(unitRows(incident.state, 'medical').filter(({ missing }) => missing > 0)).toEqual([]);
  incident.strike(3, tick);
  expect(alerted(incident, 'RTW')).toBe(0);
});

test('it does so after a correction too, and leaves out what an earlier request still asks for', () => {
  const incident = through('R10', 'R15', 'R20');
  const entry = { kind: 'request', to: 'Leitstelle', text: 'Bitte R20 alarmieren' };
  const lineId = openOrders(incident.state)[1].id;
  incident.do(3, correctEntry.with({ lineId, reason: 'Wortlaut', entry }));
  tickOff(incident, 4, 1);
  expect(alerted(incident, 'RTW')).toBe(10);
  tickOff(incident, 5);
  expect(alerted(incident, 'RTW')).toBe(12);
});

test('a figure by hand corrects what was confirmed before it', () => {
  const incident = through('R10', 'R15');
  tickOff(incident, 2);
  incident.do(3, reportUnit.with({ unit: 'KTW', alerted: 0 }));
  expect([alerted(incident, 'KTW'), alerted(incident, 'RTW')]).toEqual([0, 9]);
  incident.do(4, confirmAlerted.with({}));
  expect(alerted(incident, 'KTW')).toBe(3);
});

test('„Alles ist alarmiert“ is one line, which ends the request and is taken back by one strike', () => {
  const incident = through('R10', 'R15');
  const before = incident.state.lines.length;
  const line = incident.do(2, confirmAlerted.with({}));
  expect(incident.state.lines.slice(before).map(({ text }) => text)).toEqual([
    expect.stringMatching(/^Alles ist alarmiert: 9 RTW, 3 KTW, .* Damit erledigt: A4\.$/),
  ]);
  expect([requests(incident), alerted(incident, 'RTW')]).toEqual([[], 9]);
  expect(incident.try(3, confirmAlerted.with({})).status).toBe('refused');
  incident.strike(4, line);
  expect([requests(incident).length, alerted(incident, 'RTW')]).toEqual([1, 0]);
});
