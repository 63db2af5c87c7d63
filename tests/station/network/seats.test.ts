import { randomUUID } from 'node:crypto';
import { channel } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { startStation } from '../../../main/server/start-station';
import { ROLES } from '../../../shared/base/roles';
import { COMMANDS } from '../../../shared/engine/registry';
import { closeIncident } from '../../../shared/office/closing/commands';
import { addHospital } from '../../../shared/scene/hospitals/commands';
import { recordMilestone, strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import {
  registerPatient,
  releasePatient,
  updatePatient,
} from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { formSection } from '../../../shared/scene/sections/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { addVehicle } from '../../../shared/scene/vehicles/commands';
import { askLan, codeFor, openSocket, pair, switchOn } from '../../support/lan';
import { clientOf, scratchFolder } from '../../support/processes';

afterEach(() => vi.restoreAllMocks());

/** A station in this process, with two sections that have a named patient each. */
async function hosting() {
  const folder = scratchFolder();
  const running = await startStation({
    dataFolder: folder.path,
    port: 0,
    lan: { host: '127.0.0.1', port: 0 },
  });
  const station = clientOf(running);
  const key = await station.newIncident();
  const make = async (command) => {
    const id = randomUUID();
    expect(
      (await station.submit(key, command, { id, position: 'command', reason: 'Geheimgrund' }))
        .status,
    ).toBe('saved');
    return `${id}.0`;
  };
  const section = (name) => make(formSection.with({ name, kind: 'patientenablage' }));
  const patient = (card, sectionId, name) =>
    make(
      registerPatient.with({
        card,
        sectionId,
        triage: { category: 'green' },
        details: { injuries: `Wunde-${name}` },
        identity: { name },
      }),
    );
  const nord = await section('PA Nord');
  const sued = await section('PA Süd');
  const own = await patient('SE 1', nord, 'Nordmann');
  const other = await patient('SE 2', sued, 'Südfrau');
  expect(running.lan.view).toBeNull();
  const address = await switchOn(station);
  const seat = (role) =>
    pair(station, address, key, role === 'section' ? { role, sectionId: nord } : { role });
  const submit = (headers, command) =>
    askLan(address, 'POST', `/api/incidents/${key}/commands`, {
      headers,
      body: { id: randomUUID(), author: 'Gerät', position: 'command', reason: 'Lage', command },
    });
  return {
    ...{ running, station, key, address, nord, sued, own, other, make, patient, seat, submit },
    async [Symbol.asyncDispose]() {
      await running.close();
      folder[Symbol.dispose]();
    },
  };
}

const POSITIONS = ['command', 'radio', 'documentation', 'transport'];
const SEATS = ROLES.filter((role) => role !== 'station');
const OPEN = ['GET /', 'GET /assets/*', 'POST /api/pair-seat', 'POST /api/pair-station'];
const REACH = {
  'GET /api/access': SEATS,
  'POST /api/incidents/:key/enter': SEATS,
  'GET /api/incidents/:key/events': SEATS,
  'POST /api/incidents/:key/commands': SEATS.filter((role) => role !== 'display'),
  'GET /api/incidents/:key/documents/:form': POSITIONS,
  'GET /api/incidents/:key/proposal': ['command', 'transport'],
  'GET /api/incidents/:key/network': ['command'],
  'POST /api/incidents/:key/codes': ['command'],
  'DELETE /api/incidents/:key/devices/:id': ['command'],
  'GET /api/incidents/:key/copy': ['station'],
  'POST /api/incidents/:key/files': POSITIONS,
  'GET /api/incidents/:key/files/:id': [...POSITIONS, 'display'],
  'GET /api/maps': [...POSITIONS, 'display'],
  'GET /api/maps/tiles/:z/:x/:y': [...POSITIONS, 'display'],
  'GET /api/replication': ['station'],
  'GET /api/replication/start': ['station'],
  'GET /api/plans': ['command'],
  'GET /api/alarm-setup': ['command'],
  'GET /api/divera': ['command'],
  'POST /api/divera/refresh': ['command'],
  'GET /api/gps': POSITIONS,
  'GET /api/incidents/:key/heard': POSITIONS,
  'DELETE /api/incidents/:key/heard/:id': POSITIONS,
  'GET /api/master/hospitals': POSITIONS,
  'GET /api/master/substances': POSITIONS,
  'GET /api/documents/:form': POSITIONS,
  'GET /api/incidents/:key/exports/:format': POSITIONS,
  'POST /api/lists/:list/preview': ['command', 'transport'],
  'GET /api/master/directory': POSITIONS,
  'GET /api/master/vehicles': [...POSITIONS, 'vehicle-area', 'loading-zone'],
};

test('every route and socket: unpaired, from each position, for another incident, and after removal', async () => {
  const routes = new Map();
  const collect = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url, websocket }) => {
      for (const verb of [method].flat())
        if (verb !== 'HEAD') routes.set(`${verb} ${url}`, websocket);
    });
  channel('fastify.initialization').subscribe(collect);
  await using host = await hosting();
  channel('fastify.initialization').unsubscribe(collect);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect([...routes.keys()]).toEqual(
    expect.arrayContaining([...OPEN, ...Object.keys(REACH), 'POST /api/lan']),
  );
  const guarded = [...routes.keys()].filter((route) => !OPEN.includes(route));
  const foreign = await host.station.newIncident();

  async function statusOf(route, headers, key = host.key) {
    const [method, pattern] = route.split(' ');
    const path = pattern.replace(':key', key).replace(/:\w+/, 'x');
    if (!routes.get(route)) return (await askLan(host.address, method, path, { headers })).status;
    const { status, socket } = await openSocket(host.address, path, headers);
    socket?.terminate();
    return status;
  }
  const passing = async (denial, ...how) => {
    const statuses = await Promise.all(guarded.map((route) => statusOf(route, ...how)));
    return guarded.filter((_, index) => statuses[index] !== denial).sort();
  };

  expect(await passing(401, {})).toEqual([]);
  expect(await passing(401, { authorization: `Bearer ${host.running.token}` })).toEqual([]);
  for (const role of ROLES) {
    const headers = await host.seat(role);
    const granted = Object.keys(REACH)
      .filter((route) => REACH[route].includes(role))
      .sort();
    expect([role, await passing(403, headers)]).toEqual([role, granted]);
    expect(await passing(403, headers, foreign)).toEqual(
      granted.filter((route) => !route.includes(':key')),
    );
    expect(await passing(403, { ...headers, origin: 'https://127.0.0.1:1' })).toEqual([]);

    const path = role === 'station' ? '/api/replication' : `/api/incidents/${host.key}/events`;
    const { socket } = await openSocket(host.address, path, headers);
    const [device] = host.running.devices.of(host.key);
    expect(device).toMatchObject({ name: role, connected: true });
    await Promise.all([
      once(socket, 'close'),
      host.station.request('DELETE', `/api/incidents/${host.key}/devices/${device.id}`),
    ]);
    expect(await passing(401, headers)).toEqual([]);
  }
});

test('each seat may enter only what belongs to its position, and a section only for itself', async () => {
  await using host = await hosting();
  const { nord, sued, own, other } = host;
  const triage = { category: 'red' };
  const cases = [
    [(role) => writeEntry.with({ text: role }), SEATS.filter((role) => role !== 'display')],
    [() => reportCount.with({ sectionId: nord, counts: {} }), ['command', 'radio', 'section']],
    [() => reportCount.with({ sectionId: sued, counts: {} }), ['command', 'radio']],
    [() => updatePatient.with({ patientId: own, triage }), ['command', 'documentation', 'section']],
    [
      () => updatePatient.with({ patientId: other, triage, sectionId: nord }),
      ['documentation'],
      ['command'],
    ],
    [
      () => releasePatient.with({ patientId: 'fremd', how: 'police' }),
      ['command', 'documentation'],
    ],
    [(role) => addHospital.with({ name: role }), ['command', 'transport']],
    [
      (role) => addVehicle.with({ callSign: role, type: 'RTW', report: { status: 'waiting' } }),
      ['command', 'transport', 'vehicle-area', 'loading-zone'],
    ],
    [() => strikeLine.with({ lineId: nord, reason: 'x' }), ['command']],
    [() => recordMilestone.with({ milestone: 'last-transport', sectionId: null }), POSITIONS],
    [() => closeIncident.with({}), ['command']],
    [() => erasePersonalData.with({}), []],
  ];
  // The section goes first, while the other patient is not yet its own.
  for (const role of ['section', ...SEATS.filter((seat) => seat !== 'section')]) {
    const headers = await host.seat(role);
    const allowed = [];
    for (const [command] of cases)
      allowed.push((await host.submit(headers, command(role))).status !== 403);
    expect([role, allowed]).toEqual([
      role,
      cases.map(([, ...roles]) => roles.flat().includes(role)),
    ]);
  }
  const display = await host.seat('display');
  for (const type of COMMANDS.keys())
    expect((await host.submit(display, { type, input: {} })).status).toBe(403);
  const { lines } = host.running.station.writer(host.key).state;
  expect(lines.find(({ text }) => text === 'section').position).toBe('PA Nord');
});

test('a section gets its own patients’ personal data, a display none', async () => {
  await using host = await hosting();
  await host.make(writeEntry.with({ from: 'Polizei', to: 'ELW', text: 'Vermisst wird Suchkind' }));
  const watch = async (role) =>
    (await openSocket(host.address, `/api/incidents/${host.key}/events`, await host.seat(role)))
      .messages;
  const roles = ['section', 'display', 'loading-zone', 'vehicle-area', 'documentation'];
  const feeds = [];
  for (const role of roles) feeds.push(await watch(role));
  await host.patient('SE 3', host.sued, 'Spätgast');
  const SECRETS = ['Nordmann', 'Südfrau', 'Spätgast', 'Suchkind', 'Geheimgrund'];
  const known = (messages) => SECRETS.filter((secret) => messages.join().includes(secret));
  await expect.poll(() => feeds.every((messages) => messages.join().includes('SE 3'))).toBe(true);
  expect(feeds.map(known)).toEqual([['Nordmann'], [], [], [], SECRETS]);

  const takeIn = updatePatient.with({ patientId: host.other, sectionId: host.nord });
  expect((await host.submit(await host.seat('section'), takeIn)).status).toBe(200);
  await host.make(updatePatient.with({ patientId: host.own, sectionId: host.sued }));
  await expect
    .poll(() => known([feeds[0].findLast((message) => message.includes('"whole":true'))]))
    .toEqual(['Südfrau']);
});

test('a code works once, for ten minutes, and wrong guesses lock the address out', async () => {
  await using host = await hosting();
  const fresh = (role = 'radio') => codeFor(host.station, host.key, { role });
  const attempt = async (code) =>
    (await askLan(host.address, 'POST', '/api/pair-seat', { body: { code, name: 'Gerät' } }))
      .status;
  const code = await fresh();
  expect([await attempt(code), await attempt(code)]).toEqual([200, 422]);
  expect(await attempt((await fresh('station')).slice(0, 6))).toBe(422);

  const old = await fresh();
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 601_000);
  expect(() => host.running.devices.pair(old, 'Gerät', false)).toThrow(/abgelaufen/);
  later.mockRestore();

  const right = await fresh();
  expect([
    await attempt('x'),
    await attempt('x'),
    await attempt('x'),
    await attempt(right),
  ]).toEqual([422, 422, 422, 429]);
  for (let guess = 0; guess < 20; guess++)
    expect(() => host.running.devices.pair('x', 'Gerät', false)).toThrow();
  expect(() => host.running.devices.pair(right, 'Gerät', false)).toThrow(/verbraucht/);
});
