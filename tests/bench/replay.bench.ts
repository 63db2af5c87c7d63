import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { test } from '../support/crew';
import { mixedIncident } from '../support/mixed-incident';
import { elw } from '../support/processes';
import { compare, percentile, report, timed } from './figures';

test('elw replay, 1,500 patients against 150', async ({ folder }) => {
  const exercises = { startUp: [], usual: mixedIncident(150), large: mixedIncident(1500) };
  const samples = { startUp: [], usual: [], large: [] };
  for (let run = 0; run < 3; run++) {
    for (const [name, steps] of Object.entries(exercises)) {
      const exercise = folder.file(`${name}.json`);
      const head = { format: 'elw-exercise/1', title: 'Probe', start: '2026-03-14T14:00:00Z' };
      writeFileSync(exercise, JSON.stringify({ ...head, steps }));
      const out = folder.file(`${randomUUID()}.elw`);
      samples[name].push(
        await timed(() => test.expect(elw('replay', exercise, '--out', out).status).toBe(0)),
      );
    }
  }
  const net = (all) => all.map((time) => time - percentile(samples.startUp, 0.5));
  report('elw replay, no steps', samples.startUp);
  compare('elw replay, 1,500 patients, start-up apart', net(samples.large), net(samples.usual), 12);
});
