import { expect } from '@playwright/test';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { test } from '../../support/crew';
import { printed } from '../../support/previews';

const SMALL = 'Fertig ansehen: Reisebus gegen PKW';

test('the Arbeitsblatt goes into its form and into the briefing, which tells what is new', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station, SMALL);
  await crew.show('Control+u', 'Einweisung');
  await crew.click('Gesehen');
  await expect(crew.panel('Meldungen und Entscheidungen')).toContainText('0 neu');

  await page.keyboard.press('Control+4');
  await page.getByLabel('Explosion').click();
  await page.getByLabel('Witterung').fill('Regen');
  await page.getByLabel('Polizei Telefon').fill('0110 0');
  await page.keyboard.press('Enter');
  expect((await printed(crew))[0].text).toMatch(/Regen.*☒ Explosion.*Polizei 0110 0/);

  await crew.learns(station, key, writeEntry.with({ from: 'PA', text: 'Zweiter Bus beteiligt' }));
  await crew.enter('F7', 'schad', 4);
  await crew.show('Control+u', 'Einweisung');
  await expect(page.getByText('14 (davon 4 geschätzt) vorher 10')).toBeVisible();
  await expect(crew.panel('Lage').getByRole('row', { name: /^Vor Ort/ })).toContainText('5 +4');
  await expect(crew.panel('Meldungen und Entscheidungen')).toContainText('1 neu');
  const pages = await printed(crew);
  expect(pages).toHaveLength(1);
  expect(pages[0].text).toMatch(
    /14 \(davon 4 geschätzt\) \(vorher: 10\).*Explosion.*5 \(\+4\).*Zweiter Bus beteiligt/,
  );
});
