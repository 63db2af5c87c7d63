import { rmSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { serve } from '../../support/processes';

const PASSPHRASE = 'grüne Trage fährt nachts';

test('a passphrase is set once, and only another laptop is asked for it', async ({
  page,
  crew,
  station,
  folder,
  browser,
}) => {
  await page.goto(`${station.address}#/stammdaten`);
  await page.getByRole('tab', { name: 'Organisation' }).click();
  await crew.click('Kennwort festlegen …');
  await crew.type(PASSPHRASE, 'vertippt');
  await expect(page.getByRole('alert')).toContainText('stimmen nicht überein');
  await page.getByLabel('Wiederholung').fill(PASSPHRASE);
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('Trage');
  await page.keyboard.press('Enter');
  await expect(crew.panel('Kennwort für Sticks')).toContainText('sind verschlüsselt');

  await crew.start(station);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    crew.menu('Kopie der Einsatzdatei speichern'),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.elw\.age$/);
  await download.saveAs(folder.file('Stick.elw.age'));

  await using other = await serve(folder.file('anderer'));
  const there = await browser.newPage();
  await there.goto(`${other.address}#/start`);
  await there.locator('input[type=file]').setInputFiles(folder.file('Stick.elw.age'));
  const field = there.getByLabel('Kennwort', { exact: true });
  await field.fill('falsch');
  await field.press('Enter');
  await expect(there.getByRole('alert')).toContainText('Das Kennwort passt nicht');
  await field.fill(PASSPHRASE);
  await field.press('Enter');
  await expect(there).toHaveURL(/#\/einsatz\//);
  await there.close();
});

test('the crew is told that a deleted file was written anew, until it confirms', async ({
  page,
  crew,
  station,
}) => {
  rmSync(station.fileOf(await crew.start(station)));
  const notice = page.getByRole('alert').filter({ hasText: 'neu geschrieben' });
  await expect(notice).toBeVisible();
  await crew.click('Verstanden');
  await expect(notice).toBeHidden();
});
