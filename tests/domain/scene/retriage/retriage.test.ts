import { expect, test } from 'vitest';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { setRetriageInterval } from '../../../../shared/scene/retriage/commands';
import { dueForRetriage } from '../../../../shared/scene/retriage/due';
import { Incident } from '../../../support/incident';

function scene() {
  const incident = new Incident();
  const [pa, bhp] = ['PA', 'BHP'].map((name) => incident.section(name));
  const due = (minute) =>
    dueForRetriage(incident.state, incident.at(minute)).map(({ section, withoutCard, cards }) =>
      [section.name, withoutCard, ...cards.map(({ patient }) => patient.label)].join(' '),
    );
  const round = (min, section) => incident.play([{ min, do: 'retriage', section }]);
  const screen = (minute) =>
    reminders(incident.state, incident.at(minute)).find(({ text }) => /Nachsichtung/.test(text))
      ?.screen;
  return { incident, pa, bhp, due, round, screen };
}

test('a counted section is due half an hour after its first patients, whatever it counts since', () => {
  const { incident, pa, due, round, screen } = scene();
  incident.count(5, pa, { red: 2, green: 3 });
  incident.count(30, pa, { red: 2, green: 4, white: 9 });
  expect([due(34), due(35), screen(35)]).toEqual([[], ['PA 6'], 'tallies']);
  round(40, 'PA');
  expect([due(69), due(70)]).toEqual([[], ['PA 6']]);
  incident.strike(41, incident.events.at(-1).id);
  expect(due(41)).toEqual(['PA 6']);
});

test('a section that was empty starts anew, and the estimate is never due', () => {
  const { incident, pa, due } = scene();
  incident.count(1, 'scene', { red: 9 });
  incident.count(1, pa, { red: 1 });
  incident.depart(10, pa, 'red', incident.hospital('Kiel'));
  expect(due(45)).toEqual([]);
  incident.count(50, pa, { yellow: 1 });
  expect([due(79), due(80)]).toEqual([[], ['PA 1']]);
});

test('a card is due by its own last triage, which a move does not renew', () => {
  const { incident, pa, bhp, due, screen } = scene();
  const [first, second, gone] = [1, 2, 3].map((n) => incident.patient(n, `SE ${n}`, pa, 'green'));
  incident.patient(3, 'SE 4', pa, 'dead');
  incident.patient(3, 'SE 5', pa, 'white');
  incident.send(10, gone, incident.hospital('Kiel'));
  incident.update(20, first, { sectionId: bhp });
  incident.update(20, second, { triage: { category: 'green', physician: true } });
  expect([due(40), screen(40)]).toEqual([['BHP 0 SE 1'], 'patients']);
  expect(due(50)).toEqual(['BHP 0 SE 1', 'PA 0 SE 2']);
});

test('a section’s round covers the cards that were in it, and not one that came later', () => {
  const { incident, pa, bhp, due, round } = scene();
  const late = incident.patient(1, 'SE 1', pa, 'yellow');
  const early = incident.patient(1, 'SE 2', bhp, 'yellow');
  round(20, 'BHP');
  incident.update(25, late, { sectionId: bhp });
  incident.update(25, early, { sectionId: pa });
  expect(due(35)).toEqual(['BHP 0 SE 1']);
});

test('the LNA sets the interval, or turns the reminder off', () => {
  const { incident, pa, due } = scene();
  incident.count(0, pa, { red: 1 });
  incident.play([{ min: 1, do: 'retriage-interval', minutes: 15 }]);
  expect([due(14), due(15)]).toEqual([[], ['PA 1']]);
  expect(incident.try(2, setRetriageInterval.with({ minutes: 3 })).message).toContain('5 bis 240');
  incident.play([{ min: 2, do: 'retriage-interval', minutes: 0 }]);
  expect(due(500)).toEqual([]);
});
