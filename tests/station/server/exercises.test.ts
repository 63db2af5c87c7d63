import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { scratchFolder, serve } from '../../support/processes';

test('an exercise never takes the place of a real incident that is running', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const real = await station.newIncident();
  await station.newIncident({ id: randomUUID(), exercise: 'bockhorn', drill: true });
  expect((await (await station.request('GET', '/api/incidents')).json()).running).toBe(real);
});
