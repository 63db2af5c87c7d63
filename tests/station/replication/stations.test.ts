import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { askRemote, findRemote } from '../../../main/replication/remote';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { nameStation } from '../../../shared/coordination/roster/commands';
import { holderOf, stationName } from '../../../shared/coordination/roster/roster';
import { readStationCode } from '../../../shared/engine/protocol/network';
import { closeIncident } from '../../../shared/office/closing/commands';
import { incidentStatus } from '../../../shared/office/exports/status';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { SCENE } from '../../../shared/scene/sections/section';
import { reportCount } from '../../../shared/scene/situation/commands';
import { codeFor, join, switchOn, wlanTo } from '../../support/lan';
import { elw, scratchFolder, serve, upload } from '../../support/processes';
import { copiesIn, pictureOf } from '../../support/stations';

const YEAR = 365 * 86_400_000;
const soon = (read) => expect.poll(read, { interval: 100 });
const stateAt = (station, key) => readIncident(station.fileOf(key)).state;
const texts = (station, key) =>
  stateAt(station, key)
    .lines.filter(({ typed }) => typed)
    .map(({ text }) => text)
    .sort();
const say = (station, key, text) => station.submit(key, writeEntry.with({ text }));
const estimate = (red) => reportCount.with({ sectionId: SCENE.id, counts: { red } });

function statusAt(station, key) {
  const url = `${station.origin.replace('http', 'ws')}/api/incidents/${key}/events?token=${station.token}`;
  const socket = new WebSocket(url);
  return new Promise((resolve) => {
    socket.once('message', (data) => {
      resolve(JSON.parse(String(data)).status);
      socket.terminate();
    });
  });
}

const carry = (station, path, file) => upload(station, `${path}?name=Stick.elw`, file);
const copyOf = async (station, key) =>
  (await station.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();

test('stations catch up after a cut and a fade, and carry on when the first is killed', async () => {
  using folder = scratchFolder();
  await using first = await serve(folder.file('1'));
  await using second = await serve(folder.file('2'));
  await using third = await serve(folder.file('3'));
  const key1 = await first.newIncident();
  const lanAddress = await switchOn(first);
  using wlan = await wlanTo(lanAddress);
  const key2 = await join(second, first, key1, wlan.address);
  const key3 = await join(third, first, key1);

  await say(second, key2, 'a');
  await soon(() => texts(third, key3)).toEqual(['a']);
  await soon(async () => (await statusAt(third, key3)).contacts.length).toBe(2);

  for (const [trouble, expected] of [
    [wlan.cut, ['a', 'b1', 'b2']],
    [wlan.fade, ['a', 'b1', 'b2', 'c1', 'c2']],
  ]) {
    trouble();
    await say(first, key1, expected.at(-2));
    expect((await say(second, key2, expected.at(-1))).status).toBe('saved');
    await soon(async () =>
      Math.min(...(await statusAt(second, key2)).contacts.map(({ age }) => age)),
    ).toBeGreaterThan(2000);
    expect(texts(first, key1)).not.toContain(expected.at(-1));
    wlan.restore();
    await soon(() => [texts(second, key2), texts(third, key3)]).toEqual([expected, expected]);
  }

  await first.stop('SIGKILL');
  await say(third, key3, 'd');
  expect(await join(third, second, key2)).toBe(key3);
  await say(second, key2, 'e');
  await soon(() => texts(third, key3).slice(-2)).toEqual(['d', 'e']);

  await using revived = await serve(folder.file('1'), 0, { lanPort: lanAddress.split(':')[1] });
  await say(revived, key1, 'f');
  const copies = [
    [revived, key1],
    [second, key2],
    [third, key3],
  ];
  await soon(() => copies.map((copy) => texts(...copy).length)).toEqual([8, 8, 8]);
  const [one, ...others] = copies.map((copy) => pictureOf(stateAt(...copy)));
  expect(others).toEqual([one, one]);
});

test('a code pins the certificate, and a removed station is told so and keeps its copy', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  await using impostor = await serve(folder.file('3'));
  const key = await host.newIncident();
  await switchOn(host);
  const code = await codeFor(host, key, { role: 'station' });
  const wrong = await guest.request('POST', '/api/links', {
    address: await switchOn(impostor),
    code,
  });
  expect((await wrong.json()).message).toMatch(/passt nicht zum Zertifikat/);

  const pinned = await findRemote(await switchOn(host), readStationCode(code).pin);
  expect(String(await askRemote(pinned, '/'))).toContain('<html');
  const elsewhere = { ...pinned, address: await switchOn(impostor) };
  await expect(askRemote(elsewhere, '/')).rejects.toThrow(/antwortet kein ELW/);

  const copyKey = await join(guest, host, key);
  const { devices } = await (await host.request('GET', `/api/incidents/${key}/network`)).json();
  await soon(() => stateAt(host, key).roster.size).toBe(2);
  await host.request('DELETE', `/api/incidents/${key}/devices/${devices[0].id}`);
  await say(host, key, 'danach');
  await soon(async () => (await statusAt(guest, copyKey)).problems).toEqual([
    expect.stringMatching(/entfernt/),
  ]);
  expect(texts(guest, copyKey)).toEqual([]);
  expect((await say(guest, copyKey, 'allein')).status).toBe('saved');
});

test.each([[3 * YEAR], [-7 * 60_000]])(
  'a linked station whose clock is %i ms off works on the first one’s time',
  async (skew) => {
    using folder = scratchFolder();
    await using host = await serve(folder.file('1'));
    await using guest = await serve(folder.file('2'), 0, { skew });
    const key = await host.newIncident();
    await host.submit(key, estimate(1));
    const copyKey = await join(guest, host, key);
    await guest.submit(copyKey, estimate(2));
    await soon(() => incidentStatus(stateAt(host, key)).patients).toBe(2);
    await host.submit(key, estimate(3));
    await soon(() => incidentStatus(stateAt(guest, copyKey)).patients).toBe(3);
    await soon(async () => (await statusAt(host, key)).contacts[0]?.clockOffset).toBeCloseTo(
      -skew,
      -4,
    );
  },
);

test.each([[3 * YEAR], [-3 * YEAR]])(
  'by stick, a clock that is %i ms off does not outrank or lose newer counts',
  async (skew) => {
    using folder = scratchFolder();
    await using home = await serve(folder.file('1'));
    await using away = await serve(folder.file('2'), 0, { skew });
    const key = await home.newIncident();
    await home.submit(key, nameStation.with({}));
    await home.submit(key, estimate(1));
    const copyKey = (await carry(away, '/api/incidents/import', await copyOf(home, key))).key;
    await away.submit(copyKey, estimate(2));

    const stick = await copyOf(away, copyKey);
    expect(await carry(home, `/api/incidents/${key}/merge`, stick)).toEqual({ added: 1 });
    expect(incidentStatus(stateAt(home, key)).patients).toBe(2);
    await home.submit(key, estimate(3));
    const before = pictureOf(stateAt(home, key));
    expect(before.status.patients).toBe(3);
    expect(await carry(home, `/api/incidents/${key}/merge`, stick)).toEqual({ added: 0 });
    expect(pictureOf(stateAt(home, key))).toEqual(before);

    await carry(away, `/api/incidents/${copyKey}/merge`, await copyOf(home, key));
    await away.submit(copyKey, estimate(4));
    await carry(home, `/api/incidents/${key}/merge`, await copyOf(away, copyKey));
    await home.submit(key, estimate(5));
    await carry(away, `/api/incidents/${copyKey}/merge`, await copyOf(home, key));
    expect(
      [stateAt(home, key), stateAt(away, copyKey)].map((state) => incidentStatus(state).patients),
    ).toEqual([5, 5]);
  },
);

test('a copy worked on with a clock a year ahead is put right when its station pairs', async () => {
  using folder = scratchFolder();
  await using home = await serve(folder.file('1'));
  await using away = await serve(folder.file('2'), 0, { skew: YEAR });
  const key = await home.newIncident();
  await home.submit(key, estimate(1));
  const copyKey = (await carry(away, '/api/incidents/import', await copyOf(home, key))).key;
  await away.submit(copyKey, nameStation.with({}));
  await away.submit(copyKey, estimate(2));
  await join(away, home, key);
  await soon(() => incidentStatus(stateAt(home, key)).patients).toBe(2);
  await home.submit(key, estimate(3));
  await soon(() => incidentStatus(stateAt(away, copyKey)).patients).toBe(3);
  const state = stateAt(away, copyKey);
  expect(stationName(state, holderOf(state, 'transport'))).toBe('ELW 1');
  expect(state.lines.at(-1).at).toBeLessThan(Date.now() + 60_000);
});

test('an erasure reaches a linked station’s file, and what it hands on', async () => {
  using folder = scratchFolder();
  await using first = await serve(folder.file('1'));
  await using second = await serve(folder.file('2'));
  const key = await first.newIncident();
  const copyKey = await join(second, first, key);
  const patient = {
    card: 'SE 1',
    sectionId: SCENE.id,
    triage: { category: 'green' },
    identity: { name: 'Musterfrau' },
  };
  await first.submit(key, registerPatient.with(patient));
  await soon(() => stateAt(second, copyKey).identities.size).toBe(1);
  await first.submit(key, closeIncident.with({}));
  await first.submit(key, erasePersonalData.with({}));
  const traces = () =>
    ['', '-wal'].some((suffix) =>
      readFileSync(second.fileOf(copyKey) + suffix).includes('Musterfrau'),
    );
  await soon(traces).toBe(false);
  await say(second, copyKey, 'weiter');
  await soon(() => texts(first, key)).toEqual(['weiter']);
});

test('elw merge gives the same either way round and again, and refuses another incident but no forked log', () => {
  using folder = scratchFolder();
  const [a, b] = copiesIn(folder, 2);
  const [stranger] = copiesIn(folder, 1);
  a.writer.tidy();
  copyFileSync(a.path, folder.file('fork.elw'));
  a.do(writeEntry.with({ text: 'hier' }));
  b.do(writeEntry.with({ text: 'dort' }));
  for (const { writer } of [a, b, stranger]) writer.close();
  const merge = (first, second, out) =>
    elw('merge', first, second, '--out', folder.file(out), '--json');
  const picture = (name) => pictureOf(readIncident(folder.file(name)).state);

  expect(JSON.parse(merge(a.path, b.path, 'ab.elw').stdout)).toMatchObject({ events: 5, added: 1 });
  merge(b.path, a.path, 'ba.elw');
  expect(JSON.parse(merge(folder.file('ab.elw'), b.path, 'abb.elw').stdout).added).toBe(0);
  expect([picture('ba.elw'), picture('abb.elw')]).toEqual([picture('ab.elw'), picture('ab.elw')]);

  expect(merge(a.path, stranger.path, 'x.elw')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/anderen Einsatz/),
  });
  const { log } = a.writer.head;
  a.writer = IncidentWriter.open(folder.file('fork.elw'), () => false);
  a.writer.log = log;
  a.do(writeEntry.with({ text: 'anders' }));
  a.writer.close();
  expect(existsSync(folder.file('x.elw'))).toBe(false);
  expect(JSON.parse(merge(a.path, folder.file('fork.elw'), 'x.elw').stdout).added).toBe(1);
});
