import { expect, test } from 'vitest';
import { allotBeds, restateHospital } from '../../../../shared/scene/hospitals/commands';
import { differFromReturned } from '../../../../shared/scene/hospitals/returned-beds';
import { returnUnusedBeds } from '../../../../shared/scene/transports/commands';
import { Incident } from '../../../support/incident';

test('a bed that went back to the Leitstelle is given only with a warning, until it is reported anew', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA');
  const hospitalId = incident.hospital('Kiel', { green: 5 });
  const allot = allotBeds.with({ hospitalId, sectionId, category: 'green', count: 1 });
  incident.do(10, returnUnusedBeds.with({}));
  expect(differFromReturned(incident.state)).toBe(false);

  incident.count(11, sectionId, { green: 2 });
  expect(incident.try(12, allot).warnings).toEqual([
    {
      code: 'beds-returned',
      message: 'Die Betten von Kiel sind seit 14:10 an die Leitstelle zurückgemeldet.',
    },
  ]);
  incident.depart(13, sectionId, 'green', hospitalId);
  expect(incident.state.lines.at(-1).deviation.warnings).toContainEqual(
    expect.objectContaining({ code: 'beds-returned' }),
  );
  expect(differFromReturned(incident.state)).toBe(true);

  incident.do(14, restateHospital.with({ hospitalId, name: 'Kiel', green: 3 }));
  expect(incident.try(15, allot).status).toBe('accepted');
});
