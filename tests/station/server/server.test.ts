import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { startStation } from '../../../main/server/start-station';
import { closeIncident } from '../../../shared/office/closing/commands';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { elw, scratchFolder, serve } from '../../support/processes';

const UPGRADE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'dGhlIHNhbXBsZSBub25jZQ==',
};

/** Plain HTTP, since fetch would not send a Host or Origin of our choosing. */
const statusOf = (url, headers) =>
  new Promise((resolve, reject) => {
    const answered = (response) => {
      resolve(response.statusCode);
      response.socket.destroy();
    };
    get(url, { headers, agent: false })
      .on('response', answered)
      .on('upgrade', answered)
      .on('error', reject);
  });

test('the station answers only its own window', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  const authorization = `Bearer ${station.token}`;
  expect(station.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);

  for (const [path, extra, granted] of [
    ['/', {}, 200],
    ['/api/incidents', {}, 200],
    ['/api/master/hospitals', {}, 200],
    [`/api/incidents/${key}/copy`, {}, 200],
    [`/api/incidents/${key}/events`, UPGRADE, 101],
  ]) {
    const status = (headers) => statusOf(station.origin + path, { ...extra, ...headers });
    expect(await status({ authorization })).toBe(granted);
    expect(await status({})).toBe(401);
    expect(await status({ authorization: 'Bearer guess' })).toBe(401);
    expect(await status({ authorization, host: `rebound.invalid:${station.port}` })).toBe(403);
    expect(await status({ authorization, origin: 'http://127.0.0.1:1' })).toBe(403);
    expect(await status({ authorization, 'sec-fetch-site': 'same-site' })).toBe(403);
  }
  const policy = (await fetch(station.address)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain('unsafe');
});

test('a repeated request creates one incident and records one entry', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const id = randomUUID();
  const keys = await Promise.all([station.newIncident({ id }), station.newIncident({ id })]);
  expect((await (await station.request('GET', '/api/incidents')).json()).incidents).toHaveLength(1);
  const send = () => station.submit(keys[0], writeEntry.with({ text: 'einmal' }), { id: 'same' });
  expect(await Promise.all([send(), send()])).toEqual(
    Array(2).fill({ status: 'saved', number: 'A2' }),
  );
});

test('malformed commands and keys are refused, and the station carries on', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  for (const command of [
    null,
    {},
    { type: 'nonsense', input: {} },
    { type: 'write-entry', input: { text: 5 } },
  ]) {
    expect(await station.submit(key, command)).toMatchObject({ status: 'refused' });
  }
  const entry = writeEntry.with({ text: 'x' });
  expect(await station.submit('..%2Fstammdaten', entry)).toMatchObject({ status: 'refused' });
  expect(await station.submit(key, entry)).toEqual({ status: 'saved', number: 'A2' });
});

test('the running incident is there after a kill, until it is closed', async () => {
  using folder = scratchFolder();
  const first = await serve(folder.path);
  const key = await first.newIncident();
  await first.stop('SIGKILL');
  await using second = await serve(folder.path);
  const running = async () =>
    (await (await second.request('GET', '/api/incidents')).json()).running;
  expect(second.token).not.toBe(first.token);
  expect(await running()).toBe(key);
  await second.submit(key, closeIncident.with({}));
  expect(await running()).toBeNull();
});

test('a data folder or a port in use is named', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  expect(elw('serve', '--data', folder.path, '--port', '0').stderr).toContain('läuft bereits');
  expect(elw('serve', '--data', folder.file('b'), '--port', `${station.port}`).stderr).toContain(
    'ist belegt',
  );
});

test('without a port, a second station moves to a free one', async () => {
  using folder = scratchFolder();
  const first = await startStation({ dataFolder: folder.file('a') });
  const second = await startStation({ dataFolder: folder.file('b') });
  expect((await fetch(second.address)).status).toBe(200);
  await Promise.all([first.close(), second.close()]);
  expect(second.origin).not.toBe(first.origin);
});

test.runIf(process.platform === 'linux')(
  'with no display, start says so and serves the interface',
  async () => {
    using folder = scratchFolder();
    const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', ELW_DATA: folder.path };
    const child = spawn(process.execPath, [appPath('main/launch/start.js'), '--port', '0'], {
      env,
    });
    try {
      const firstLine = async (stream) => (await once(createInterface(stream), 'line'))[0];
      const [notice, line] = await Promise.all([firstLine(child.stderr), firstLine(child.stdout)]);
      expect(notice).toContain('Kein Bildschirm');
      expect(await (await fetch(/http\S+/.exec(line)[0])).text()).toContain('<title>ELW</title>');
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  },
);
