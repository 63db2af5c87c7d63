import { expect, test } from 'vitest';
import { sendSituationReport } from '../../../../shared/coordination/situation-report/commands';
import { draftSituationReport } from '../../../../shared/coordination/situation-report/draft';
import { nextSituationReportAt } from '../../../../shared/coordination/situation-report/reminder';
import { decide } from '../../../../shared/engine/decide';
import { stateOf } from '../../../../shared/engine/evolve';
import { closeIncident } from '../../../../shared/office/closing/commands';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { nextClock } from '../../../../shared/record/hybrid-clock';
import { changeDetails } from '../../../../shared/scene/incident/commands';
import { closure } from '../../../../shared/scene/incident/incident';
import { annotationsOf } from '../../../../shared/scene/logbook/annotations';
import {
  completeOrder,
  correctEntry,
  recordMilestone,
  writeEntry,
} from '../../../../shared/scene/logbook/commands';
import { isOverdue, openOrders } from '../../../../shared/scene/logbook/orders';
import { searchLines } from '../../../../shared/scene/logbook/search';
import { knownStations } from '../../../../shared/scene/logbook/stations';
import { Incident } from '../../../support/incident';

const order = (extra = {}) =>
  writeEntry.with({ kind: 'order', to: 'PA Bus', text: 'Zählen', ...extra });

test('a late entry sorts by when it happened, keeps its number and is marked', () => {
  const incident = new Incident();
  incident.do(10, writeEntry.with({ text: 'später' }));
  const late = incident.do(5, writeEntry.with({ text: 'früher' }));
  expect(incident.state.lines.map(({ number }) => number)).toEqual(['A1', 'A3', 'A2']);
  expect(annotationsOf(incident.state, incident.line(late))).toEqual(['Nachgetragen 14:10']);
});

test('a correction strikes through, says who, when and why, and takes the old time', () => {
  const incident = new Incident();
  const wrong = incident.do(5, writeEntry.with({ text: '3 RTW' }));
  const entry = { text: '5 RTW' };
  const right = incident.do(9, correctEntry.with({ lineId: wrong, reason: 'verhört', entry }));
  expect(incident.line(wrong).text).toBe('3 RTW');
  expect(annotationsOf(incident.state, incident.line(wrong))).toEqual([
    'Gestrichen 14:09 von Test: verhört',
  ]);
  expect(incident.line(right).at).toBe(incident.at(5));
  expect(annotationsOf(incident.state, incident.line(right))).toEqual(['Korrektur zu A2']);
  expect(() => incident.strike(10, wrong)).toThrow('bereits gestrichen');
});

test('an order needs a recipient, turns overdue, and is open until it is ticked off', () => {
  const incident = new Incident();
  expect(incident.try(1, order({ to: ' ' }))).toMatchObject({ status: 'refused', field: 'to' });
  const orderId = incident.do(1, order({ dueAt: incident.at(10) }));
  expect(isOverdue(incident.line(orderId), incident.at(10.9))).toBe(false);
  expect(isOverdue(incident.line(orderId), incident.at(11))).toBe(true);
  expect(reminders(incident.state, incident.at(11))).toEqual([
    { text: '1 Auftrag überfällig', screen: 'documentation' },
  ]);

  const tick = incident.do(12, completeOrder.with({ orderId }));
  expect(openOrders(incident.state)).toEqual([]);
  expect(incident.try(12, completeOrder.with({ orderId })).status).toBe('refused');
  incident.strike(13, tick);
  expect(openOrders(incident.state)).toHaveLength(1);
});

test('an order without a deadline is due in a quarter of an hour', () => {
  const incident = new Incident();
  expect(incident.line(incident.do(3, order())).dueAt).toBe(incident.at(18));
});

test('correcting a finished order does not open it again', () => {
  const incident = new Incident();
  const lineId = incident.do(1, order());
  incident.do(2, completeOrder.with({ orderId: lineId }));
  incident.do(
    3,
    correctEntry.with({ lineId, reason: 'Tippfehler', entry: order({ text: 'Neu' }).input }),
  );
  expect(openOrders(incident.state)).toEqual([]);
});

test('a milestone is reached once, and Versorgungssicherheit once in each section', () => {
  const incident = new Incident();
  const secured = (sectionId) => recordMilestone.with({ milestone: 'care-secured', sectionId });
  const [bus, car] = [incident.section('PA Bus'), incident.section('PA PKW')];
  incident.do(20, secured(bus));
  expect(incident.line(incident.do(22, secured(car))).text).toBe('Versorgungssicherheit PA PKW');
  expect(incident.try(25, secured(bus)).message).toBe('Schon für 14:20 vermerkt.');
});

test('search finds every word in any spelling, within the filter', () => {
  const incident = new Incident();
  incident.do(1, writeEntry.with({ from: 'Polizei', text: 'Straße gesperrt' }));
  incident.do(2, order({ text: 'Straße räumen' }));
  const found = (query, filter) =>
    searchLines(incident.state, query, filter).map(({ number }) => number);
  expect(found('STRASSE', 'all')).toEqual(['A2', 'A3']);
  expect(found('polizei straße', 'all')).toEqual(['A2']);
  expect(found('straße', 'open')).toEqual(['A3']);
});

test('the station last heard is offered first', () => {
  const incident = new Incident();
  incident.do(1, writeEntry.with({ from: 'Florian 1', text: 'a' }));
  incident.do(2, writeEntry.with({ from: 'THW', text: 'b' }));
  expect(
    knownStations(incident.state)
      .slice(0, 2)
      .map(({ label }) => label),
  ).toEqual(['THW', 'Florian 1']);
});

test('the Lagemeldung is drafted from the record and falls due every quarter of an hour', () => {
  const incident = new Incident();
  incident.do(0, changeDetails.with({ location: 'B206' }));
  incident.count(1, 'scene', { green: 4 });
  incident.count(
    2,
    incident.section('PA Bus'),
    { red: 2, priority: 1 },
    { forces: '2 RTW', special: { burns: 1 } },
  );
  const parts = draftSituationReport(incident.state);
  expect(parts).toMatchObject({
    location: 'B206',
    situation:
      '6 Patienten. Vor Ort: 2 ROT (davon 1 TP), 4 GRÜN. Davon 4 im Schadengebiet geschätzt. Zahlen unter Vorbehalt, 1 Rückfrage offen: Schadengebiet.',
    requests: 'PA Bus: 2 RTW. Spezialbetten: 1 Verbrennung.',
  });
  incident.do(8, sendSituationReport.with({ to: 'OrgL', parts }));
  expect(nextSituationReportAt(incident.state)).toBe(incident.at(15));
  incident.do(9, sendSituationReport.with({ to: 'Leitstelle', parts }));
  expect(nextSituationReportAt(incident.state)).toBe(incident.at(24));
});

test('closing records what is open, marks what follows, and can be taken back', () => {
  const incident = new Incident();
  incident.do(1, order());
  const closing = incident.do(60, closeIncident.with({}));
  expect(incident.line(closing).text).toContain('Auftrag A2 an PA Bus „Zählen“ ist nicht erledigt');
  const addition = incident.do(30, writeEntry.with({ text: 'vergessen' }));
  expect(annotationsOf(incident.state, incident.line(addition))).toContain(
    'Nachtrag nach Abschluss',
  );
  incident.strike(61, closing);
  expect(closure(incident.state)).toBeUndefined();
  expect(incident.line(addition).afterClosing).toBe(true);
});

test('a text may have 20,000 characters and no more', () => {
  const incident = new Incident();
  expect(incident.try(1, writeEntry.with({ text: 'x'.repeat(20_000) })).status).toBe('accepted');
  expect(incident.try(1, writeEntry.with({ text: 'x'.repeat(20_001) })).field).toBe('text');
});

test('an event of an unknown type or shape keeps its line and breaks nothing', () => {
  const [opening] = new Incident().events;
  const state = stateOf([
    opening,
    { ...opening, id: 'b', type: 'drone-launched/1' },
    { ...opening, id: 'c', type: 'count-reported/1', data: null },
  ]);
  expect(state.unreadableCount).toBe(2);
  expect(state.lines[1].text).toContain('drone-launched/1');
});

test('a clock that goes back is noticed, blocks nothing and keeps the order of the record', () => {
  const incident = new Incident();
  incident.now = incident.at(-60);
  incident.do(-60, writeEntry.with({ text: 'nach dem Sprung' }));
  expect(incident.state.clockSetBack).toEqual({ from: incident.at(0), to: incident.at(-60) });
  expect(incident.events[1].clock > incident.events[0].clock).toBe(true);
  expect(nextClock('000000000000005-999999', 1)).toBe('000000000000006-000000');
});

test('a clock corrected by seconds does not put an entry before the last one', () => {
  const { state, start } = new Incident();
  const submission = { id: 'x', author: '', position: '', command: writeEntry.with({ text: 'a' }) };
  expect(decide(state, submission, { now: start - 20_000 }).at).toBe(start);
});
