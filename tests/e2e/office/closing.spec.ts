import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfText } from '../../support/pdf-text';

test('the draft of the Einsatzverlauf follows the record until it is saved', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
  const narrative = page.getByLabel('Text für den Abschlussbericht');
  const toClosing = () => page.getByRole('tab', { name: 'Abschluss' }).click();
  const report = async () => {
    await crew.click('Abschlussbericht ansehen');
    return pdfText(await crew.download(() => crew.click('PDF speichern')));
  };
  async function reportGreen(count) {
    await page.keyboard.press('F2');
    await page.getByLabel('PA Bus GRÜN').fill(String(count));
    await page.keyboard.press('Enter');
    await crew.saved();
    await toClosing();
  }

  await toClosing();
  await expect(narrative).toHaveValue(/Bus und PKW kollidiert.*insgesamt 10 Patienten/s);
  expect(await report()).toMatch(/insgesamt 10 Patienten.*vom OrgL nicht bearbeitet/);
  await reportGreen(6);
  await expect(narrative).toHaveValue(/insgesamt 11 Patienten/);

  await crew.click('Speichern', crew.panel('Einsatzverlauf und Bemerkungen'));
  await reportGreen(7);
  await expect(narrative).toHaveValue(/insgesamt 11 Patienten/);
  await expect(crew.panel('Noch offen')).toContainText('die Zahlen haben sich seitdem geändert');
  expect(await report()).toMatch(/insgesamt 11 Patienten.*Geschrieben .* von Doku 1/);
});
