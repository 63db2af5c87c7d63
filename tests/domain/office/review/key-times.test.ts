import { expect, test } from 'vitest';
import { debriefing } from '../../../../shared/office/review/key-times';
import { waitingTimes } from '../../../../shared/office/review/waiting';
import { Incident } from '../../../support/incident';

test('a wait runs from the card, or from the count that first included the patient', () => {
  const incident = new Incident();
  const pa = incident.section('PA');
  const hospital = incident.hospital('KH', { red: 9, yellow: 9 });
  incident.count(5, pa, { red: 1 });
  incident.depart(15, pa, 'red', hospital);
  incident.count(20, pa, { red: 1 });
  incident.depart(50, pa, 'red', hospital);
  incident.send(70, incident.patient(55, 'SE 1', pa, 'yellow'), hospital);
  expect(waitingTimes(incident.state)).toEqual([
    { category: 'red', departures: 2, estimated: 2, mean: 20 * 60_000, longest: 30 * 60_000 },
    { category: 'yellow', departures: 1, estimated: 0, mean: 15 * 60_000, longest: 15 * 60_000 },
  ]);
  const [times, , polls] = debriefing(incident.state);
  expect(times.bars.map(({ value }) => value)).toEqual([5, undefined, 15, 50]);
  // Due at 14:15, 14:30 and 14:45, and answered only at 14:20.
  expect(polls.bars).toEqual([{ label: 'PA', value: 2, text: '2 von 3' }]);
});
