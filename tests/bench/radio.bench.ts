import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { chooseBase } from '../../shared/coordination/map/commands';
import { addVehicle } from '../../shared/scene/vehicles/commands';
import { test } from '../support/crew';
import { HAS_SOCAT, serialRadio, tcpRadio } from '../support/radio';
import { compare, report } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs, keystrokes } from './seat';

const PER_SECOND = 50;
const SCENE = { lat: 54.1, lng: 9.5 };
/** The first 40 of the district's 200 vehicles are in the incident. A further 50 radios are unknown. */
const RADIOS = { inIncident: 40, listed: 200, all: 250 };

/** Of 50 messages, 35 are positions, 10 statuses, 4 name a speaker, and one is a text. */
function sendMessage(radio, serial) {
  const issi = 1 + (Math.floor(serial * 7.02) % RADIOS.all);
  const turn = serial % 50;
  const near = (centre, step) => centre + ((serial * step) % 100) / 50_000;
  if (turn === 1) radio.text(issi, `Meldung ${serial}: Lage unverändert`);
  else if (turn % 5 === 0) radio.status(issi, [3, 4, 5, 7, 8, 1, 9][serial % 7]);
  else if (turn % 12 === 2) radio.speak(issi);
  else radio.position(issi, { lat: near(SCENE.lat, 13), lng: near(SCENE.lng, 31) });
}

/** Keeps the rate by the clock, however late a timer comes. */
function chatter(radio, counter) {
  const started = performance.now();
  const first = counter.sent;
  const timer = setInterval(() => {
    const due = first + ((performance.now() - started) * PER_SECOND) / 1000;
    while (counter.sent < due) sendMessage(radio, counter.sent++);
  }, 1000 / PER_SECOND);
  return () => clearInterval(timer);
}

test('typing while the radio passes on 50 messages a second, 5,000 events', async ({
  page,
  station,
  crew,
  folder,
}) => {
  await using radio = await (HAS_SOCAT ? serialRadio(folder.file('tty')) : tcpRadio());
  copyFileSync(await largeIncidentFile({ events: 5000 }), station.fileOf('bench'));
  await enterAs({ page, station, crew }, 'bench');
  for (let number = 1; number <= RADIOS.listed; number++) {
    const vehicle = { callSign: `RTW ${number}`, type: 'RTW' };
    const issis = [String(number)];
    await station.request('POST', '/api/master/vehicles', { ...vehicle, id: randomUUID(), issis });
    if (number <= RADIOS.inIncident)
      await station.submit('bench', addVehicle.with({ ...vehicle, report: { status: 'alerted' } }));
  }
  await station.submit('bench', chooseBase.with({ base: { kind: 'map', origin: SCENE } }));
  await station.request('POST', '/api/radio', { address: radio.address, texts: true });
  await expect.poll(() => radio.passesOn('3,138')).toBe(true);

  const counter = { sent: 0 };
  for (const [key, screen] of [
    ['F2', 'Kommunikation'],
    ['F3', 'Dokumentation'],
    ['Control+u', 'Lagekarte'],
  ]) {
    await page.keyboard.press(key);
    const idle = [];
    const busy = [];
    // In turns, so that both see the same record and the same machine.
    for (let round = 0; round < 3; round++) {
      const stop = chatter(radio, counter);
      busy.push(...(await keystrokes(page, 60)));
      stop();
      await page.waitForTimeout(3000);
      idle.push(...(await keystrokes(page, 60)));
    }
    report(`Key to painted letter, ${screen}, quiet radio`, idle);
    report(`Key to painted letter, ${screen}, 50 messages a second`, busy);
    compare(`Key to painted letter, ${screen}, 50 messages a second`, busy, idle, 1.3);
  }
  const { heard } = await (await station.request('GET', '/api/radio')).json();
  console.log(`  ${counter.sent} messages were sent, and ${heard[0].serial} read`);
});
