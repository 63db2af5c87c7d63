import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openAlarms, unitVehicles } from '../../../main/divera/answers';
import { Poll } from '../../../main/divera/poll';
import { askDivera, Failure } from '../../../main/divera/request';
import { Statuses } from '../../../main/divera/statuses';
import { departurePrompts } from '../../../shared/coordination/radio/prompts';
import { takeAlarm } from '../../../shared/office/alarm/commands';
import { alarmOf, diveraAccessSchema } from '../../../shared/office/alarm/divera';
import { reportVehicleStatus } from '../../../shared/scene/vehicles/commands';
import { fleet } from '../../../shared/scene/vehicles/fleet';
import { SECTIONS } from '../../support/alarms';
import { ambulance, busCrash, diveraStandIn, FAULTS, KEY, seconds } from '../../support/divera';
import { stationAt } from '../../support/in-process';
import { join as link } from '../../support/lan';
import { scratchFolder, serve } from '../../support/processes';

const CONTEXT = { now: Date.now(), zone: 'Europe/Berlin' };

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
const filesWithKey = (folder) =>
  filesIn(folder).filter((file) => readFileSync(join(folder, file)).includes(KEY));

async function connected(given) {
  const folder = scratchFolder();
  const divera = await diveraStandIn(given);
  const station = await stationAt(folder.path);
  onTestFinished(async () => {
    await station.stop();
    divera[Symbol.dispose]();
    folder[Symbol.dispose]();
  });
  await station.request('POST', '/api/divera', { address: divera.address, key: KEY });
  /** Has the station ask again, and gives what it knows so far. */
  const view = async () =>
    (await (await station.request('POST', '/api/divera/refresh')).json()).divera;
  /** Waits until a request that began after now has been answered and read. */
  const round = async () => {
    const count = () => divera.requests.filter((path) => path.endsWith('status')).length;
    const before = count();
    await expect.poll(() => view().then(count)).toBeGreaterThan(before + 1);
  };
  return { folder, divera, station, view, round };
}

async function alerting(station, ...callSigns) {
  const key = await station.newIncident();
  const vehicles = callSigns.map((callSign) => ({ callSign, type: 'RTW' }));
  await station.submit(key, takeAlarm.with({ alarmAt: seconds(6) * 1000, vehicles }));
  const state = () => station.station.writer(key).state;
  return { key, state, statuses: () => fleet(state()).map(({ now }) => now.status) };
}

test('without a key the station makes no request, and none after the key is deleted', async () => {
  using folder = scratchFolder();
  using divera = await diveraStandIn();
  const fetching = vi.spyOn(globalThis, 'fetch');
  onTestFinished(() => fetching.mockRestore());
  const outward = () => fetching.mock.calls.filter(([url]) => String(url).includes('accesskey'));
  const idle = async (station) => {
    await alerting(station, 'RTW 1');
    expect(await (await station.request('POST', '/api/divera/refresh')).json()).toEqual({
      divera: null,
    });
    await new Promise((resolve) => setTimeout(resolve, 1200));
  };
  await using first = await stationAt(folder.path);
  await idle(first);
  expect(outward()).toHaveLength(0);

  await first.request('POST', '/api/divera', { address: divera.address, key: KEY });
  await expect.poll(outward).toHaveLength(2);
  await first.stop();
  await using second = await stationAt(folder.path);
  await expect.poll(outward).toHaveLength(4);
  await second.request('DELETE', '/api/divera');
  await idle(second);
  expect([outward().length, readdirSync(folder.file('Netz')).includes('divera.json')]).toEqual([
    4,
    false,
  ]);
});

test('the key goes by TLS or to this computer, and never to a new address without being typed again', async () => {
  const takes = (address) => diveraAccessSchema.safeParse({ address, key: KEY }).success;
  expect(['https://divera.example', 'http://127.0.0.1:8080/'].map(takes)).toEqual([true, true]);
  for (const address of [
    'http://divera.example',
    'http://127.0.0.1.example',
    'https://a@b.example',
    'file:///x',
    '',
  ])
    expect(takes(address), address).toBe(false);
  const { station, divera, view } = await connected();
  using other = await diveraStandIn();
  expect((await station.request('POST', '/api/divera', { address: other.address })).status).toBe(
    422,
  );
  expect((await view()).address).toBe(divera.address);
});

test.each(Object.entries(FAULTS))(
  'the fault %s is put in words of our own',
  async (_name, [fault, words]) => {
    using divera = await diveraStandIn({ fault });
    const access = { address: divera.address, key: KEY };
    const failure = await askDivera(access, '/api/v2/alarms', new AbortController().signal)
      .then(({ data }) => openAlarms(data))
      .catch((error) => error);
    expect(failure.message).toContain(words);
    expect(failure.stack + failure.cause).not.toContain(KEY);
    expect(divera.requests).toEqual(['/api/v2/alarms']);
  },
);

test('a pause that DIVERA asks for is kept, even if the crew presses the button', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const run = vi.fn().mockRejectedValueOnce(new Failure('429', 60_000, true));
  const poll = new Poll({ interval: 15_000, run });
  await vi.advanceTimersByTimeAsync(1);
  poll.hurry();
  await vi.advanceTimersByTimeAsync(59_000);
  expect([run.mock.calls.length, poll.problem]).toEqual([1, '429']);
  await vi.advanceTimersByTimeAsync(2000 + 15_000);
  expect([run.mock.calls.length, poll.problem]).toEqual([3, undefined]);
  poll.stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(run).toHaveBeenCalledTimes(3);
});

test('only open alarms show, the newest first, and a faulty field hides none', () => {
  const alarms = openAlarms({
    items: [
      busCrash({ id: 1, closed: true }),
      busCrash({ id: 2, deleted: 1 }),
      busCrash({ id: 3, hidden: true }),
      { id: 4, title: 'Nur das Stichwort' },
      busCrash({ id: 5, title: 'x'.repeat(500), text: null, lat: 'Nord', date: -1, vehicle: {} }),
      busCrash({ id: 6, foreign_id: 4711, lat: '53.9187' }),
      busCrash({ id: 7, date: seconds(1), lat: 0, lng: 0 }),
      null,
    ],
  });
  expect(alarms).toMatchObject([
    { id: '7', place: undefined },
    { id: '6', dispatchNumber: '4711', place: { lat: 53.9187, lng: 10.1234 } },
    { id: '4', title: 'Nur das Stichwort', text: '' },
    { id: '5', title: `${'x'.repeat(119)}…`, text: '', place: undefined, at: undefined },
  ]);
  expect(() => openAlarms({ items: [{ nummer: 1 }] })).toThrow('nicht lesbar');
});

test("the Leitstelle's text fills what DIVERA's fields lack, and its caller stays out of the message", () => {
  const [plain, form] = openAlarms({
    items: [busCrash(), { id: 2, title: 'MANV', text: SECTIONS }],
  }).map((open) => alarmOf(open, CONTEXT));
  expect(plain).toMatchObject({
    keyword: 'MANV 25 Busunfall',
    message: 'Bus gegen Lkw, etwa 25 Verletzte',
    notes: [],
  });
  expect(form).toMatchObject({
    keyword: 'MANV',
    location: expect.stringContaining('Deichstraße 12'),
  });
  expect(form.message).not.toContain('Anrufer');
});

test('free text is the message as a whole, and alerts no vehicle', () => {
  const text = 'Bus 12, umgestürzt\nHinweis: Diesel läuft aus';
  const [open] = openAlarms({ items: [busCrash({ text })] });
  expect(alarmOf(open, CONTEXT)).toMatchObject({ message: text, vehicles: [] });
  expect(alarmOf({ ...open, text: 'Bus 12, umgestürzt' }, CONTEXT).vehicles).toEqual([]);
});

test("statuses move the incident's vehicles once, and leave out old ones and other vehicles", async () => {
  const { station, divera, round } = await connected({
    vehicles: [
      ambulance(1, 3, seconds(4)),
      ambulance(2, 4, seconds(600)),
      ambulance(3, 5, seconds(1)),
    ],
  });
  const { key, state, statuses } = await alerting(station, 'Rettung Nordkreis 40-83-01', '40/83/2');
  await round();
  expect(statuses()).toEqual(['en-route', 'alerted']);
  expect(fleet(state())[0].now.at).toBeCloseTo(divera.vehicles[0].fmsstatus_ts * 1000, -2);

  await station.submit(
    key,
    reportVehicleStatus.with({ vehicleId: fleet(state())[0].id, status: 'waiting' }),
  );
  const lines = state().lines.length;
  await round();
  expect([statuses()[0], state().lines.length]).toEqual(['waiting', lines]);

  divera.vehicles[0] = ambulance(1, 7, seconds() + 1);
  await round();
  expect(departurePrompts(state())).toHaveLength(1);
  expect(fleet(state())[0].transports).toEqual([]);
  expect(JSON.stringify(state().lines)).not.toContain('40-83-03');
});

test("a status is dated by this computer's clock, however DIVERA's differs", async () => {
  const skew = -3_600_000;
  const { station, round } = await connected({ skew, vehicles: [ambulance(1, 3, seconds(62))] });
  const { state } = await alerting(station, 'RTW 40-83-01');
  await round();
  expect((Date.now() - fleet(state())[0].now.at) / 60_000).toBeCloseTo(2, 0);
});

test('a status from the future does not grow newer with each request, and an ambiguous one moves nothing', async () => {
  const statuses = new Statuses();
  const ahead = unitVehicles([ambulance(1, 3, seconds(-60))]);
  const [first] = statuses.of(ahead, 0, [{ callSign: '40-83-01' }]);
  await expect.poll(Date.now).toBeGreaterThan(first.at);
  expect(statuses.of(ahead, 0, [{ callSign: '40-83-01' }])).toEqual([first]);
  const twins = ['Nord', 'Süd'].map((area, id) =>
    ambulance(id, 3, seconds(), { name: `${area} 40-83-01` }),
  );
  expect(statuses.of(unitVehicles(twins), 0, [{ callSign: '40-83-01' }])).toEqual([]);
});

test('the key is in its own file, and in no log, answer, copy, export or backup', async () => {
  const printed = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
  onTestFinished(() => printed.forEach((spy) => spy.mockRestore()));
  const { station, divera, folder, view, round } = await connected({
    alarms: [busCrash({ text: `Abgerufen mit ${KEY}` })],
    vehicles: [ambulance(1, 3, seconds(1))],
  });
  const { key, statuses } = await alerting(station, 'RTW 40-83-01');
  await station.request('POST', '/api/alarm-setup', { on: true, labels: [] });
  await round();
  expect(statuses()).toEqual(['en-route']);
  const answers = [JSON.stringify(await view())];
  for (const [fault, words] of [FAULTS[401], FAULTS['not JSON'], FAULTS.dead]) {
    divera.fault = fault;
    await expect
      .poll(view)
      .toMatchObject({ problem: expect.stringContaining(words), alarms: [{ id: '71' }] });
    answers.push(JSON.stringify(await view()));
  }
  answers.push(
    await (await station.request('POST', '/api/divera', { address: 'x', key: KEY })).text(),
  );
  const incident = ['copy', 'exports/json', 'network'].map(
    (path) => `/api/incidents/${key}/${path}`,
  );
  for (const path of ['/api/divera', '/api/diagnosis', '/api/storage', ...incident]) {
    const response = await station.request('GET', path);
    expect(response.status, path).toBe(200);
    answers.push(await response.text());
  }
  await station.backUp();
  await station.stop();

  expect(JSON.stringify([answers, printed.map((spy) => spy.mock.calls.map(String))])).not.toContain(
    KEY,
  );
  expect(filesIn(folder.path).filter((file) => /^Sicherung.*Stammdaten/i.test(file))).not.toEqual(
    [],
  );
  expect(filesWithKey(folder.path)).toEqual([join('Netz', 'divera.json')]);
});

test('a linked station gets the statuses, and never the key', async () => {
  using folder = scratchFolder();
  using divera = await diveraStandIn({ vehicles: [ambulance(1, 3, seconds(1))] });
  await using host = await serve(folder.file('A'));
  await using guest = await serve(folder.file('B'));
  const { key } = await alerting(host, 'RTW 40-83-01');
  await host.request('POST', '/api/divera', { address: divera.address, key: KEY });
  const path = `/api/incidents/${await link(guest, host, key)}/exports/json`;
  await expect.poll(async () => (await guest.request('GET', path)).text()).toContain('Status 3');
  expect(await (await guest.request('GET', '/api/divera')).json()).toEqual({ divera: null });
  await Promise.all([host.stop(), guest.stop()]);
  expect(filesWithKey(folder.path)).toEqual([join('A', 'Netz', 'divera.json')]);
});
