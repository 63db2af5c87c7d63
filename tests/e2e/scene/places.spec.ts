import { mkdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { basemapTile, writeMbtiles } from '../../support/maps';
import { pdfText } from '../../support/pdf-text';

async function locate(page, crew, typed) {
  await page.getByTitle('Einsatzdaten ändern').click();
  await page.getByLabel('Koordinaten').fill(typed);
  await page.keyboard.press('Enter');
}

test('the nearest hospitals come unconfirmed, and take patients once the Leitstelle confirms', async ({
  page,
  station,
  crew,
}) => {
  await page.goto(`${station.address}#/stammdaten`);
  for (const [name, place, ...figures] of [
    ['Klinik Nord', "N 54° 00,00' E 010° 07,40'", 2, 4, 6, 45],
    ['Klinik Süd', '53.6, 10.0', 3, 3],
    ['Klinik West', '', 1, 1, 1, 18],
  ]) {
    await page.getByLabel('Koordinaten').fill(place);
    await page.getByLabel('Krankenhaus', { exact: true }).last().focus();
    await crew.type(name, ...figures);
    await expect(crew.panel('Krankenhäuser')).toContainText(name);
  }

  await crew.start(station);
  await crew.enter('Control+b', 'PA Nord');
  await page.keyboard.press('F2');
  await page.getByLabel('PA Nord ROT').fill('3');
  await page.keyboard.press('Enter');
  await locate(page, crew, 'NE 7378 750');
  await expect(page.getByRole('alert')).toContainText('gleich viele');
  await page.getByLabel('Koordinaten').fill('NE 7378 7506');
  await expect(page.getByLabel('Koordinaten (53.9187')).toBeVisible();
  await page.keyboard.press('Enter');
  await crew.saved();

  await page.keyboard.press('F10');
  await crew.click('Nächste Häuser');
  await expect(page.getByRole('alert')).toContainText('nicht geprüft: Klinik West');
  const board = crew.panel('Krankenhausplätze');
  const north = board.getByRole('row', { name: 'Klinik Nord' });
  await expect(north).toContainText(/UNBESTÄTIGT.*13 min, 8 min Flug \(geschätzt\)/);
  await expect(north.getByLabel('ROT: unbestätigt, üblich 2')).toBeVisible();
  await expect(board).toContainText('ROT 0 frei');
  await expect(page.getByRole('button', { name: 'Nächste Häuser' })).toHaveCount(0);

  await crew.enter('F10', 'Klinik Süd', 1);
  const south = board.getByRole('row', { name: 'Klinik Süd' });
  await expect(south.getByLabel('ROT: 1 frei')).toBeVisible();
  await expect(south).toContainText('GELB, GRÜN UNBESTÄTIGT');
  await page.keyboard.press('F10');
  await page.keyboard.type('Klinik West');
  await page.keyboard.press('Tab');
  await crew.click('Unbestätigt aufnehmen');
  await expect(board.getByRole('row', { name: 'Klinik West' })).toContainText(
    /UNBESTÄTIGT.*18 min \(Stammdaten, nicht für diesen Ort\)/,
  );

  await board.getByRole('button', { name: 'Klinik West ändern' }).click();
  await crew.click('Von der Tafel nehmen');
  await page.getByRole('dialog').getByRole('textbox').fill('Nimmt nicht auf');
  await page.keyboard.press('Enter');
  await expect(north).toBeVisible();
  await expect(board.getByRole('row', { name: 'Klinik West' })).toHaveCount(0);

  await page.keyboard.press('F5');
  await expect(crew.panel('Vorschlag')).toContainText('Näher, aber UNBESTÄTIGT: Klinik Nord');
  await expect(crew.panel('Ohne Platz')).toContainText('Bitte die Kapazität bestätigen');
  await crew.click('Klinik Nord bestätigen');
  await expect(crew.panel('Ohne Platz')).toContainText('Für alle Wartenden gibt es ein Bett.');
});

test('on a basemap.de file a click sets the scene, and a landing site shows what to read out', async ({
  page,
  folder,
  station,
  crew,
}) => {
  mkdirSync(folder.file('Karten'), { recursive: true });
  writeMbtiles(folder.file('Karten/Kreis.mbtiles'), basemapTile(), 'pbf');
  await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  await locate(page, crew, '53.9187, 10.1234');
  await crew.saved();
  await page.keyboard.press('Control+u');
  await crew.click('Hintergrund');
  await page.getByRole('menuitem', { name: 'Karte …' }).click();
  await expect(page.getByLabel('Koordinaten')).toHaveValue('32U NE 7378 7506');
  await expect(async () => {
    await crew.click('Karte zeigen');
    await expect(page.getByTitle('Einsatzstelle 32U NE 7378 7506')).toBeVisible({ timeout: 1000 });
  }).toPass();

  const map = crew.panel('Lagekarte');
  const surface = page.getByRole('application', { name: 'Kartenfläche' });
  await crew.click('Hubschrauber', crew.panel('Zeichen'));
  await surface.click({ position: { x: 120, y: 330 } });
  await expect(page.locator('[data-item=Hubschrauber]')).toContainText(
    /N 53° 55,\d\d' E 010° 0\d,\d\d'\s*$/,
  );
  await surface.click({ position: { x: 660, y: 70 } });
  const [clicked] = /32U NE \d{4} \d{4}(?= · N)/.exec(await map.locator('[data-area]').innerText());
  await crew.click('Hier ist die Einsatzstelle');
  await expect(page.getByTitle(`Einsatzstelle ${clicked}`)).toBeVisible();

  await crew.click('Drucken', map);
  const pdf = await crew.download(() => crew.click('PDF speichern'));
  const text = await pdfText(pdf);
  expect(text).toContain('Am Anger');
  expect(text).toContain(`Einsatzstelle (Fadenkreuz) ${clicked}. UTM-Gitter`);
  expect(text).toContain('Seite 1 von 1');
});
