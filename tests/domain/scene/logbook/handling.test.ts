import { expect, test } from 'vitest';
import { forbids } from '../../../../shared/engine/access/rights';
import { bookLine, writeHeard } from '../../../../shared/engine/entry-line/commands';
import { openItems } from '../../../../shared/office/closing/open-items';
import { annotationsOf } from '../../../../shared/scene/logbook/annotations';
import {
  acknowledgeLine,
  correctEntry,
  passLine,
  writeEntry,
} from '../../../../shared/scene/logbook/commands';
import { passedTo, unacknowledged, urgencyOf } from '../../../../shared/scene/logbook/handling';
import { standingParts } from '../../../../shared/scene/logbook/parts';
import { searchLines } from '../../../../shared/scene/logbook/search';
import { announcedUrgency } from '../../../../shared/scene/logbook/urgency';
import { reportCount } from '../../../../shared/scene/situation/commands';
import { Incident } from '../../../support/incident';

const lastTyped = ({ state }) => state.lines.findLast(({ typed }) => typed).id;

function write(incident, minute, entry) {
  incident.do(minute, writeEntry.with(entry));
  return lastTyped(incident);
}

function correct(incident, minute, lineId, entry) {
  incident.do(minute, correctEntry.with({ lineId, reason: 'verhört', entry }));
  return lastTyped(incident);
}

const seenBy = ({ state }, position) => passedTo(state, position).map(({ line }) => line.text);
const notesAt = (incident, lineId) => annotationsOf(incident.state, incident.line(lineId));

test('an ordinary message is one event, whatever its first word', () => {
  const incident = new Incident();
  write(incident, 1, { text: 'BLITZ schlug ein' });
  write(incident, 1, { text: 'Verstanden', urgency: 'normal', passTo: [] });
  expect(incident.events).toHaveLength(3);
  expect(Object.keys(incident.events[2].data).join()).toBe('kind,from,to,channel,text,dueAt');
});

test.each([
  ['BLITZ Wagen rutscht', 'flash', 'Wagen rutscht'],
  [' SOFORT: 2 RTW', 'immediate', '2 RTW'],
  ['blitz! Wagen rutscht', 'flash', 'Wagen rutscht'],
  ['Sofort: 2 RTW', 'immediate', '2 RTW'],
  ['Blitz schlug ein', 'normal', 'Blitz schlug ein'],
  ['SOFORT-Einheit ist da', 'normal', 'SOFORT-Einheit ist da'],
  ['BLITZEIS auf der Zufahrt', 'normal', 'BLITZEIS auf der Zufahrt'],
  ['Bitte SOFORT melden', 'normal', 'Bitte SOFORT melden'],
])('„%s“ announces the urgency %s', (text, urgency, rest) => {
  expect(announcedUrgency(text)).toEqual({ urgency, rest });
});

test('each position sees a passed message until it acknowledges, and the line says who did', () => {
  const incident = new Incident();
  const lineId = write(incident, 1, {
    text: 'Gas',
    urgency: 'flash',
    passTo: ['transport', 'command'],
  });
  expect(seenBy(incident, 'command')).toEqual(['Gas']);
  expect(seenBy(incident, 'radio')).toEqual([]);
  incident.do(3, acknowledgeLine.with({ lineId, position: 'command' }));
  expect(seenBy(incident, 'command')).toEqual([]);
  expect(seenBy(incident, 'transport')).toEqual(['Gas']);
  expect(notesAt(incident, lineId)).toEqual([
    'BLITZ',
    'Quittiert 14:03: Leitung, Test',
    'Nicht quittiert: Transportorganisation',
  ]);
  expect(openItems(incident.state)).toContain(
    'A2 „Gas“ ist nicht quittiert von: Transportorganisation',
  );
  for (const filter of ['urgent', 'unacknowledged'])
    expect(searchLines(incident.state, '', filter)).toEqual([incident.line(lineId)]);
});

test('Blitz comes before Sofort, and otherwise the oldest first', () => {
  const incident = new Incident();
  for (const [minute, urgency] of ['normal', 'immediate', 'flash', 'immediate'].entries())
    write(incident, minute, { text: `${minute}`, urgency, passTo: ['command'] });
  expect(seenBy(incident, 'command')).toEqual(['2', '1', '3', '0']);
});

test('a saved message can be marked, passed on, taken back and passed again', () => {
  const incident = new Incident();
  const lineId = write(incident, 1, { text: 'Gas' });
  incident.do(2, passLine.with({ lineId, urgency: 'immediate', passTo: ['command', 'radio'] }));
  expect(incident.try(2, passLine.with({ lineId, passTo: ['radio'] })).status).toBe('refused');
  incident.do(3, acknowledgeLine.with({ lineId, position: 'command' }));
  incident.do(4, passLine.with({ lineId, urgency: 'normal', takeBack: ['radio', 'command'] }));
  expect(notesAt(incident, lineId)).toEqual(['Quittiert 14:03: Leitung, Test']);
  incident.do(5, passLine.with({ lineId, passTo: ['command'] }));
  expect(seenBy(incident, 'command')).toEqual(['Gas']);
});

test('a correction keeps urgency and positions, and other words are acknowledged anew', () => {
  const incident = new Incident();
  const first = write(incident, 1, { text: '3 RTW', urgency: 'flash', passTo: ['command'] });
  incident.do(2, acknowledgeLine.with({ lineId: first, position: 'command' }));
  const second = correct(incident, 3, first, { text: '3 RTW', channel: 'phone' });
  expect(unacknowledged(incident.state)).toEqual([]);
  const third = correct(incident, 4, second, { text: '5 RTW' });
  expect(urgencyOf(incident.state, third)).toBe('flash');
  expect(seenBy(incident, 'command')).toEqual(['5 RTW']);
  expect(notesAt(incident, first)).toContain('Quittiert 14:02: Leitung, Test');
});

test('a struck message awaits nobody, and an acknowledgement on its way is still recorded', () => {
  const incident = new Incident();
  const lineId = write(incident, 1, { text: 'Gas', passTo: ['command'] });
  incident.strike(2, lineId);
  expect(unacknowledged(incident.state)).toEqual([]);
  expect(notesAt(incident, lineId)).toEqual(['Gestrichen 14:02 von Test: Irrtum']);
  expect(incident.try(3, acknowledgeLine.with({ lineId, position: 'command' })).status).toBe(
    'accepted',
  );
});

test('marking and passing book nothing, and stand beside what is booked', () => {
  const incident = new Incident();
  const bookings = [
    reportCount.with({ sectionId: incident.section('PA Bus'), counts: { red: 3 } }),
  ];
  const entry = { text: 'PA Bus 3 rot', urgency: 'immediate', passTo: ['command'] };
  const booked = (lineId) => standingParts(incident.state, incident.line(lineId));
  const lineId = write(incident, 1, entry);
  expect(booked(lineId)).toEqual([]);
  incident.do(2, bookLine.with({ lineId, bookings }));
  incident.do(3, writeHeard.with({ entry, bookings }));
  expect(booked(lastTyped(incident))).toHaveLength(1);
  expect(seenBy(incident, 'command')).toHaveLength(2);
});

test('a seat acknowledges only for its position, and only what was passed to it', () => {
  const incident = new Incident();
  const lineId = write(incident, 1, { text: 'Gas', passTo: ['transport'] });
  const by = (position) => acknowledgeLine.with({ lineId, position });
  expect(forbids(incident.state, { role: 'radio' }, by('transport'))).toBeDefined();
  expect(forbids(incident.state, { role: 'transport' }, by('transport'))).toBeUndefined();
  expect(incident.try(2, by('radio')).message).toBe('Diese Zeile ging nicht an Kommunikation.');
});

test('an exercise can mark a message and pass it on', () => {
  const step = { min: 1, do: 'log', text: 'Gas', urgency: 'flash', passTo: ['command'] };
  expect(unacknowledged(new Incident().play([step]).state)).toMatchObject([
    { urgency: 'flash', positions: ['command'] },
  ]);
});

test('a printout that shortens a message still shows it as acknowledged', () => {
  const incident = new Incident();
  const lineId = write(incident, 1, { text: 'Gas tritt aus', passTo: ['command'] });
  incident.do(2, acknowledgeLine.with({ lineId, position: 'command' }));
  expect(annotationsOf(incident.state, { ...incident.line(lineId), text: 'Gas …' })).toEqual([
    'Quittiert 14:02: Leitung, Test',
  ]);
});
