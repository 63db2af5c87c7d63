import { once } from 'node:events';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { compactHeap } from '../../../main/workers/heap';
import { closeIncident } from '../../../shared/office/closing/commands';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { stationAt } from '../../support/in-process';
import { writeIncident } from '../../support/incident-file';
import { join } from '../../support/lan';
import { mixedIncident } from '../../support/mixed-incident';
import { scratchFolder } from '../../support/processes';

const entry = writeEntry.with({ text: 'Nachtrag' });

/** Whether the incident is still open after a minute in which nobody asks for it. */
function staysOpen({ station }, key) {
  station.incidents.checkFiles();
  station.incidents.releaseLeft(performance.now() + 60_000);
  return station.opened(key) !== undefined;
}

async function seatAt({ origin, token }, key) {
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/api/incidents/${key}/events`, {
    headers: { authorization: `Bearer ${token}` },
  });
  await once(socket, 'message');
  return socket;
}

test('nothing of an incident stays in memory once its last seat has left', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.path);
  await writeIncident(elw.fileOf('alt'), mixedIncident(20));
  await elw.request('POST', '/api/incidents/alt/enter');
  const seat = await seatAt(elw, 'alt');
  expect((await elw.request('GET', '/api/incidents/alt/proposal')).status).toBe(200);
  await elw.newIncident();
  await elw.backUp();
  const traces = (({ state, events }) =>
    [state, state.lines[0], state.hospitals, events[0]].map((part) => new WeakRef(part)))(
    elw.station.opened('alt'),
  );
  expect(staysOpen(elw, 'alt')).toBe(true);

  seat.terminate();
  await expect.poll(() => staysOpen(elw, 'alt')).toBe(false);
  await expect
    .poll(() => {
      compactHeap();
      return traces.filter((trace) => trace.deref()).length;
    })
    .toBe(0);
});

test('numbers run on in an incident that was released', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.path);
  const key = await elw.newIncident();
  await elw.newIncident();
  await elw.backUp();
  elw.station.incidents.checkFiles();
  elw.station.incidents.releaseLeft();
  expect(elw.station.opened(key)).toBeDefined();
  expect(staysOpen(elw, key)).toBe(false);
  expect(await elw.submit(key, entry)).toEqual({ status: 'saved', number: 'A2' });
});

test('the running incident stays open without a seat, until it is closed', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.path);
  const key = await elw.newIncident();
  await elw.backUp();
  expect(staysOpen(elw, key)).toBe(true);
  await elw.submit(key, closeIncident.with({}));
  await elw.backUp();
  await expect.poll(() => staysOpen(elw, key)).toBe(false);
});

test('an incident is released only once its last entry is backed up, on the stick too', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.file('data'));
  const key = await elw.newIncident();
  await elw.newIncident();
  const stick = folder.file('stick');
  mkdirSync(stick);
  await elw.request('POST', '/api/storage/second-folder', { folder: stick });
  renameSync(stick, folder.file('pulled'));
  await elw.submit(key, entry);
  expect(staysOpen(elw, key)).toBe(true);
  await elw.backUp();
  expect(staysOpen(elw, key)).toBe(true);

  renameSync(folder.file('pulled'), stick);
  await elw.backUp();
  await expect.poll(() => staysOpen(elw, key)).toBe(false);
});

test('an incident whose file cannot be written anew stays in memory', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.path);
  const key = await elw.newIncident();
  await elw.newIncident();
  await elw.backUp();
  elw.station.incidents.checkFiles();
  const { path } = elw.station.files;
  rmSync(path, { recursive: true });
  writeFileSync(path, 'in place of the folder');
  expect(staysOpen(elw, key)).toBe(true);
  rmSync(path);
});

test('a link keeps an incident open at both stations, though both have gone on to another', async () => {
  using folder = scratchFolder();
  await using host = await stationAt(folder.file('host'));
  await using guest = await stationAt(folder.file('guest'));
  const key = await host.newIncident();
  const guestKey = await join(guest, host, key);
  await expect.poll(() => host.partners.peers(key).status().contacts.length).toBe(1);
  for (const elw of [host, guest]) {
    await elw.newIncident();
    await elw.backUp();
  }
  expect([staysOpen(host, key), staysOpen(guest, guestKey)]).toEqual([true, true]);

  await guest.stop();
  await host.backUp();
  await expect.poll(() => staysOpen(host, key)).toBe(false);
});
