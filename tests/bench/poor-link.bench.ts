import { randomBytes } from 'node:crypto';
import { setTimeout as wait } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { crewAt, test } from '../support/crew';
import { codeFor, join, poorWlanTo, switchOn } from '../support/lan';
import { attach, serve } from '../support/processes';
import { report, timed } from './figures';

const RATE = 250_000;
const photo = () => randomBytes(10 * 1024 * 1024);

/** Times entries from `enter` until the feed of `station` brings them. */
function stopwatchAt(station, key) {
  const origin = station.origin.replace('http', 'ws');
  const socket = new WebSocket(`${origin}/api/incidents/${key}/events?token=${station.token}`);
  const arrival = (text) =>
    new Promise((resolve) => {
      socket.on('message', function look(data) {
        if (String(data).includes(text)) resolve(socket.off('message', look));
      });
    });
  return {
    async measure(label, enter, target?) {
      const samples = [];
      for (let n = 0; n < 20; n++) {
        await wait(500);
        const text = `Probe ${label} ${n}.`;
        samples.push(await timed(() => Promise.all([arrival(text), enter(text)])));
      }
      report(`Entry at 250 KB/s, ${label}`, samples, target);
    },
    [Symbol.dispose]: () => socket.terminate(),
  };
}

async function threeWays(who, wlan, stopwatch, enter, sendPhoto) {
  await stopwatch.measure(`${who}, idle link (baseline)`, enter);
  await sendPhoto();
  await stopwatch.measure(`${who}, behind a 10 MB photo`, enter, 2000);
  const enterAtBreak = (text) => {
    wlan.breakAll();
    return enter(text);
  };
  await stopwatch.measure(`${who}, and the link breaks at each entry`, enterAtBreak, 2000);
}

test('an entry crosses a poor link to another station', async ({ folder, station }) => {
  await using guest = await serve(folder.file('guest'));
  const key = await station.newIncident();
  using wlan = await poorWlanTo(await switchOn(station), { rate: RATE });
  using stopwatch = stopwatchAt(guest, await join(guest, station, key, wlan.address));
  const enter = (text) => station.submit(key, writeEntry.with({ text }));
  await threeWays('station', wlan, stopwatch, enter, () => attach(station, key, 'foto', photo()));
});

test('an entry crosses a poor link from a seat', async ({ browser, station }) => {
  const key = await station.newIncident();
  using wlan = await poorWlanTo(await switchOn(station));
  await using context = await browser.newContext({ ignoreHTTPSErrors: true });
  const page = await context.newPage();
  const seat = crewAt(page);
  const code = await codeFor(station, key, { role: 'documentation' });
  await page.goto(`https://${wlan.address}/#code=${code}`);
  await page.getByLabel('Ihr Name').fill('Bench');
  await seat.click('Anmelden');
  for (const name of ['Drucken', 'Anlagen und Export'])
    await page.getByRole('tab', { name, exact: true }).click();
  await page.waitForLoadState('networkidle');
  wlan.rate = RATE;
  using stopwatch = stopwatchAt(station, key);
  const enter = async (text) => {
    await page.getByLabel('Text', { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  await threeWays('seat', wlan, stopwatch, enter, () =>
    seat
      .panel('Anlagen')
      .locator('input[type=file]')
      .setInputFiles({ name: 'foto', mimeType: 'image/jpeg', buffer: photo() }),
  );
});
