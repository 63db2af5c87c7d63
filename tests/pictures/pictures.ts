// Takes the manual's pictures, from invented data.
import { expect } from '@playwright/test';
import { appPath } from '../../main/app-paths';
import { test } from '../support/crew';
import { writeIncident } from '../support/incident-file';

const LARGE = 'Fertig ansehen: Zugunglück mit 150 Patienten';

async function take(page, name, clip?) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(800);
  await page.screenshot({ path: appPath(`docs/images/${name}.png`), clip });
}

test('the large exercise', async ({ page, station, crew }) => {
  await crew.start(station, LARGE);
  await page.keyboard.press('F1');
  await take(page, 'leitung');
  await crew.show('F1', 'Stufe');
  await take(page, 'stufe');
  await crew.show('F4', 'Betten');
  await take(page, 'transport');
  await crew.show('F4', 'Disposition');
  await take(page, 'disposition');
  await page.keyboard.press('Control+u');
  await take(page, 'lagekarte');
  await page.getByRole('tab', { name: 'Verbund' }).click();
  await crew.click('Einschalten');
  await crew.click('Code für');
  await page.getByRole('menuitem', { name: 'Abschnitt PA Süd' }).click();
  await take(page, 'verbund');
  await page.goto(page.url().replace('einsatz', 'wand'));
  await expect(page.getByRole('region', { name: 'Freie Betten' })).toBeVisible();
  await take(page, 'wand');
});

test('the entry line', async ({ page, station, crew }) => {
  await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
  await page.keyboard.press('F2');
  await page.keyboard.type('PA Bus meldet einen roten, vier gelbe, Rest unverändert');
  await take(page, 'zeile', { x: 0, y: 68, width: 1366, height: 330 });
});

test('a doubt', async ({ page, station, crew }) => {
  const steps = [
    { min: 0, do: 'section', name: 'PA Bus', kind: 'patientenablage' },
    { min: 0, do: 'section', name: 'BHP', kind: 'behandlungsplatz' },
    { min: 2, do: 'count', section: 'PA Bus', red: 3, yellow: 4, green: 6 },
    { min: 9, do: 'count', section: 'BHP', red: 2, yellow: 1 },
  ];
  const start = new Date(Date.now() - 10 * 60_000).toISOString();
  await writeIncident(station.fileOf('probe'), steps, { start });
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Funk 1');
  await page.keyboard.press('Enter');
  await crew.saved();
  await page.keyboard.press('F2');
  await expect(crew.panel('Lagetabelle')).toContainText('Zählen sie doppelt?');
  const box = await crew.panel('Lagetabelle').boundingBox();
  await take(page, 'rueckfragen', { ...box, height: Math.min(box.height, 300) });
});

test('a list', async ({ page, station, crew }) => {
  const rows = [
    'Klinik;Ort;SK I;SK II;SK III;Fahrzeit;Pforte',
    'Kreisklinik Altenau;Altenau;2;4;6;8;Nord',
    'Uniklinik Brookstadt;Brookstadt;6;8;6;28;West',
    'Unfallklinik Deichhafen;Deichhafen;5;n. V.;4;35;Süd',
    'Klinikum Eichwerder;Eichwerder;3;6;10;18;Ost',
  ];
  await page.goto(`${station.address}#/stammdaten`);
  await crew.click('Liste einlesen …');
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({
      name: 'erfundene-kliniken.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(rows.join('\n')),
    });
  await expect(page.getByRole('dialog')).toContainText('Bitte prüfen');
  await take(page, 'liste');
});
