import { test } from '../support/crew';
import { OVERTAKEN, timeConcurrentEntries } from './concurrent-entries';
import { compare } from './figures';
import { largeIncidentFile } from './large-incident';

test('an entry that sorts before the end, 50,000 events', async ({ folder }) => {
  const path = await largeIncidentFile({ events: 50_000 });
  for (const { kind, place, late, last } of timeConcurrentEntries(path, folder))
    compare(`Sorting before ${OVERTAKEN} others, ${kind} at ${place}`, late, last, 2);
});
