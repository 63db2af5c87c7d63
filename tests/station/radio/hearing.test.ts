import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { openCalls } from '../../../shared/coordination/radio/calls';
import { nameRadio } from '../../../shared/coordination/radio/commands';
import { closeIncident } from '../../../shared/office/closing/commands';
import { addVehicle } from '../../../shared/scene/vehicles/commands';
import { fleet } from '../../../shared/scene/vehicles/fleet';
import { stationAt } from '../../support/in-process';
import { join } from '../../support/lan';
import { scratchFolder, upload } from '../../support/processes';

const PLACE = { lat: 54.1, lng: 9.5 };

/** RTW 1 has the radios 1 and 11, and RTW 2 has radio 2. */
async function equipped(folder, name = 'Daten') {
  const station = await stationAt(folder.file(name));
  for (const [callSign, issis] of [
    ['RTW 1', ['1', '11']],
    ['RTW 2', ['2']],
  ])
    await station.request('POST', '/api/master/vehicles', {
      id: randomUUID(),
      callSign,
      type: 'RTW',
      issis,
    });
  const stateOf = () => station.station.writer(station.station.running).state;
  return {
    ...station,
    stateOf,
    press: (issi, fms) => station.hearing.status({ issi, fms, source: 'tetra' }),
    heard: () =>
      stateOf()
        .lines.filter(({ channel }) => channel === 'digital')
        .map(({ text }) => text),
    async start() {
      const key = await station.newIncident();
      const report = { status: 'alerted' };
      await station.submit(key, addVehicle.with({ callSign: 'RTW 1', type: 'RTW', report }));
      return key;
    },
  };
}

const EN_ROUTE = 'RTW 1 meldet Status 3 (Einsatz übernommen) – Auf Anfahrt';

test('a status is recorded once, from whichever radio or source it comes', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  await station.start();
  station.press('1', 3);
  station.press('11', 3);
  station.hearing.status({ callSign: 'rtw 1', fms: 3, source: 'divera', at: Date.now() });
  expect(station.heard()).toEqual([EN_ROUTE]);
});

test('a vehicle outside the incident stays out of the record and off the map, but is heard in need', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  await station.start();
  const before = station.stateOf().eventCount;
  for (const fms of [3, 5]) station.press('2', fms);
  expect(station.hearing.pressing().calls).toEqual([]);
  station.press('2', 0);
  station.hearing.text('2', 'Sind tanken');
  for (const issi of ['1', '2']) station.hearing.position({ issi, place: PLACE, at: Date.now() });
  expect(station.stateOf().eventCount).toBe(before);
  expect(station.hearing.positions()).toMatchObject([{ name: 'RTW 1', place: PLACE }]);
  expect(station.hearing.pressing()).toMatchObject({
    calls: [{ from: 'RTW 2', urgency: 'urgent' }],
    texts: [{ from: 'RTW 2', text: 'Sind tanken' }],
  });
});

test('an unknown radio is offered, and once it is named its last status and its call count', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  const key = await station.start();
  for (const fms of [3, 0]) station.press('77', fms);
  expect(station.heard()).toEqual([]);
  expect(station.hearing.strangers()).toMatchObject([{ issi: '77' }]);

  await station.submit(key, nameRadio.with({ issi: '77', name: 'RTW 1' }));
  await expect.poll(station.heard).toEqual([EN_ROUTE, 'Dringender Sprechwunsch von RTW 1.']);
  expect([station.hearing.strangers(), station.hearing.pressing().calls]).toEqual([[], []]);
});

test('an ISSI that two vehicles of the incident have moves neither', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  const key = await station.start();
  const twin = { callSign: 'KTW 1', type: 'KTW' };
  station.press('1', 9);
  await station.request('POST', '/api/master/vehicles', {
    ...twin,
    id: randomUUID(),
    issis: ['1'],
  });
  await station.submit(key, addVehicle.with({ ...twin, report: { status: 'alerted' } }));
  station.press('1', 3);
  expect(fleet(station.stateOf()).map(({ now }) => now.status)).toEqual(['alerted', 'alerted']);
  expect(station.hearing.strangers()).toMatchObject([{ issi: '1' }]);
});

test('a radio that sends without end is paced, and neither its last status nor its urgent call is lost', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  await station.start();
  for (let count = 0; count < 500; count++) station.press('1', count % 2 ? 3 : 9);
  for (let count = 0; count < 500; count++) station.hearing.text('1', `Text ${count}`);
  for (const fms of [4, 0]) station.press('1', fms);
  expect(station.heard().length).toBeLessThan(15);
  expect(openCalls(station.stateOf())).toMatchObject([{ urgency: 'urgent' }]);
  expect(station.hearing.pressing().texts).toHaveLength(100);
  station.hearing.close();
  expect(fleet(station.stateOf())[0].now.status).toBe('waiting');
  expect(station.heard().length).toBeLessThan(30);
});

test('what a failing disk could not take is recorded once it works again', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  const key = await station.start();
  station.protect(key, true);
  station.press('1', 3);
  expect(station.heard()).toEqual([]);
  station.protect(key, false);
  await expect.poll(station.heard).toEqual([EN_ROUTE]);
});

test('without a running incident nothing is recorded, and a text waits', async () => {
  using folder = scratchFolder();
  await using station = await equipped(folder);
  const key = await station.start();
  await station.submit(key, closeIncident.with({}), { reason: 'Ende' });
  station.press('1', 3);
  station.hearing.text('1', 'Wohin?');
  expect(station.heard()).toEqual([]);
  expect(station.hearing.pressing().texts).toMatchObject([{ text: 'Wohin?' }]);
});

test('two linked stations that hear the same record it once', async () => {
  using folder = scratchFolder();
  await using host = await equipped(folder, 'A');
  await using guest = await equipped(folder, 'B');
  await join(guest, host, await host.start());
  for (const station of [guest, host]) {
    station.press('1', 3);
    station.hearing.text('1', 'Stau');
  }
  await expect.poll(guest.heard).toEqual([EN_ROUTE, 'Stau']);
  guest.hearing.close();
  expect(guest.heard()).toEqual([EN_ROUTE, 'Stau']);
});

test('two stations that heard the same apart count it once after the merge', async () => {
  using folder = scratchFolder();
  await using first = await equipped(folder, 'A');
  await using second = await equipped(folder, 'B');
  const copyOf = async (station, key) =>
    (await station.request('GET', `/api/incidents/${key}/copy`)).arrayBuffer();
  const key = await first.start();
  const taken = await upload(second, '/api/incidents/import?name=a.elw', await copyOf(first, key));
  await second.request('POST', `/api/incidents/${taken.key}/enter`);
  const at = Date.now();
  for (const { hearing } of [first, second]) {
    hearing.status({ issi: '1', fms: 3, source: 'tetra', at });
    hearing.close();
  }
  expect(second.heard()).toEqual([EN_ROUTE]);
  await upload(first, `/api/incidents/${key}/merge?name=b.elw`, await copyOf(second, taken.key));
  expect(first.heard()).toEqual([EN_ROUTE]);
  expect(fleet(first.stateOf())[0].timeline).toHaveLength(2);
});
