import { randomBytes } from 'node:crypto';
import { expect } from '@playwright/test';
import { readAttachedFile, readIncident } from '../../../main/storage/read-incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { crewAt, test } from '../../support/crew';
import { stationAt } from '../../support/in-process';
import { times, writeIncident } from '../../support/incident-file';
import { codeFor, poorWlanTo, switchOn } from '../../support/lan';
import { pdfText } from '../../support/pdf-text';

const textsIn = (path) =>
  readIncident(path)
    .state.lines.filter(({ typed }) => typed)
    .map(({ text }) => text);
const blockEntries = (where) => where.route('**/commands', (route) => route.abort());

/** As Chromium behaves on a full disk: `localStorage` says nothing, and IndexedDB refuses. */
const fillBrowserDisk = (page) =>
  page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.freeDisk = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('IO error: FILE_ERROR_NO_SPACE', 'UnknownError');
    };
  });

async function expectAskedBeforeClosing(page) {
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
}

test('entries in memory only are called so, guard closing, and can be printed and saved', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await blockEntries(page);
  await fillBrowserDisk(page);
  await page.keyboard.press('F6');
  await crew.type('OrgL', 'Leitstelle', 'Zwei RTH <b>anfordern</b>');
  const banner = page.getByRole('alert');
  await expect(banner).toContainText(/ist voll.*nur im Arbeitsspeicher.*nicht beenden/);
  await expect(banner).not.toContainText('zwischengespeichert');
  await expectAskedBeforeClosing(page);

  const listed = /Zwei RTH <b>anfordern<\/b>.*von OrgL an Leitstelle.*Doku 1/s;
  expect(String(await crew.download(() => crew.click('Als Textdatei speichern')))).toMatch(listed);
  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await crew.click('Eingaben drucken');
  expect(await page.evaluate(() => window.printed)).toBe(true);
  expect(await pdfText(await page.pdf())).toMatch(listed);

  await page.evaluate(() => window.freeDisk());
  await expect(banner).toContainText('sind auf diesem Gerät zwischengespeichert');
  // Chromium drops all of `localStorage` once it has failed to write it a few times.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(page.getByText(/Zwei RTH/)).toBeVisible();
  await page.unrouteAll();
  await expect.poll(() => textsIn(station.fileOf(key))).toEqual(['Zwei RTH <b>anfordern</b>']);
});

test('entries that a restart on a full disk has cost are missed aloud, and those that came are not', async ({
  browser,
  page,
  folder,
}) => {
  const crew = crewAt(page);
  await using first = await stationAt(folder.file('Daten'));
  const key = await crew.start(first);
  await page.keyboard.press('F3');
  first.protect(key, true);
  await crew.type('Kommt nach');
  await expect(page.getByRole('alert')).toContainText('Kommt nach');
  first.protect(key, false);
  await crew.saved();
  expect(first.partners.peers(key).status().missed).toEqual([]);
  first.protect(key, true);
  await crew.type('Geht verloren');
  await expect(page.getByRole('alert')).toContainText('Geht verloren');
  await page.close();
  first.protect(key, false);
  await first.stop();

  await using again = await stationAt(folder.file('Daten'));
  await using emptied = await browser.newContext();
  const fresh = await emptied.newPage();
  await fresh.goto(again.address);
  await fresh.getByRole('dialog').getByLabel('Ihr Name').fill('Doku 1');
  await fresh.keyboard.press('Enter');
  await expect(fresh.getByRole('alert')).toContainText(/Ab \d\d:\d\d .* nicht nachgekommen/);
  await expect(fresh.getByRole('status', { name: 'Speicherstand' })).toHaveText('Bitte prüfen');
  await crewAt(fresh).click('Geprüft');
  await crewAt(fresh).saved();
});

test('a browser that stores nothing says so, and keeps entries while another screen is shown', async ({
  page,
  station,
  crew,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, { get: () => null.forbidden });
  });
  await page.goto(station.address);
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await crew.click('Neuer Einsatz');
  await expect(page.getByRole('alert')).toContainText('lässt sich nicht lesen');
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText('Bitte prüfen');
  await blockEntries(page);
  await page.keyboard.press('F3');
  await crew.type('Flüchtig');
  await page.evaluate(() => (location.hash = '#/start'));
  await expect(page.getByRole('button', { name: 'Neuer Einsatz' })).toBeVisible();
  await expectAskedBeforeClosing(page);
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText(/nur im Arbeitsspeicher.*Flüchtig/);
});

test('an open tab delivers what a closed one left, once and in order, even from memory', async ({
  page,
  context,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  const other = await context.newPage();
  await other.goto(page.url());
  await crewAt(other).saved();
  await blockEntries(context);
  await fillBrowserDisk(other);
  await other.keyboard.press('F3');
  for (const text of ['Eins', 'Zwei']) await crewAt(other).type(text);
  await other.close();
  await expect(page.getByRole('alert')).toContainText(/Eins.*Zwei/);
  await context.unrouteAll();
  await crew.saved();
  expect(textsIn(station.fileOf(key))).toEqual(['Eins', 'Zwei']);
});

test('what the released version left in its outbox is delivered', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  const command = writeEntry.with({ text: 'Von früher' });
  const item = {
    submission: { id: 'alt', author: '', position: '', command },
    summary: '',
    turn: 1,
  };
  await page.evaluate(
    ([name, value]) => localStorage.setItem(name, value),
    [`outbox/${key}/alt`, JSON.stringify(item)],
  );
  await page.reload();
  await expect.poll(() => textsIn(station.fileOf(key))).toEqual(['Von früher']);
});

test('over a link that keeps breaking a seat gets the record, then only what it lacks, and its entries overtake its photo', async ({
  browser,
  station,
}) => {
  const steps = times(2500, (n) => ({ min: 1, do: 'log', from: 'A', to: 'B', text: `Nr. ${n}` }));
  const path = station.fileOf('lang');
  await writeIncident(path, steps);
  using wlan = await poorWlanTo(await switchOn(station));
  await using context = await browser.newContext({ ignoreHTTPSErrors: true });
  const page = await context.newPage();
  const seat = crewAt(page);
  const sent = [];
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => sent.push(...(JSON.parse(payload).events ?? []))),
  );
  const code = await codeFor(station, 'lang', { role: 'documentation' });
  await page.goto(`https://${wlan.address}/#code=${code}`);
  await page.getByLabel('Ihr Name').fill('Tablet');
  await page.waitForLoadState('networkidle');
  wlan.breakAll();
  Object.assign(wlan, { breakAfter: 500_000, rate: 2_000_000 });
  await seat.click('Anmelden');
  await expect(seat.panel('Einsatztagebuch')).toContainText('Nr. 2499');
  expect(wlan.breaks).toBeGreaterThan(1);

  sent.length = 0;
  wlan.breakAll();
  await station.submit('lang', writeEntry.with({ text: 'Verpasst' }));
  await expect(seat.panel('Einsatztagebuch')).toContainText('Verpasst');
  expect(sent.map(({ data }) => data.text)).toEqual(['Verpasst']);

  wlan.rate = 100_000;
  const photo = randomBytes(2_000_000);
  for (const name of ['Drucken', 'Anlagen und Export'])
    await page.getByRole('tab', { name, exact: true }).click();
  await seat
    .panel('Anlagen')
    .locator('input[type=file]')
    .setInputFiles({ name: 'foto.bin', mimeType: 'image/jpeg', buffer: photo });
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText(/Datei: [1-9]/);
  await page.getByLabel('Text', { exact: true }).click();
  await seat.type('Eilt');
  await expect.poll(() => textsIn(path).at(-1)).toBe('Eilt');
  expect(readIncident(path).state.attachments).toEqual([]);
  await expectAskedBeforeClosing(page);
  wlan.rate = Infinity;
  await expect(seat.panel('Anlagen').getByRole('cell', { name: 'foto.bin' })).toBeVisible();
  const { attachments } = readIncident(path).state;
  expect(attachments.map(({ id }) => photo.equals(readAttachedFile(path, id)))).toEqual([true]);
});

test('a count whose reply overtakes its broadcast stays in its row, and is called saved once the totals hold it', async ({
  page,
  station,
  crew,
}) => {
  let held;
  await page.routeWebSocket('**/events', (socket) =>
    socket
      .connectToServer()
      .onMessage((message) =>
        held ? held.push(() => socket.send(message)) : socket.send(message),
      ),
  );
  await page.clock.install();
  const key = await crew.start(station);
  await crew.enter('Control+b', 'PA Nord');
  await page.clock.pauseAt(Date.now() + 60_000);

  held = [];
  const row = page.getByLabel('PA Nord ROT', { exact: true });
  await row.fill('5');
  await page.keyboard.press('Enter');
  // The next entry is sent only when the reply to this one has been dealt with.
  await page.keyboard.press('F6');
  await crew.type('Danach');
  await expect.poll(() => textsIn(station.fileOf(key))).toEqual(['Danach']);
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText('Speichert …');
  await expect(row).toHaveValue('5');

  for (const send of held.splice(0)) send();
  held = undefined;
  await crew.saved();
  await expect(crew.totals()).toHaveText(/ROT 5/);
});
