import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { appPath } from '../../../main/app-paths';
import { test } from '../../support/crew';
import { attach } from '../../support/processes';

test('scans in CCITT, JBIG2 and JPEG 2000 reach the printer', async ({ page, station, crew }) => {
  const key = await crew.start(station);
  // Three pages, one in each coding, whose left half is black.
  await attach(
    station,
    key,
    'Fax.pdf',
    readFileSync(appPath('tests/scans/half-black.pdf')),
    'annex',
    false,
  );
  await page.evaluate(() => void (window.print = () => (document.title = 'gedruckt')));
  await page.keyboard.press('Control+p');
  await page.getByRole('button', { name: /^Abschlussbericht/ }).click();
  await expect(page.getByRole('img', { name: /^Seite 1 von/ })).toBeVisible();
  await crew.click('Drucken');
  await expect(page).toHaveTitle('gedruckt');
  const shades = await page.evaluate(() =>
    [...document.querySelectorAll('#print-pages img')].slice(-3).map((image) => {
      const context = new OffscreenCanvas(10, 10).getContext('2d');
      context.drawImage(image, 0, 0, 10, 10);
      return [3, 6].map((x) => Math.round(context.getImageData(x, 5, 1, 1).data[0] / 255));
    }),
  );
  expect(shades).toEqual(Array(3).fill([0, 1]));
});
