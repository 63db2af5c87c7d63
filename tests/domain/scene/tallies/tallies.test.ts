import { expect, test } from 'vitest';
import { markTally } from '../../../../shared/scene/tallies/commands';
import { sectionTallies } from '../../../../shared/scene/tallies/tally';
import { scene } from '../../../support/two-sections';

test('tallies add up by team and section, and count only once they are reported', () => {
  const { incident, pa } = scene();
  incident.do(1, markTally.with({ team: 'Team 1', sectionId: pa, red: 2 }));
  incident.do(2, markTally.with({ team: 'team 1', sectionId: pa, red: -1, green: 3 }));
  incident.do(3, markTally.with({ team: 'Team 2', sectionId: pa, red: 1 }));
  expect(incident.try(4, markTally.with({ team: 'Team 2', sectionId: pa, green: -1 })).status).toBe(
    'refused',
  );
  expect(sectionTallies(incident.state)).toMatchObject([
    { counts: { red: 2, green: 3 }, reported: false },
  ]);
  expect(incident.status.patients).toBe(0);
});
