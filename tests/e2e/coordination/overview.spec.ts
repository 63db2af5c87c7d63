import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';

const SMALL = 'Fertig ansehen: Reisebus gegen PKW';
const LARGE = 'Fertig ansehen: Zugunglück mit 150 Patienten';

async function printed(crew) {
  await crew.click('Drucken');
  return pdfPages(await crew.download(() => crew.click('PDF speichern')));
}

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

  await station.submit(key, writeEntry.with({ from: 'PA', text: 'Zweiter Bus beteiligt' }));
  await crew.enter('F7', 4);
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

test('the wall follows the incident, names nobody, and says when it is cut off', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station, SMALL);
  const [wall] = await Promise.all([page.waitForEvent('popup'), crew.menu('Wandanzeige öffnen')]);
  await expect(wall.getByRole('group', { name: 'Summen' })).toContainText('10 Patienten');
  for (const name of ['Abschnitte', 'Freie Betten', 'Rettungsmittel', 'Verlauf', 'Lagekarte'])
    await expect(wall.getByRole('region', { name })).toBeInViewport({ ratio: 0.99 });

  const sectionId = [...readIncident(station.fileOf(key)).state.sections.keys()].at(-1);
  await station.submit(
    key,
    registerPatient.with({
      card: 'SE 77',
      sectionId,
      triage: { category: 'red' },
      identity: { name: 'Mustermann' },
    }),
  );
  await crew.enter('F7', 4);
  await expect(wall.getByRole('group', { name: 'Summen' })).toContainText('15 Patienten');
  await expect(wall.locator('body')).not.toContainText(/Mustermann|SE 77/);
  await station.stop();
  await expect(wall.getByRole('alert')).toContainText('KEINE VERBINDUNG');
});

test('the slider shows the screens as they stood, read-only, and keeps the drafts of the present', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, LARGE);
  await page.getByLabel('Text', { exact: true }).fill('Entwurf');
  await page.getByLabel('Schadengebiet ROT').fill('99');
  await crew.click('Rückblick');
  await page.keyboard.press('Home');
  await expect(crew.totals()).toContainText('0 Patienten');
  for (let minute = 0; minute < 5; minute++) await page.keyboard.press('ArrowRight');
  await expect(crew.panel('Rückblick')).toContainText('nur zum Lesen');
  await expect(crew.totals()).toContainText('135 Patienten');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('25');
  await expect(page.getByLabel('Schadengebiet ROT')).toBeDisabled();
  await page.keyboard.press('F4');
  await expect(page.getByRole('main')).not.toContainText('Heidmoor');

  await page.keyboard.press('Escape');
  await expect(page.getByRole('main')).toContainText('Heidmoor');
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('Entwurf');
  await page.keyboard.press('F1');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('99');
  await crew.show('Control+u', 'Auswertung');
  await expect(crew.panel('Schlüsselzeiten')).toContainText('Erster ROT abtransportiert');
  await expect(crew.panel('Wartezeit bis zur Abfahrt')).toContainText('ROT im Mittel');
});

test('an exercise is played to the crew, pauses, and ends in a comparison', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Durchspielen: Reisebus gegen PKW');
  const radio = crew.panel('Übungsfunk');
  await expect(crew.totals()).toContainText('0 Patienten');
  await expect(page.getByRole('banner')).toContainText('ÜBUNG');
  await crew.click('Tempo 1×');
  await page.getByRole('menuitem', { name: '10-fach' }).click();
  await crew.click('Abspielen');
  await expect(radio).toContainText('Minute 1', { timeout: 15_000 });
  await crew.click('Pause');
  await page.reload();
  await expect(radio.getByRole('button', { name: 'Abspielen' })).toBeVisible();

  await expect(async () => {
    await page.keyboard.press('Control+Enter');
    await expect(radio).toContainText('Unser Stand', { timeout: 300 });
  }).toPass({ intervals: [0] });
  await crew.enter('F7', 2);
  await crew.click('Übung');
  await page.getByRole('menuitem', { name: 'Beenden und vergleichen' }).click();
  const comparison = crew.panel('Vergleich mit der Übung');
  await expect(comparison.getByRole('row', { name: /^Schadengebiet/ })).toContainText('≠ 2 ROT');
  await expect(comparison.getByRole('row', { name: /^Abtransportiert/ })).toContainText(
    '✓ niemand',
  );
  await expect(radio).toHaveCount(0);
});
