import { expect, test } from 'vitest';
import { reminders } from '../../../../shared/office/reminders/reminders';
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
  const bus = incident.section('PA Bus');
  const car = incident.section('PA PKW');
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

test('a text may have 20,000 characters and no more', () => {
  const incident = new Incident();
  expect(incident.try(1, writeEntry.with({ text: 'x'.repeat(20_000) })).status).toBe('accepted');
  expect(incident.try(1, writeEntry.with({ text: 'x'.repeat(20_001) })).field).toBe('text');
});
