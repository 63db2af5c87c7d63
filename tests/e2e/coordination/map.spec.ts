import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { picture, writePmtiles } from '../../support/maps';
import { pdfText } from '../../support/pdf-text';

const EXERCISE = 'Fertig ansehen: Reisebus gegen PKW';
const surfaceOf = (page) => page.getByRole('application', { name: 'Kartenfläche' });
const itemOn = (page, name) => page.locator(`[data-item^="${name}"]`);

async function printed(page, crew) {
  await crew.click('Drucken', crew.panel('Lagekarte'));
  return pdfText(await crew.download(() => crew.click('PDF speichern')));
}

test('a sketch is drawn on the grid, shows live counts, is undone and printed', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await crew.enter('Control+b', 'PA Nord');
  await page.keyboard.press('Control+u');
  const surface = surfaceOf(page);
  const clickAt = (x, y) => surface.click({ position: { x, y } });

  await page
    .getByRole('button', { name: 'PA Nord', exact: true })
    .dragTo(surface, { targetPosition: { x: 200, y: 150 } });
  const section = itemOn(page, 'PA Nord');
  await expect(section).toBeVisible();
  await page.keyboard.press('F2');
  await page.getByLabel('PA Nord ROT').fill('3');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Control+u');
  await expect(section).toContainText('ROT 3');

  await crew.click('Zone');
  await page.getByLabel('Radius in m').fill('0');
  await clickAt(600, 200);
  await expect(page.getByRole('alert')).toHaveText('Der Radius ist mindestens 1 m.');
  await page.getByLabel('Radius in m').fill('40');
  await clickAt(600, 200);
  await expect(itemOn(page, 'Zone')).toHaveText(/^\d\d:\d\d40 m$/);
  for (const [tool, label] of [
    ['Weg', 'Anfahrt'],
    ['Fläche', 'Trümmer'],
  ]) {
    await crew.click(tool);
    await page.getByLabel('Beschriftung').fill(label);
    const left = tool === 'Weg' ? 100 : 750;
    for (const [x, y] of [
      [0, 330],
      [120, 300],
      [160, 380],
    ])
      await clickAt(left + x, y);
    if (tool === 'Weg') await page.keyboard.press('Enter');
    else {
      await page.keyboard.press('F3');
      await page.reload();
      await crew.saved();
      await page.keyboard.press('Control+u');
      await crew.click('Fertig');
    }
    await expect(itemOn(page, tool)).toContainText(label);
  }
  await crew.click('Hubschrauber');
  await clickAt(150, 100);
  await crew.click('Text');
  await page.getByLabel('Beschriftung').fill('Tor <2>');
  await clickAt(850, 100);
  await page.getByLabel('Wind aus').selectOption('SW');
  await expect(crew.panel('Lagekarte')).toContainText('Wind aus SW');

  const top = async () => (await section.boundingBox()).y;
  const before = await top();
  await section.locator('img').dragTo(surface, { targetPosition: { x: 400, y: 300 }, steps: 5 });
  await expect.poll(top).toBeGreaterThan(before + 30);
  await crew.click('Rückgängig');
  await expect.poll(top).toBe(before);
  await itemOn(page, 'Hubschrauber').click();
  await crew.click('Entfernen');
  await expect(itemOn(page, 'Hubschrauber')).toHaveCount(0);
  await crew.click('Rückgängig');
  await expect(itemOn(page, 'Hubschrauber')).toBeVisible();

  const text = await printed(page, crew);
  for (const part of [
    'PA Nord',
    '3 ROT',
    'Tor <2>',
    'Anfahrt',
    'Patientenablage',
    'Hubschrauber',
    'Linie: Gefahr',
    'nicht maßstäblich',
    'Wind aus SW',
  ])
    expect(text).toContain(part);
  await crew.click('Abschlussbericht');
  expect(await pdfText(await crew.download(() => crew.click('PDF speichern')))).toMatch(
    /Abschlussbericht: Skizze.*Tor <2>/,
  );
});

test('a broken or oversized image is refused and the sketch goes on; a good one becomes the background', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await page.keyboard.press('Control+u');
  const choose = (name, buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'image/png', buffer });

  await choose('halb.png', picture().subarray(0, 300));
  await expect(page.getByRole('alert')).toHaveText(
    '„halb.png“: Das ist kein lesbares Bild in PNG oder JPEG.',
  );
  await choose('riesig.png', Buffer.alloc(21 * 1024 * 1024));
  await expect(page.getByRole('alert')).toHaveText('„riesig.png“: Die Datei ist größer als 20 MB.');
  await crew.click('ELW');
  await crew.click('In die Mitte');
  await expect(itemOn(page, 'ELW')).toBeVisible();

  await choose('plan.png', picture(640, 320));
  await expect(page.getByAltText('Hintergrundbild')).toHaveJSProperty('naturalWidth', 640);
  await expect(itemOn(page, 'ELW')).toBeVisible();
  await crew.click('Rückgängig');
  await expect(page.getByAltText('Hintergrundbild')).toHaveCount(0);
});

test('a map file is put on the laptop, shown, and printed with scale and north arrow', async ({
  page,
  folder,
  station,
  crew,
}) => {
  writePmtiles(folder.file('Kreis.pmtiles'));
  writeFileSync(folder.file('Brief.mbtiles'), 'Sehr geehrte Damen und Herren');
  await page.goto(`${station.address}#/stammdaten`);
  await page.getByRole('tab', { name: 'Karten' }).click();
  await page.locator('input[type=file]').setInputFiles(folder.file('Brief.mbtiles'));
  await expect(page.getByRole('alert')).toContainText(
    '„Brief.mbtiles“: Das ist keine lesbare Karte',
  );
  await page.locator('input[type=file]').setInputFiles(folder.file('Kreis.pmtiles'));
  await expect(crew.panel('Karten')).toContainText('Breite 53.91 bis 53.93');

  await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  await page.keyboard.press('Control+u');
  await crew.click('Hintergrund');
  await page.getByRole('menuitem', { name: 'Karte …' }).click();
  await page.getByLabel('Koordinaten').fill('52.5, 13.4');
  await expect(async () => {
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('außerhalb der Karten', { timeout: 500 });
  }).toPass();
  const tile = page.waitForResponse(
    async (response) =>
      response.url().includes('/tiles/') && (await response.text()).includes('Straße'),
  );
  await page.getByLabel('Koordinaten').fill('53,92 10,12');
  await page.keyboard.press('Enter');
  await tile;
  await expect(crew.panel('Lagekarte')).toContainText('© Erfunden');
  await expect(itemOn(page, 'PA Nord')).toBeVisible();
  expect(await printed(page, crew)).toMatch(/Straße \d & <Co>.*Nord.*100 m.*Karte: © Erfunden/);
});
