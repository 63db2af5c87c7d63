import { once } from 'node:events';
import { request } from 'node:https';
import { json } from 'node:stream/consumers';
import Fastify from 'fastify';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { addRoutes } from '../../../main/server/routes';
import { startStation } from '../../../main/server/start-station';
import { ROLES } from '../../../shared/base/roles';
import { formSection } from '../../../shared/scene/sections/commands';
import { askLan, pair, switchOn } from '../../support/lan';
import { clientOf, scratchFolder } from '../../support/processes';

async function hosting() {
  const folder = scratchFolder();
  const running = await startStation({
    dataFolder: folder.path,
    port: 0,
    lan: { host: '127.0.0.1', port: 0 },
  });
  const station = clientOf(running);
  const key = await station.newIncident();
  await station.submit(key, formSection.with({ name: 'PA Nord', kind: 'patientenablage' }), {
    id: 'nord',
    position: 'command',
  });
  const address = await switchOn(station);
  return {
    running,
    station,
    key,
    address,
    seat: (role) =>
      pair(station, address, key, role === 'section' ? { role, sectionId: 'nord.0' } : { role }),
    async [Symbol.asyncDispose]() {
      await running.close();
      folder[Symbol.dispose]();
    },
  };
}

const UNPAIRED = ['POST /api/pair-seat', 'POST /api/pair-station'];
const ANY_SEAT = [
  'GET /api/access',
  'POST /api/incidents/{key}/enter',
  'GET /api/incidents/{key}/events',
];
const WRITING_SEAT = [...ANY_SEAT, 'POST /api/incidents/{key}/commands'];
const MAP = [
  'GET /api/maps',
  'GET /api/maps/tiles/{z}/{x}/{y}',
  'GET /api/incidents/{key}/files/{id}',
];
const IN_THE_ELW = [
  ...WRITING_SEAT,
  ...MAP,
  'POST /api/incidents/{key}/files',
  'GET /api/incidents/{key}/documents/{form}',
  'GET /api/incidents/{key}/exports/{format}',
  'GET /api/documents/{form}',
  'GET /api/master/hospitals',
  'GET /api/master/vehicles',
  'GET /api/master/directory',
  'GET /api/master/substances',
  'GET /api/gps',
  'GET /api/incidents/{key}/heard',
  'DELETE /api/incidents/{key}/heard/{id}',
];
const DISTRIBUTING = ['GET /api/incidents/{key}/proposal', 'POST /api/lists/{list}/preview'];
const REACH = {
  command: [
    ...IN_THE_ELW,
    ...DISTRIBUTING,
    'GET /api/plans',
    'GET /api/alarm-setup',
    'GET /api/divera',
    'POST /api/divera/refresh',
    'GET /api/incidents/{key}/network',
    'POST /api/incidents/{key}/codes',
    'DELETE /api/incidents/{key}/devices/{id}',
  ],
  radio: IN_THE_ELW,
  documentation: IN_THE_ELW,
  transport: [...IN_THE_ELW, ...DISTRIBUTING],
  section: WRITING_SEAT,
  'vehicle-area': [...WRITING_SEAT, 'GET /api/master/vehicles'],
  'loading-zone': [...WRITING_SEAT, 'GET /api/master/vehicles'],
  display: [...ANY_SEAT, ...MAP],
  station: ['GET /api/incidents/{key}/copy', 'GET /api/replication', 'GET /api/replication/start'],
};

test('each role reaches the routes that the description says, and faulty input tells the others nothing', async () => {
  await using host = await hosting();
  const { paths } = await (await host.station.request('GET', '/api/openapi.json')).json();
  const routes = Object.entries(paths).flatMap(([pattern, operations]) =>
    Object.entries(operations).map(([method, { description }]) => ({
      name: `${method.toUpperCase()} ${pattern}`,
      method: method.toUpperCase(),
      path: pattern.replace('{key}', host.key).replace(/\{\w+\}/g, 'x'),
      roles: description.replace('Open on the network to: ', '').split(/, |\./),
    })),
  );
  const described = (role) =>
    new Set(routes.filter(({ roles }) => roles.includes(role)).map(({ name }) => name));
  async function reached(headers, denial) {
    const names = new Set();
    for (const { name, method, path } of routes) {
      const body = method === 'POST' ? { faulty: true } : undefined;
      const { status } = await askLan(host.address, method, path, { headers, body });
      if (status !== denial) names.add(name);
    }
    return names;
  }

  expect(described('anyone')).toEqual(new Set(UNPAIRED));
  expect(await reached({}, 401)).toEqual(new Set(UNPAIRED));
  for (const role of ROLES) {
    expect(described(role), role).toEqual(new Set(REACH[role]));
    expect(await reached(await host.seat(role), 403), role).toEqual(
      new Set([...UNPAIRED, ...REACH[role]]),
    );
  }
});

test('on the network, HEAD and unknown paths are turned away like the routes of the window', async () => {
  await using host = await hosting();
  const headers = await host.seat('command');
  for (const [method, path] of [
    ['HEAD', '/'],
    ['HEAD', '/api/plans'],
    ['GET', '/api/unknown'],
    ['GET', '/assets/unknown.js'],
  ]) {
    expect((await askLan(host.address, method, path)).status, path).toBe(401);
    expect((await askLan(host.address, method, path, { headers })).status, path).toBe(403);
  }
});

test('a device that is removed while it sends learns nothing of what is wrong with its request', async () => {
  await using host = await hosting();
  const { devices } = host.running;
  const headers = { ...(await host.seat('radio')), 'content-type': 'application/json' };
  const lookUp = vi.spyOn(devices, 'byToken');
  const sending = request(`https://${host.address}/api/incidents/${host.key}/commands`, {
    method: 'POST',
    headers,
    rejectUnauthorized: false,
    agent: false,
  });
  sending.write('{');
  await expect.poll(() => lookUp.mock.calls.length).toBe(1);
  devices.remove(host.key, devices.of(host.key)[0].id);

  const [response] = await once(sending.end('}'), 'response');
  expect([response.statusCode, await json(response)]).toEqual([
    401,
    { message: 'Dieses Gerät ist nicht angemeldet oder wurde entfernt.' },
  ]);
});

test('a refusal is German and gives its field, by name too where no form shows it', async () => {
  await using host = await hosting();
  const refusalOf = async (...asked) => {
    const response = await host.station.request(...asked);
    const { status, message, field } = await response.json();
    expect([response.status, status]).toEqual([422, 'refused']);
    return [message, field];
  };
  expect(await refusalOf('POST', '/api/lan', {})).toEqual([
    'Ungültige Eingabe: erwartet boolean, erhalten undefined',
    'on',
  ]);
  expect(await refusalOf('POST', '/api/lan')).toEqual([
    'Ungültige Eingabe: erwartet object, erhalten undefined',
    undefined,
  ]);
  for (const [method, path, field, body] of [
    ['POST', '/api/incidents', 'id', {}],
    ['GET', '/api/incidents/.x/network', 'key'],
    // A missing body counts as an empty file, so the query is what is refused.
    ['POST', '/api/incidents/import', 'name'],
  ]) {
    expect(await refusalOf(method, path, body)).toEqual([
      expect.stringMatching(`^Feld „${field}“: Ungültig`),
      field,
    ]);
  }
});

test('a route that declares no access keeps the server from starting', async () => {
  await using host = await hosting();
  const server = Fastify();
  await addRoutes(server, host.running);
  server.get('/api/forgotten', () => ({}));
  await expect(server.ready()).rejects.toThrow('GET /api/forgotten declares no access.');
});

test('an answer is sent as it is, even where it departs from its schema', async () => {
  await using host = await hosting();
  const server = Fastify();
  await addRoutes(server, host.running);
  const answer = { number: 1, further: true };
  server.get('/api/departing', {
    config: { access: 'window' },
    schema: { summary: 'Departs', response: { 200: z.object({ number: z.string() }) } },
    handler: () => answer,
  });
  expect((await server.inject('/api/departing')).json()).toEqual(answer);
});
