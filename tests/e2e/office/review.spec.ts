import { expect } from '@playwright/test';
import { test } from '../../support/crew';

const LARGE = 'Fertig ansehen: Zugunglück mit 150 Patienten';

test('the slider shows the screens as they stood, read-only, and keeps the drafts of the present', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, LARGE);
  await page.getByLabel('Text', { exact: true }).fill('Entwurf');
  await page.getByLabel('Schadengebiet ROT').fill('99');
  await crew.click('Rückblick');
  await page.keyboard.press('Home');
  await expect(crew.totals()).toContainText('0 Patienten');
  for (let minute = 0; minute < 5; minute++) await page.keyboard.press('ArrowRight');
  await expect(crew.panel('Rückblick')).toContainText('nur zum Lesen');
  await expect(crew.totals()).toContainText('135 Patienten');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('25');
  await expect(page.getByLabel('Schadengebiet ROT')).toBeDisabled();
  await page.keyboard.press('F4');
  await expect(page.getByRole('main')).not.toContainText('Heidmoor');

  await page.keyboard.press('Escape');
  await expect(page.getByRole('main')).toContainText('Heidmoor');
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('Entwurf');
  await page.keyboard.press('F1');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('99');
  await crew.show('Control+u', 'Auswertung');
  await expect(crew.panel('Schlüsselzeiten')).toContainText('Erster ROT abtransportiert');
  await expect(crew.panel('Wartezeit bis zur Abfahrt')).toContainText('ROT im Mittel');
});
