import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test('a crew’s own words make one RTW, and its Stärke is added up', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  for (const name of ['PA Wiese', 'RMHP Hof']) await crew.enter('Control+b', name);
  await page.keyboard.press('Control+e');
  const form = crew.form('Rettungsmittel melden');
  const callSign = form.getByLabel('Funkrufname');

  await test.step('an unknown type is noted, and a spelled one is known', async () => {
    await callSign.fill('RK Aheim 40-83-04');
    await form.getByLabel('Art').fill('Quad');
    await expect(page.getByRole('note')).toContainText('zählt unter „Sonstige“');
    await form.getByLabel('Art').fill('Rettungswagen');
    await expect(page.getByRole('note')).toHaveCount(0);
    await form.getByLabel('Stärke').focus();
    await crew.type('1+1');
    await expect(crew.panel('Bereit')).toContainText('RTW · Stärke 0/1/1/2');
  });

  await test.step('another prefix is asked about', async () => {
    await callSign.fill('408304');
    await page.keyboard.press('Enter');
    await crew.click('Dasselbe wie RK Aheim 40-83-04');
    await expect(callSign).toHaveValue('');
    await callSign.fill('RK Bstadt 40-83-4');
    await page.keyboard.press('Enter');
    await crew.click('Ein anderes Fahrzeug');
    await expect(crew.panel('Bereit')).toContainText('2 RTW');
    await expect(page.getByRole('button', { name: 'Klären' })).toHaveCount(0);
  });

  await test.step('a section’s report is added to the crews elsewhere', async () => {
    await crew.show('F1', 'Kräfte');
    await page.getByLabel('Stärke PA Wiese', { exact: true }).focus();
    await crew.type('1/2/9=12');
    await expect(crew.panel('Stärke').getByRole('row', { name: /^Einsatz/ })).toHaveAccessibleName(
      /1 Fahrzeug ohne Angabe 1 3 10 0 14/,
    );
  });
});
