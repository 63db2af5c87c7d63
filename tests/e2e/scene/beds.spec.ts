import { expect } from '@playwright/test';
import { addHospital } from '../../../shared/scene/hospitals/commands';
import { test } from '../../support/crew';

const EXERCISE = 'Fertig ansehen: Reisebus gegen PKW';

test('overbooking is recorded at once and stays visible; a redirect and a cancellation undo it', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await page.keyboard.press('F8');
  await crew.type('pkw', 'gelb', 'hen');
  await crew.click('1 Begründung fehlt');
  await expect(page.getByRole('dialog')).toContainText('wird um 1 überbelegt');
  await crew.type('SE 103');
  await expect(page.getByRole('alert')).toContainText('nach der nächsten Karte');
  await page.getByLabel('Grund', { exact: true }).clear();
  await crew.type('Zusage des Oberarztes');
  await expect(crew.panel('Krankenhausplätze')).toContainText('überbelegt');
  await expect(page.getByRole('button', { name: '1 Bett überbelegt' })).toBeVisible();

  const newest = crew.panel('Transporte').getByRole('listitem').first();
  await expect(newest).toContainText('Zusage des Oberarztes');
  await crew.click('Umleiten', newest);
  await crew.type('itz');
  await expect(newest).toContainText('Klinikum Itzehoe');
  await expect(crew.panel('Krankenhausplätze')).not.toContainText('überbelegt');

  await crew.click('Stornieren', newest);
  await crew.type('Nicht abgefahren');
  await expect(crew.totals()).toHaveText(/GELB 3.*1 abtransp/);
  await crew.click('2 GELB Klinikum Henstedt-Ulzburg zurücknehmen');
  await expect(
    page.getByRole('row', { name: 'Henstedt' }).getByLabel('GELB: 2 frei'),
  ).toBeVisible();
  await crew.click('UKSH Kiel ist voll');
  await expect(page.getByRole('row', { name: 'Kiel' }).getByLabel('GRÜN: 0 frei')).toBeVisible();
});

test('a hospital from the master data comes with its figures, which can then be restated', async ({
  page,
  station,
  crew,
}) => {
  await page.goto(station.address);
  await page.getByRole('link', { name: 'Stammdaten' }).click();
  await expect(page.getByLabel('Krankenhaus', { exact: true }).last()).toBeFocused();
  await crew.type('Regio Klinikum', 2, 4, 6, 18, '1 Kinder', 'Elmshorn');
  await expect(crew.panel('Krankenhäuser')).toContainText('1 Kinder');

  await crew.start(station);
  await page.keyboard.press('F10');
  await page.keyboard.type('elms');
  await expect(page.getByRole('listbox')).toContainText('Stammdaten');
  await crew.type('', '');
  const row = page.getByRole('row', { name: 'Regio Klinikum' });
  await expect(row).toContainText('18 min (Stammdaten, nicht für diesen Ort) · frei: Kinder 1/1');
  await crew.enter('F10', 'regio', 5);
  await expect(row.getByLabel('ROT: 5 frei')).toBeVisible();
  await expect(row.getByLabel('GELB: 4 frei')).toBeVisible();
});

test('an entry that the station turns down comes back to its author', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await page.route('**/commands', async (route) => {
    await station.submit(key, addHospital.with({ name: 'Kiel' }));
    await route.continue();
  });
  await page.keyboard.press('F10');
  await crew.type('Kiel', 3);
  await expect(page.getByRole('alert')).toContainText(/Kiel: 3 ROT.*steht schon auf der Tafel/);
  await crew.click('Verwerfen');
  await crew.saved();
});

test('several GRÜN leave in one entry, and many allotments fold into their sum', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await crew.enter('Control+b', 'PA Nord');
  await page.getByLabel('PA Nord GRÜN').fill('9');
  await page.keyboard.press('Enter');
  await crew.learns(station, key, addHospital.with({ name: 'Kiel', red: 2, yellow: 2, green: 9 }));
  for (const category of ['1', '2', '3']) await crew.enter('F9', 'nord', category, 'kiel', 2);
  await crew.click('2 ROT, 2 GELB, 2 GRÜN');
  await page.getByRole('menuitem', { name: '2 GELB Kiel' }).click();
  await expect(crew.panel('Warten auf Transport')).toContainText(/2 ROT Kiel2 GRÜN Kiel/);

  await page.keyboard.press('F8');
  await crew.type('nord', '3', 'kiel', 'Bus', '', '', 7);
  await expect(crew.totals()).toHaveText(/GRÜN 2.*7 abtransp/);
});
