import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test('the start screen shows the version and leads to the licences', async ({ page, station }) => {
  await page.goto(station.address);
  await expect(page.getByText(/^Version \d+\.\d+\.\d+$/)).toBeVisible();
  const opening = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Lizenzen' }).click();
  await expect((await opening).locator('body')).toContainText('Aufgeführt ist auch');
});
