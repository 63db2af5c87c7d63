import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';

const textField = (page) => page.getByLabel('Text', { exact: true });

test('routine is folded, opens by mouse and key, and is found by a search', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  await page.keyboard.press('F3');
  const log = crew.panel('Einsatztagebuch');
  await expect(log.getByText('Zug ist vollständig abgesucht')).toBeInViewport();

  const fold = log.getByRole('button', { name: /Abfahrten/ }).first();
  const departures = log.getByText(/^Abfahrt:/);
  const folded = await departures.count();
  await fold.click();
  await expect.poll(() => departures.count()).toBeGreaterThan(folded);
  await crew.enter('F6', 'Strecke wieder frei');
  await expect(log).toContainText('Strecke wieder frei');
  await expect(fold).toHaveAttribute('aria-expanded', 'true');
  await fold.press('Enter');
  await expect(fold).toHaveAttribute('aria-expanded', 'false');

  await page.keyboard.press('Control+f');
  await page.keyboard.type('Abfahrt');
  await expect(log).toContainText('8 Patienten teilen sich ein Fahrzeug');
  await expect(log.locator('[role=listitem] [aria-expanded]')).toHaveCount(0);
});

test('a Blitz is passed on by keyboard, and each position sees it until it acknowledges', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  await crew.start(station);
  await keyboard.press('F2');
  await keyboard.type('BLITZ Wagen 2 rutscht');
  await keyboard.press('Control+s');
  await keyboard.type('lt');
  await expect(page.getByLabel('Vorrang, an')).toHaveValue('Blitz →LT');
  await keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Leitung 1 zu quittieren' })).toBeVisible();
  await expect(page.getByLabel('Vorrang, an')).toHaveValue('');
  await expect(crew.panel('Weitergegeben an Kommunikation')).toBeHidden();

  await keyboard.press('F1');
  const tray = crew.panel('Weitergegeben an Leitung');
  await expect(tray).toContainText('BLITZ Wagen 2 rutscht');
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);
  await keyboard.type('Halber Satz');
  await expect(async () => {
    await keyboard.press('Control+i');
    await expect(tray).toBeHidden({ timeout: 2000 });
  }).toPass();
  await expect(textField(page)).toBeFocused();
  await expect(textField(page)).toHaveValue('Halber Satz');

  await keyboard.press('F3');
  await expect(crew.panel('Einsatztagebuch')).toContainText(
    /Quittiert \d\d:\d\d: Leitung, Doku 1.*Nicht quittiert: Transportorganisation/,
  );
  await page.getByRole('tab', { name: 'Abschluss' }).click();
  await expect(crew.panel('Noch offen')).toContainText(
    'nicht quittiert von: Transportorganisation',
  );
});

test('a message is passed on by mouse, changed from its row, and keeps that when corrected', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  await crew.start(station);
  await keyboard.press('F3');
  await keyboard.type('3 RTW zur Ablage');
  await page.getByLabel('Vorrang, an').click();
  await page.getByRole('group', { name: 'Weitergeben an' }).locator('label').first().click();
  await keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Leitung 1 zu quittieren' })).toBeVisible();

  await page.getByRole('button', { name: /Vorrang und Weitergabe/ }).click();
  await crew.type('sld');
  const tray = crew.panel('Weitergegeben an Dokumentation');
  await expect(tray).toContainText('SOFORT 3 RTW zur Ablage');
  await expect(page.getByRole('tab', { name: /Leitung 1/ })).toBeHidden();

  await page.getByRole('button', { name: /korrigieren/ }).click();
  await page.getByRole('dialog').getByLabel('Text').fill('5 RTW zur Ablage');
  await crew.type('', 'verhört');
  await expect(tray).toContainText('SOFORT 5 RTW zur Ablage');
  await tray.getByRole('button', { name: /quittieren/ }).click();
  await expect(tray).toBeHidden();
  await expect(textField(page)).toBeFocused();
});
