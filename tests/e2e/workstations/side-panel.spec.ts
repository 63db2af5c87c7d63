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

test('beside the checklists, what is drawn lands where the map was clicked', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await page.keyboard.press('Control+l');
  await page.keyboard.press('Control+u');
  await crew.click('Zone');
  const map = await page.getByRole('application', { name: 'Kartenfläche' }).boundingBox();
  const x = map.x + 0.8 * map.width;
  await page.mouse.click(x, map.y + 0.5 * map.height);
  const zone = await page.locator('[data-item^="Zone"]').boundingBox();
  expect(Math.abs(zone.x + zone.width / 2 - x)).toBeLessThan(5);
});
