import { expect, test } from 'vitest';
import { decide } from '../../../shared/engine/decide';
import { stateOf } from '../../../shared/engine/replay';
import { nextClock } from '../../../shared/record/hybrid-clock';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { Incident } from '../../support/incident';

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
