import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test('an Evac takes over every screen of every window until each section is out', async ({
  page,
  context,
  station,
  crew,
}) => {
  await crew.start(station);
  await crew.enter('Control+b', 'PA Schule');
  const other = await context.newPage();
  await other.goto(page.url());
  await page.bringToFront();
  await crew.show('F1', 'LEBE');
  await page.getByLabel('Was ist passiert?').click();
  await crew.type('Schüsse im Hinterhof');
  await expect(other.getByRole('alert')).toContainText(/MAYDAY.*Schüsse im Hinterhof/);
  await crew.click('Mayday beenden');

  await crew.enter('Control+g', 'Alle zurück zum Rathaus');
  await expect(other.getByRole('alert')).toContainText('Evac, Evac, Evac! Alle zurück zum Rathaus');
  await page.keyboard.press('F4');
  await crew.click('PA Schule: Quittiert');
  await expect(other.getByRole('main')).toContainText('1 von 2 quittiert, 0 draußen');
  await crew.click('Hier weiterarbeiten');
  await expect(page.getByRole('alert')).toContainText('EVAC seit');
  await crew.click('Evac anzeigen');
  await crew.click('PA Schule: Bereich verlassen');
  await crew.click('Schadengebiet: Bereich verlassen');
  await expect(page.getByRole('main')).toContainText('2 draußen');
  await crew.click('Evac beenden');
  await expect(other.getByRole('alert')).toHaveCount(0);
});
