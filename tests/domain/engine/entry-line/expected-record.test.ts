import { expect, test } from 'vitest';
import { ExpectedRecord } from '../../../../shared/engine/entry-line/expected-record';
import { incidentStatus } from '../../../../shared/office/exports/status';
import { reportCount } from '../../../../shared/scene/situation/commands';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import { Incident } from '../../../support/incident';

function seat() {
  const incident = new Incident();
  const sectionId = incident.section('PA Nord');
  const hospitalId = incident.hospital('Kiel', { red: 3 });
  const expected = new ExpectedRecord();
  const waiting = (id, minute, command) => ({
    ...{ id, author: 'Test', position: 'radio', at: incident.at(minute), reason: 'LNA' },
    command,
  });
  return {
    incident,
    sectionId,
    count: (id, minute, red) =>
      waiting(id, minute, reportCount.with({ sectionId, counts: { red } })),
    departure: (id, minute) =>
      waiting(id, minute, recordDeparture.with({ sectionId, hospitalId, category: 'red' })),
    redAfter(submissions, events = incident.events) {
      const state = expected.after(events, submissions, incident.at(30));
      return incidentStatus(state).sections.at(-1).counts.red;
    },
  };
}

test('waiting entries count once each, however often they are tried, and not in the record', () => {
  const { incident, count, departure, redAfter } = seat();
  const waiting = [count('a', 1, 5), departure('b', 2)];
  expect(redAfter(waiting.slice(0, 1))).toBe(5);
  expect(redAfter(waiting)).toBe(4);
  expect(redAfter(waiting)).toBe(4);
  expect(incident.status.sections.at(-1).counts.red).toBe(0);
});

test('a discarded entry no longer counts, and a delivered one counts once', () => {
  const { incident, count, departure, redAfter } = seat();
  const [five, gone] = [count('a', 1, 5), departure('b', 2)];
  expect(redAfter([five, gone, departure('c', 3)])).toBe(3);
  expect(redAfter([five, gone])).toBe(4);
  incident.record(1, five.command, five);
  incident.record(2, gone.command, gone);
  expect(redAfter([gone])).toBe(4);
});

test('it follows what others enter meanwhile, before the end of the record too', () => {
  const { incident, sectionId, departure, redAfter } = seat();
  incident.count(1, sectionId, { red: 5 });
  incident.count(3, sectionId, { red: 8 });
  const waiting = [departure('a', 4)];
  incident.hospital('Heide');
  expect(redAfter(waiting, incident.events.toSpliced(4, 1))).toBe(4);
  expect(redAfter(waiting)).toBe(7);
});
