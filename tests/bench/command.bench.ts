import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { createInterface } from 'node:readline';
import { appPath } from '../../main/app-paths';
import { readIncident } from '../../main/storage/read-incident';
import { test } from '../support/crew';
import { everyday, idOf } from './everyday';
import { compare, timed } from './figures';
import { largeIncidentFile } from './large-incident';

const agent = new Agent({ keepAlive: true });

/** Plain HTTP, since `fetch` would add more time to both sides than either takes. */
function post({ origin, token }, submission) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const body = JSON.stringify({
    author: 'Bench',
    position: 'radio',
    reason: 'Bench',
    ...submission,
  });
  return new Promise((resolve, reject) =>
    request(
      `${origin}/api/incidents/bench/commands`,
      { method: 'POST', agent, headers },
      (response) => response.resume().on('end', response.statusCode === 200 ? resolve : reject),
    ).end(body),
  );
}

/** Its answer shows that the station has done what follows a commit, which would slow the baseline. */
const settled = ({ origin }) =>
  new Promise((resolve) =>
    request(origin, { agent }, (response) => response.resume().on('end', resolve)).end(),
  );

const ROUNDS = 300;
const WARM_UP = 150;

test('command to durable reply, 1,500 patients', async ({ folder, station }) => {
  copyFileSync(await largeIncidentFile({ patients: 1500 }), station.fileOf('bench'));
  const roundOf = everyday(readIncident(station.fileOf('bench')).state);
  const child = spawn(process.execPath, [
    appPath('tests/bench/bare-station.js'),
    folder.file('bare.sqlite'),
  ]);
  const bare = { origin: (await once(createInterface(child.stdout), 'line'))[0] };
  const samples = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [what, command, at] of roundOf(round)) {
      const submission = { id: idOf(round, what), command, at };
      const ours = await timed(() => post(station, submission));
      await settled(station);
      const baseline = await timed(() => post(bare, submission));
      if (round >= WARM_UP) samples.push({ what, ours, baseline });
    }
  }
  child.kill();
  for (const [what, all] of Map.groupBy(samples, (sample) => sample.what))
    compare(
      `Command to reply, 1,500 patients, ${what}`,
      all.map(({ ours }) => ours),
      // All of them: after a long wait for the station the bare route is slower, which would flatter.
      samples.map(({ baseline }) => baseline),
      1.5,
    );
});
