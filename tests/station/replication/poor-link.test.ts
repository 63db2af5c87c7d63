import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { Doc } from 'yjs';
import { agreedVersion } from '../../../main/replication/protocol';
import { pointerTo } from '../../../main/storage/file-pointer';
import { readAttachedFile, readIncident } from '../../../main/storage/read-incident';
import { unpack } from '../../../main/storage/wire-event';
import { closeIncident } from '../../../shared/office/closing/commands';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { stationAt } from '../../support/in-process';
import { askLan, codeFor, join, openSocket, pair, poorWlanTo, switchOn } from '../../support/lan';
import { attach, scratchFolder, serve, upload } from '../../support/processes';

const MEGABYTE = 1024 * 1024;
const soon = (read) => expect.poll(read, { interval: 100 });

/** A station and its key for the incident. */
function atWork(station, key) {
  const path = station.fileOf(key);
  return {
    say: (text) => station.submit(key, writeEntry.with({ text })),
    attach: (name, bytes) => attach(station, key, name, bytes),
    texts: () => readIncident(path).state.lines.map(({ text }) => text),
    /** Of each attachment, whether it is here and the same as one of `files`. */
    has: (...files) =>
      readIncident(path).state.attachments.map(({ id }) =>
        files.some((file) => readAttachedFile(path, id)?.equals(file)),
      ),
    async status() {
      const origin = station.origin.replace('http', 'ws');
      const socket = new WebSocket(`${origin}/api/incidents/${key}/events?token=${station.token}`);
      const [data] = await once(socket, 'message');
      socket.terminate();
      return JSON.parse(data).status;
    },
  };
}

test('entries overtake a photo in both directions, and a station joins without waiting for one', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  const key = await host.newIncident();
  const photos = [10, 3, 2].map((size) => randomBytes(size * MEGABYTE));
  const here = atWork(host, key);
  await here.attach('vorher', photos[0]);
  using wlan = await poorWlanTo(await switchOn(host), { rate: 100_000 });
  const there = atWork(guest, await join(guest, host, key, wlan.address));
  expect(there.has(...photos)).toEqual([false]);

  await here.attach('hin', photos[1]);
  await here.say('Hin');
  await soon(there.texts).toContain('Hin');
  await there.attach('zurück', photos[2]);
  await there.say('Zurück');
  await soon(here.texts).toContain('Zurück');
  expect(there.has(...photos)).toEqual([false, false, true]);
  expect(here.has(...photos)).toEqual([true, true, false]);
  expect((await there.status()).awaited).toHaveLength(2);

  wlan.rate = Infinity;
  await soon(() => [...here.has(...photos), ...there.has(...photos)]).not.toContain(false);
  expect((await there.status()).awaited).toEqual([]);
});

test('a photo crosses a link that never lasts for a whole one, and goes on to a third station', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  await using third = await serve(folder.file('3'));
  const key = await host.newIncident();
  using wlan = await poorWlanTo(await switchOn(host), { breakAfter: MEGABYTE });
  const guestKey = await join(guest, host, key, wlan.address);
  const beyond = atWork(third, await join(third, guest, guestKey));
  const photo = randomBytes(4 * MEGABYTE);
  await atWork(host, key).attach('foto', photo);
  await soon(() => beyond.has(photo)).toEqual([true]);
  expect(wlan.breaks).toBeGreaterThan(3);
  expect(wlan.carried).toBeLessThan(2 * photo.length);
});

/** The guest has the event of a personal photo, and no link by which the photo could come. */
async function awaiting(host, guest) {
  const key = await host.newIncident();
  const photo = randomBytes(MEGABYTE);
  await atWork(host, key).attach('foto.bin', photo);
  using wlan = await poorWlanTo(await switchOn(host), { rate: 250_000 });
  const guestKey = await join(guest, host, key, wlan.address);
  const copy = await (await host.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
  const bringStick = (to) => upload(to, `/api/incidents/${guestKey}/merge?name=Stick.elw`, copy);
  return { guestKey, photo, bringStick };
}

test('a file stays awaited over a restart and in a copy, and a stick can bring it', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  const { guestKey, photo, bringStick } = await awaiting(host, guest);
  await guest.stop('SIGKILL');
  await using again = await serve(folder.file('2'));
  const there = atWork(again, guestKey);
  const [{ id }] = (await there.status()).awaited;
  const asked = await again.request('GET', `/api/incidents/${guestKey}/files/${id}`);
  expect((await asked.json()).message).toMatch(/wird noch .* übertragen/);
  const copy = await (await again.request('GET', `/api/incidents/${guestKey}/copy`)).arrayBuffer();
  writeFileSync(folder.file('kopie.elw'), Buffer.from(copy));
  expect(readIncident(folder.file('kopie.elw')).state.attachments).toHaveLength(1);

  await bringStick(again);
  expect(there.has(photo)).toEqual([true]);

  rmSync(again.fileOf(guestKey));
  await soon(() => existsSync(again.fileOf(guestKey))).toBe(true);
  expect(there.has(photo)).toEqual([true]);
});

test('a file that is erased on its way is neither awaited nor stored', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  const { guestKey, photo, bringStick } = await awaiting(host, guest);
  await guest.submit(guestKey, closeIncident.with({}));
  await guest.submit(guestKey, erasePersonalData.with({}));
  await bringStick(guest);
  const there = atWork(guest, guestKey);
  expect([there.has(photo), (await there.status()).awaited]).toEqual([[false], []]);
});

/** What a station of the first version, which states none, is sent. */
function firstVersionAt(address, headers) {
  const doc = new Doc();
  class Socket extends WebSocket {
    constructor(url) {
      super(url, { rejectUnauthorized: false, headers });
      this.on('error', () => undefined);
    }
  }
  const url = `wss://${address}/api/replication`;
  const websocketProvider = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill: Socket });
  const provider = new HocuspocusProvider({ websocketProvider, name: 'record', document: doc });
  provider.attach();
  const wireEvents = () => [...doc.share.keys()].flatMap((log) => doc.getArray(log).map(unpack));
  return {
    wireEvents,
    knows: (text) => wireEvents().some(({ body }) => body.includes(text)),
    [Symbol.dispose]: () => [provider, websocketProvider].forEach((part) => part.destroy()),
  };
}

test('a station of the first version gets each file inside its event, and is never sent a pointer', async () => {
  using folder = scratchFolder();
  await using host = await serve(folder.file('1'));
  await using guest = await serve(folder.file('2'));
  const { guestKey, photo, bringStick } = await awaiting(host, guest);
  const there = atWork(guest, guestKey);
  await there.say('Danach');
  const address = await switchOn(guest);
  const code = async () => (await codeFor(guest, guestKey, { role: 'station' })).slice(0, 6);
  const pairing = async (query) =>
    askLan(address, 'POST', `/api/pair-station${query}`, {
      body: { code: await code(), name: 'alt' },
    });
  expect((await pairing('')).body.message).toMatch(/älterer Programmversion.*foto\.bin/);

  const { token } = (await pairing('?protocol=1-2')).body;
  using old = firstVersionAt(address, { authorization: `Bearer ${token}` });
  await soon(() => old.knows('incident-opened')).toBe(true);
  await soon(async () => (await there.status()).problems.join()).toMatch(/älterer.*foto\.bin/);
  expect([old.knows('foto.bin'), old.knows('Danach')]).toEqual([false, false]);

  await bringStick(guest);
  await soon(() => old.knows('Danach')).toBe(true);
  expect(old.wireEvents().flatMap(({ file }) => (file ? photo.equals(file) : []))).toEqual([true]);
  expect((await there.status()).problems).toEqual([]);
});

test('stations with no version in common say so', async () => {
  expect([undefined, '1-2', '2-9'].map((stated) => agreedVersion(stated))).toEqual([1, 2, 2]);
  using folder = scratchFolder();
  await using host = await serve(folder.path);
  const key = await host.newIncident();
  const address = await switchOn(host);
  const headers = await pair(host, address, key, { role: 'station' });
  const { socket } = await openSocket(address, '/api/replication', {
    ...headers,
    'elw-protocol': '8-9',
  });
  await soon(() => socket.readyState).toBe(WebSocket.CLOSED);
  expect((await atWork(host, key).status()).problems.join()).toMatch(/Programmversionen/);
});

test('a seat’s pieces may come twice or out of turn, and the file is recorded once and whole', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident();
  const file = randomBytes(300);
  const id = randomUUID();
  const send = (from, to, query = `id=${id}&size=300`) =>
    upload(
      station,
      `/api/incidents/${key}/files?name=f&${query}&from=${from}`,
      file.subarray(from, to),
    );
  expect(await send(100, 200)).toEqual({ received: 0 });
  expect(await send(0, 100)).toEqual({ received: 100 });
  expect(await send(0, 150)).toEqual({ received: 100 });
  expect(await send(200, 300)).toEqual({ received: 100 });
  for (let n = 0; n < 2; n++)
    expect(await send(100, 300)).toEqual({ status: 'saved', number: 'A2' });
  expect(atWork(station, key).has(file)).toEqual([true]);

  expect((await send(0, 300, 'id=a&size=200')).message).toMatch(/passen nicht/);
  expect((await send(0, 1, `id=b&size=${21 * MEGABYTE}`)).message).toMatch(/größer als 20 MB/);
  const pointer = pointerTo('0'.repeat(64));
  expect((await attach(station, key, 'p', pointer)).message).toMatch(/Platzhalter/);
});
