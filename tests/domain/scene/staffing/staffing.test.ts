import fc from 'fast-check';
import { expect, test } from 'vitest';
import { careReachedAt } from '../../../../shared/scene/staffing/care';
import { reportStaff } from '../../../../shared/scene/staffing/commands';
import { NO_STAFF, staffMissing } from '../../../../shared/scene/staffing/staff';
import { Incident } from '../../../support/incident';

test('12 ROT, 6 GELB and 12 GRÜN need 17 paramedics and 4 physicians', () => {
  expect(staffMissing({ red: 12, yellow: 6, green: 12 })).toEqual({
    paramedics: 17,
    physicians: 4,
  });
});

test('each section rounds up by itself, and the estimate is no section', () => {
  const incident = new Incident();
  for (const name of ['PA 1', 'PA 2'])
    incident.count(1, incident.section(name), { red: 1, yellow: 1, green: 1 });
  incident.count(1, 'scene', { red: 9 });
  expect(incident.status.staffing).toEqual({ paramedics: 6, physicians: 2 });
});

test('RettSan and SanHelfer stand in as well as any division of them could, but never for ROT', () => {
  fc.assert(
    fc.property(
      fc.nat(3),
      fc.nat(12),
      fc.nat(25),
      fc.nat(10),
      fc.nat(9),
      (red, yellow, green, emts, helpers) => {
        const divisions = Array.from({ length: emts + 1 }, (_, inGreen) => {
          const greenLeft = Math.max(0, green - 5 * inGreen - 5 * Math.floor(helpers / 2));
          return (
            red + Math.ceil(Math.max(0, yellow - (emts - inGreen)) / 3) + Math.ceil(greenLeft / 5)
          );
        });
        expect(
          staffMissing({ red, yellow, green }, { ...NO_STAFF, emts, helpers }).paramedics,
        ).toBe(Math.min(...divisions));
      },
    ),
    { seed: 83, numRuns: 1000 },
  );
});

test('Versorgungssicherheit is reached when the staff first suffices, also by patients leaving', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA');
  const reached = () => careReachedAt(incident.state, incident.state.sections.get(sectionId));
  incident.do(1, reportStaff.with({ sectionId, paramedics: 1, physicians: 1 }));
  incident.count(5, sectionId, { red: 2 });
  expect(reached()).toBeUndefined();
  incident.depart(12, sectionId, 'red', incident.hospital('Kiel', { red: 1 }));
  expect(reached()).toBe(incident.at(12));
});
