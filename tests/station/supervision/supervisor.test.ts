import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { readIncident } from '../../../main/storage/read-incident';
import { Supervisor } from '../../../main/supervision/supervisor';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { BOCKHORN, clientOf, elw, scratchFolder, serve } from '../../support/processes';
import { plainChildren } from '../../support/utility-process';

const textsIn = (path) =>
  readIncident(path)
    .state.lines.filter(({ typed }) => typed)
    .map(({ text }) => text);

async function supervised(dataFolder, { fork }) {
  const troubles = [];
  const onTrouble = (cause) => troubles.push(cause);
  const supervisor = await Supervisor.start({ fork, dataFolder, onTrouble });
  const client = clientOf(supervisor.access);
  const answers = () =>
    client.request('GET', '/api/incidents').then(
      ({ ok }) => ok,
      () => false,
    );
  return {
    supervisor,
    troubles,
    answers,
    ...client,
    [Symbol.asyncDispose]: () => supervisor.stop(),
  };
}

async function end(child, signal) {
  child.kill(signal);
  await once(child, 'exit', { signal: AbortSignal.timeout(15_000) });
}

test('a station that is killed, throws or drops a rejection is replaced under the same address and token', async () => {
  using folder = scratchFolder();
  using processes = plainChildren({ asInElectron: true });
  await using station = await supervised(folder.path, processes);
  const key = await station.newIncident();

  const signals = ['SIGKILL', 'SIGUSR2', 'SIGURG'];
  for (const signal of signals) {
    await end(processes.children.at(-1), signal);
    await expect.poll(station.answers).toBe(true);
    expect((await station.submit(key, writeEntry.with({ text: signal }))).status).toBe('saved');
  }
  expect(readFileSync(folder.file('diagnose.log'), 'utf8').match(/ crash Error/g)).toHaveLength(2);
  expect(processes.children.at(-1).spawnargs.join(' ')).not.toContain(
    station.supervisor.access.token,
  );

  await station.supervisor.stop();
  expect(processes.children.map(({ exitCode }) => exitCode)).toEqual([null, 1, 1, 0]);
  const backups = readdirSync(folder.file('Sicherungen')).filter((name) => name.endsWith('.elw'));
  expect(backups.map((name) => textsIn(folder.file(`Sicherungen/${name}`)))).toContainEqual(
    signals,
  );
});

test('while its port is taken the crew is told once, and the station returns when it is free', async () => {
  using folder = scratchFolder();
  using processes = plainChildren();
  await using station = await supervised(folder.path, processes);
  const { port } = new URL(station.supervisor.access.origin);

  await end(processes.children[0], 'SIGKILL');
  const squatter = createServer().listen(Number(port), '127.0.0.1');
  await expect.poll(() => station.troubles).toHaveLength(1);
  squatter.close();

  await expect.poll(station.answers).toBe(true);
  expect(station.troubles).toEqual([expect.stringContaining(`Port ${port} ist belegt`)]);
});

test('a first start that fails names its cause and leaves no process', async () => {
  using folder = scratchFolder();
  using processes = plainChildren({ asInElectron: true });
  await using other = await serve(folder.path);
  await expect(supervised(folder.path, processes)).rejects.toThrow('ELW läuft bereits');
  expect(processes.children.map(({ exitCode }) => exitCode)).toEqual([1]);
  expect((await other.request('GET', '/api/incidents')).status).toBe(200);
});

test('a file is opened through the supervisor, and one that is no incident is refused by name', async () => {
  using folder = scratchFolder();
  using processes = plainChildren();
  await using station = await supervised(folder.file('Daten'), processes);
  elw('replay', BOCKHORN, '--out', folder.file('a.elw'));
  writeFileSync(folder.file('b.elw'), 'kein Einsatz');

  await expect(station.supervisor.open(folder.file('b.elw'))).rejects.toThrow('b.elw');
  const key = await station.supervisor.open(folder.file('a.elw'));
  const { incidents } = await (await station.request('GET', '/api/incidents')).json();
  expect(incidents).toMatchObject([{ key, readable: true }]);
});

test('a station whose supervisor has gone closes by itself', async () => {
  using folder = scratchFolder();
  using processes = plainChildren();
  const { fork, children } = processes;
  const child = fork(appPath('dist/main/cli.js'), ['serve', '--supervised', '--data', folder.path]);
  child.postMessage({ type: 'start' });
  await once(children[0], 'message');
  children[0].disconnect();
  await expect.poll(() => children[0].exitCode).toBe(0);
});
