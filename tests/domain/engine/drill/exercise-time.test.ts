import { expect, test } from 'vitest';
import { bundledText } from '../../../../main/intake/bundled';
import { timeToSituationReport } from '../../../../shared/coordination/situation-report/reminder';
import { disclosed } from '../../../../shared/engine/access/disclosure';
import { paceDrill } from '../../../../shared/engine/drill/commands';
import { drillPrepared } from '../../../../shared/engine/drill/events';
import { evolve } from '../../../../shared/engine/evolve';
import { emptyState } from '../../../../shared/engine/state';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { writeEntry } from '../../../../shared/scene/logbook/commands';
import { drillRounds, timeToNextPoll } from '../../../../shared/scene/situation/poll-clock';
import { Incident } from '../../../support/incident';

/** Bockhorn begins at 14:02, so its polls come in minutes 13 and 28. */
function drill() {
  const incident = new Incident();
  const { type, data } = drillPrepared.with({ source: bundledText('exercises', 'bockhorn', '') });
  const prepared = { ...incident.events[0], id: 'drill.0', seq: 1, type, data, wording: undefined };
  incident.events.push(prepared);
  incident.state = evolve(incident.state, [prepared]);
  const section = incident.section('PA Bus');
  incident.count(0, section, { red: 1 });
  const due = (minute) =>
    reminders(incident.state, incident.at(minute))
      .map(({ text }) => text)
      .filter((text) => text.endsWith(' fällig'));
  const pace = (minute, input) => incident.do(minute, paceDrill.with(input));
  return { incident, section, due, pace };
}

test('polls and the Lagemeldung come as fast as the exercise runs', () => {
  const { incident, section, due, pace } = drill();
  pace(0, { status: 'running', speed: 10 });
  expect(due(1.2)).toEqual([]);
  expect(due(1.3)).toEqual(['1 Abfrage fällig']);
  expect(due(1.5)).toEqual(['Lagemeldung fällig', '1 Abfrage fällig']);
  incident.count(2, section, { red: 1 });
  incident.do(2, writeEntry.with({ kind: 'situation-report', to: 'Leitstelle', text: 'Lage' }));
  expect(due(2.7)).toEqual([]);
  expect(due(2.8)).toEqual(['1 Abfrage fällig']);
  expect(timeToSituationReport(incident.state, incident.at(3))).toBe(5 * 60_000);
  expect(drillRounds(incident.state.drill, incident.at(3))).toEqual([
    { from: incident.at(1.3), until: incident.at(2.8) },
  ]);
});

test('nothing falls due in a pause, skipping ahead brings it, and the end returns to the wall clock', () => {
  const { incident, section, due, pace } = drill();
  pace(0, { status: 'running' });
  pace(10, { status: 'paused' });
  expect(due(50)).toEqual([]);
  expect(timeToNextPoll(incident.state, incident.at(50))).toBe(3 * 60_000);
  pace(50, { minute: 14 });
  expect(due(50)).toEqual(['1 Abfrage fällig']);
  incident.count(51, section, { red: 1 });
  expect(due(62)).toEqual([]);
  pace(63, { status: 'ended' });
  expect(due(63)).toEqual(['Nachsichtung fällig', 'Lagemeldung fällig', '1 Abfrage fällig']);
});

test('a section’s tablet keeps the exercise’s time, and is not given its messages', () => {
  const { incident, section, pace } = drill();
  pace(0, { status: 'running', speed: 10 });
  const grant = { role: 'section', sectionId: section };
  const seen = evolve(
    emptyState(),
    incident.events.map((event) => disclosed(incident.state, grant, new Set(), event)),
  );
  expect(timeToNextPoll(seen, incident.at(1))).toBe(3 * 60_000);
  expect(seen.drill.source).not.toContain('steps');
});
