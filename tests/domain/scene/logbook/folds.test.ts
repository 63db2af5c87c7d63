import { expect, test } from 'vitest';
import { writeHeard } from '../../../../shared/engine/entry-line/commands';
import { evolve } from '../../../../shared/engine/evolve';
import { emptyState } from '../../../../shared/engine/state';
import { writeEntry } from '../../../../shared/scene/logbook/commands';
import {
  isFold,
  isOpen,
  story,
  summaryOf,
  toggled,
  unfolded,
} from '../../../../shared/scene/logbook/folds';
import { registerPatient } from '../../../../shared/scene/patients/commands';
import { addVehicle } from '../../../../shared/scene/vehicles/commands';
import { Incident } from '../../../support/incident';

const vehicle = (callSign) =>
  addVehicle.with({ callSign, type: 'RTW', report: { status: 'waiting' } });

/** A vehicle reports in each of these minutes. */
function arrivals(incident, ...minutes) {
  return minutes.map((minute) => incident.do(minute, vehicle(`RTW ${incident.events.length}`)));
}

const outline = ({ state }, rows = story(state)) =>
  rows.map((row) => (isFold(row) ? `[${summaryOf(state, row).numbers}]` : row.number)).join(' ');

test('a run of routine lines is one row that names its times, numbers and kinds', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA Bus');
  incident.do(2, registerPatient.with({ card: 'SE 1', sectionId, triage: { category: 'red' } }));
  arrivals(incident, 3, 4, 7);
  incident.do(8, writeEntry.with({ text: 'Strecke gesperrt' }));
  expect(outline(incident)).toBe('A1 A2 [A3–A6] A7');
  expect(summaryOf(incident.state, story(incident.state).find(isFold))).toEqual({
    numbers: 'A3–A6',
    times: '14:02–14:07',
    contents: '3 Fahrzeugmeldungen, 1 Patient erfasst',
  });
  expect(incident.state.lines).toHaveLength(7);
});

test('the newest line stays in view, and two lines are no fold', () => {
  const incident = new Incident();
  arrivals(incident, 1, 2, 3);
  expect(outline(incident)).toBe('A1 A2 A3 A4');
  arrivals(incident, 4);
  expect(outline(incident)).toBe('A1 [A2–A4] A5');
});

test('a late entry stays in view at its place until the next is saved', () => {
  const incident = new Incident();
  arrivals(incident, 1, 2, 3, 5, 6, 7, 8, 4);
  expect(outline(incident)).toBe('A1 [A2–A4] A9 [A5–A7] A8');
  arrivals(incident, 9);
  expect(outline(incident)).toBe('A1 [A2–A8] A10');
});

test('a line with a strike or a reason is never in a fold', () => {
  const incident = new Incident();
  const struck = arrivals(incident, 1, 1, 1, 2, 3, 3, 3)[3];
  incident.do(4, vehicle('RTW mit Grund'), 'LNA');
  arrivals(incident, 5, 5, 5);
  incident.strike(6, struck);
  expect(outline(incident)).toBe('A1 [A2–A4] A5 [A6–A8] A9 [A10–A12] A13');
});

test("of a bus's passengers, only the last shows the warning that they share", () => {
  const seat = {
    min: 2,
    do: 'depart',
    section: 'PA',
    category: 'green',
    vehicle: 'Bus 1',
    hospital: 'Nord',
    reason: 'gehfähig',
  };
  const incident = new Incident().play([
    { min: 0, do: 'section', name: 'PA', kind: 'patientenablage' },
    { min: 0, do: 'hospital', name: 'Nord', green: 9 },
    { min: 1, do: 'count', section: 'PA', green: 6 },
    ...Array.from({ length: 6 }, () => seat),
    { min: 3, do: 'log', from: 'PA', to: 'ELW', text: 'Leer.' },
  ]);
  const shown = story(incident.state).filter((row) => !isFold(row) && row.deviation);
  const shared = shown.flatMap((line) =>
    line.deviation.warnings.filter(({ code }) => code === 'shared-vehicle'),
  );
  expect(shared.map(({ message }) => message)).toEqual(['6 Patienten teilen sich ein Fahrzeug.']);
});

test('a line that could not be applied is never in a fold', () => {
  const incident = new Incident();
  arrivals(incident, 1, 2, 3, 4, 5, 6, 7, 8);
  const { events } = incident;
  const unreadable = evolve(emptyState(), events.with(4, { ...events[4], data: null }));
  expect(outline({ state: unreadable })).toBe('A1 [A2–A4] A5 [A6–A8] A9');

  const before = evolve(emptyState(), events.slice(0, 4));
  const faulty = {
    ...evolve({ ...before, vehicles: undefined }, [events[4]]),
    vehicles: before.vehicles,
  };
  const state = evolve(faulty, events.slice(5));
  expect(state.faults).toHaveLength(1);
  expect(outline({ state })).toBe('A1 [A2–A4] A5 [A6–A8] A9');
});

test('what is booked from a message or noted at it takes no row', () => {
  const incident = new Incident();
  const entry = { text: 'Vier RTW sind da', urgency: 'immediate', passTo: ['transport'] };
  incident.do(1, writeHeard.with({ entry, bookings: ['1', '2', '3', '4'].map(vehicle) }));
  expect(incident.state.lines).toHaveLength(8);
  expect(outline(incident)).toBe('A1 A2');
});

test('an opened fold stays open when it grows at either end, or is split', () => {
  const incident = new Incident();
  const folds = () => story(incident.state).filter(isFold);
  arrivals(incident, 2, 3, 4, 6, 7, 8, 9);
  const opened = toggled(folds()[0], new Set());
  arrivals(incident, 1, 10);
  expect(outline(incident, unfolded(story(incident.state), opened))).toBe(
    'A1 A9 A2 A3 A4 A5 A6 A7 A8 [A9–A8] A10',
  );
  incident.do(5, writeEntry.with({ text: 'Vom Zettel' }));
  expect(folds().map((fold) => isOpen(fold, opened))).toEqual([true, true]);
  const oneClosed = toggled(folds()[0], opened);
  expect(folds().map((fold) => isOpen(fold, oneClosed))).toEqual([false, true]);
});
