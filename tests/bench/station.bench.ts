import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { createInterface } from 'node:readline';
import { appPath } from '../../main/app-paths';
import { readIncident } from '../../main/storage/read-incident';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { reportCount } from '../../shared/scene/situation/commands';
import { recordDeparture } from '../../shared/scene/transports/commands';
import { test } from '../support/crew';
import { compare, timed } from './figures';
import { largeIncidentFile } from './large-incident';

const agent = new Agent({ keepAlive: true });

/** Plain HTTP, since `fetch` would add more time to both sides than either takes. */
function post({ origin, token }, command) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const body = JSON.stringify({
    id: randomUUID(),
    author: 'Bench',
    position: 'radio',
    reason: 'Bench',
    command,
  });
  return new Promise((resolve, reject) =>
    request(
      `${origin}/api/incidents/bench/commands`,
      { method: 'POST', agent, headers },
      (response) => response.resume().on('end', response.statusCode === 200 ? resolve : reject),
    ).end(body),
  );
}

for (const events of [5000, 50_000]) {
  test(`command to durable reply, ${events} events`, async ({ folder, station }) => {
    copyFileSync(await largeIncidentFile({ events }), station.fileOf('bench'));
    const { state } = readIncident(station.fileOf('bench'));
    const [sectionId, hospitalId] = [state.sections, state.hospitals].map((own) =>
      [...own.keys()].at(-1),
    );
    const child = spawn(process.execPath, [
      appPath('tests/bench/bare-station.js'),
      folder.file('bare.sqlite'),
    ]);
    const bare = { origin: (await once(createInterface(child.stdout), 'line'))[0] };
    for (const [what, command] of [
      [
        'an entry',
        (n) =>
          writeEntry.with({ from: 'PA 1', to: 'ELW', text: `Meldung ${n}: Lage unverändert.` }),
      ],
      ['a count', (n) => reportCount.with({ sectionId, counts: { red: n % 5, green: 8 } })],
      ['a departure', () => recordDeparture.with({ sectionId, hospitalId, category: 'red' })],
    ]) {
      const [own, baseline] = [[], []];
      for (let n = 0; n < (what === 'a departure' ? 200 : 600); n++) {
        own.push(await timed(() => post(station, command(n))));
        baseline.push(await timed(() => post(bare, command(n))));
      }
      compare(
        `Command to reply, ${what}, ${events} events`,
        own.slice(100),
        baseline.slice(100),
        2,
      );
    }
    child.kill();
  });
}
