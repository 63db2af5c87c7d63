import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test('an exercise is played to the crew, pauses, and ends in a comparison', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Durchspielen: Reisebus gegen PKW');
  const radio = crew.panel('Übungsfunk');
  await expect(crew.totals()).toContainText('0 Patienten');
  await expect(page.getByRole('banner')).toContainText('ÜBUNG');
  await crew.click('Tempo 1×');
  await page.getByRole('menuitem', { name: '10-fach' }).click();
  await crew.click('Abspielen');
  await expect(radio).toContainText('Minute 1');
  await crew.click('Pause');
  await page.reload();
  await expect(radio.getByRole('button', { name: 'Abspielen' })).toBeVisible();

  await expect(async () => {
    await page.keyboard.press('Control+Enter');
    await expect(radio).toContainText('Unser Stand', { timeout: 300 });
  }).toPass({ intervals: [0] });
  await crew.enter('F7', 2);
  await crew.click('Übung');
  await page.getByRole('menuitem', { name: 'Beenden und vergleichen' }).click();
  const comparison = crew.panel('Vergleich mit der Übung');
  await expect(comparison.getByRole('row', { name: /^Schadengebiet/ })).toContainText('≠ 2 ROT');
  await expect(comparison.getByRole('row', { name: /^Abtransportiert/ })).toContainText(
    '✓ niemand',
  );
  await expect(radio).toHaveCount(0);
});
