import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test('the checklists cover nothing, and Esc closes them from a field, but a dialog first', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
  await page.keyboard.press('Control+l');
  const panel = page.getByRole('complementary');
  for (const [key, last] of [
    ['F1', 'Offene Aufträge'],
    ['F2', 'Einsatztagebuch'],
    ['F3', 'Meilensteine'],
    ['F4', 'Abfahrt erfassen'],
  ]) {
    await page.keyboard.press(key);
    const { x, width } = await crew.panel(last).boundingBox();
    expect(x + width).toBeLessThanOrEqual((await panel.boundingBox()).x);
  }
  await expect(page.getByRole('button', { name: 'Zurücknehmen', exact: true })).toBeInViewport({
    ratio: 0.99,
  });

  await panel
    .getByRole('button', { name: /^Überspringen/ })
    .first()
    .click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(panel).toBeVisible();
  await page.getByPlaceholder('Eintrag ins Einsatztagebuch').fill('halber Satz');
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(page.locator(':focus')).toHaveValue('halber Satz');
});
