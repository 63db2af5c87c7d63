import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { crewAt, test } from '../../support/crew';
import { stationAt } from '../../support/in-process';
import { serve } from '../../support/processes';

const textsIn = (path) =>
  readIncident(path)
    .state.lines.filter(({ typed }) => typed)
    .map(({ text }) => text);
const LONG = 'Braucht neue Seiten. '.repeat(600).trim();

async function type(page, text) {
  await page.getByLabel('Text', { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('on a full or read-only disk nothing passes for saved, and work goes on with room or in another folder', async ({
  page,
  folder,
}) => {
  await using station = await stationAt(folder.file('Daten'));
  const crew = crewAt(page);
  const key = await crew.start(station);
  const banner = page.getByRole('alert').filter({ hasText: 'Nicht gespeichert' });
  await page.keyboard.press('F3');

  station.fillDisk(key);
  await type(page, LONG);
  await expect(banner).toContainText('Der Datenträger ist voll');
  await expect(crew.panel('Einsatztagebuch')).not.toContainText('Braucht');
  await page.reload();
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText(
    '1 nicht gespeichert',
  );
  station.freeDisk(key);
  await crew.saved();

  station.protect(key, true);
  await type(page, 'Zweite');
  await expect(banner).toContainText('schreibgeschützt');
  mkdirSync(folder.file('Stick'));
  await crew.click('Anderer Ordner …');
  await page.getByLabel('Ordner', { exact: true }).fill(folder.file('Stick'));
  await page.keyboard.press('Enter');
  await crew.saved();
  await expect(page.getByText('Den Datenträger nicht abziehen')).toBeVisible();
  expect(textsIn(folder.file(`Stick/ELW-Daten/Einsaetze/${key}.elw`))).toEqual([LONG, 'Zweite']);
});

test('a damaged incident is rescued from the screen that refuses it', async ({ page, folder }) => {
  const crew = crewAt(page);
  const first = await stationAt(folder.file('Daten'));
  const key = await crew.start(first);
  mkdirSync(folder.file('Stick'));
  await crew.enter('F3', 'Gesichert');
  await crew.menu('Sicherung …');
  await page.getByLabel('Zweiter Ordner').fill(folder.file('Stick'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  for (const text of ['Verloren', 'Lesbar']) await crew.enter('F3', text);
  // As after a crash, which leaves no last backup.
  first.station.backups.finish = async () => undefined;
  await first.stop();
  writeFileSync(
    first.fileOf(key),
    readFileSync(first.fileOf(key), 'latin1').replaceAll('Verloren', 'Verbogen'),
    'latin1',
  );

  await using station = await stationAt(folder.file('Daten'));
  await page.goto(station.address);
  await expect(page.getByRole('alert')).toContainText('beschädigt');
  await crew.click('Retten …');
  await expect(page.getByRole('dialog')).toContainText(/3 Einträge.*Es fehlen: A3.*2 Einträge/);
  await crew.click('Alles Lesbare öffnen');
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  await page.keyboard.press('F3');
  await expect(crew.panel('Einsatztagebuch')).toContainText(
    /Es fehlen: A3.*A4.*Lesbar.*A2.*Gesichert/,
  );
});

test('a fault in one screen leaves the others working, and is in the diagnosis', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await page.evaluate(() => {
    const encode = window.encodeURIComponent;
    window.encodeURIComponent = (text) =>
      String(text).startsWith('<svg') ? null.Mustermann : encode(text);
  });
  await page.keyboard.press('Control+u');
  await expect(page.getByRole('alert')).toContainText('Diese Ansicht ist ausgefallen');
  await type(page, 'Geht weiter');
  await page.keyboard.press('F3');
  await expect(crew.panel('Einsatztagebuch')).toContainText('Geht weiter');
  const diagnosis = (await crew.download(() => crew.menu('Diagnose speichern'))).toString();
  expect(diagnosis).toMatch(/screen index-[\w-]+\.js:\d+/);
  expect(diagnosis).not.toMatch(/Mustermann|Geht weiter|Doku 1/);
});

test('an entry made as the station falls asleep is saved once on waking, and two windows show it', async ({
  page,
  context,
  station,
  crew,
}) => {
  test.skip(process.platform === 'win32', 'Windows cannot stop a process by a signal');
  const key = await crew.start(station);
  await page.keyboard.press('F3');
  const other = await context.newPage();
  await other.goto(page.url());
  await crewAt(other).saved();
  process.kill(station.pid, 'SIGSTOP');
  try {
    await type(page, 'Im Schlaf');
    await expect(page.getByRole('alert')).toContainText('Im Schlaf');
    await page.clock.setSystemTime(Date.now() + 3_600_000);
    await expect(page.getByText(/Die Uhr ist von .* gesprungen/)).toBeVisible();
  } finally {
    process.kill(station.pid, 'SIGCONT');
  }
  await crew.saved();
  await expect(crewAt(other).panel('Einsatztagebuch')).toContainText('Im Schlaf');
  expect(textsIn(station.fileOf(key))).toEqual(['Im Schlaf']);
});

test('a clock that is set back gets a warning, blocks nothing, and the earlier entries can be moved back', async ({
  page,
  folder,
}) => {
  const crew = crewAt(page);
  const first = await serve(folder.file('Daten'));
  const key = await crew.start(first);
  await crew.enter('F7', 5);
  await first.stop();

  const skew = -2 * 3_600_000;
  await using station = await serve(folder.file('Daten'), first.port, { skew });
  await page.clock.setSystemTime(Date.now() + skew);
  await page.goto(station.address);
  await expect(page.getByText('Die Uhr steht vor dem letzten Eintrag')).toBeVisible();
  await crew.enter('F7', 2);
  await crew.click('Die Uhr stimmt: Einträge zurückdatieren');
  await expect(crew.totals()).toContainText('2 Patienten');
  await expect(page.getByText('Die Uhr steht vor')).toHaveCount(0);
  expect(readIncident(station.fileOf(key)).state.lines.map(({ number }) => number)).toEqual([
    'A1',
    'A2',
    'A3',
    'A4',
  ]);
});

test('? shows the keys from the empty entry line, and is a letter in a text', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await page.keyboard.press('F6');
  await page.keyboard.type('?');
  await expect(page.getByRole('dialog', { name: 'Tasten' })).toContainText('F12');
  await page.keyboard.press('Escape');
  await page.getByLabel('Text', { exact: true }).pressSequentially('Wo?');
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('Wo?');
});
