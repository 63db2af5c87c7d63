import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';
import { printed } from '../../support/previews';

const LARGE = 'Fertig ansehen: Zugunglück mit 150 Patienten';

test('the Kommunikationsplan fills itself, takes a TMO block, and prints on A4 and A3', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, LARGE);
  await crew.show('Control+u', 'Kommunikationsplan');
  const box = (name) => page.getByRole('button', { name: new RegExp(`^${name}`) });
  await expect(box('PA Nord')).toContainText('Gruppe 611_R Betten 613_R Kurzwahl 408201');
  await box('OrgL').click();
  await crew.type('Org 1', '40-10-01', '', '0171 0000');
  await expect(box('OrgL')).toContainText('Telefon 0171 0000 Kurzwahl 401001');
  await page.getByLabel('Erste Gruppe').fill('SE_41');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').last()).toContainText('endet auf 0');
  await page.getByLabel('Erste Gruppe').fill('SE_40');
  await page.keyboard.press('Enter');
  await expect(box('PA Nord')).toContainText('Gruppe SE_41 Betten SE_43');

  const [a4] = await printed(crew);
  expect(a4).toMatchObject({
    width: 842,
    text: expect.stringMatching(/0171 0000.*Einsatzleitung auf SE_40/),
  });
  await page.getByLabel('A3').check();
  expect(await pdfPages(await crew.download(() => crew.click('PDF speichern')))).toMatchObject([
    { width: 1191, height: 842 },
  ]);
});
