import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { test } from '../../support/crew';
import { serve } from '../../support/processes';

const clockAgo = (minutes) =>
  new Date(Date.now() - minutes * 60_000).toLocaleTimeString('de', {
    timeZone: 'Europe/Berlin',
    timeStyle: 'short',
  });

test('what cannot be read gets a message at its field, and what was typed stays', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  const entry = crew.form('Eintrag ins Einsatztagebuch');
  await crew.type('Wichtige Meldung', '', '25:70');
  await expect(entry.getByLabel('Zeit')).toBeFocused();
  await expect(entry.getByLabel('Zeit')).toHaveAccessibleDescription(/„25:70“ ist keine Uhrzeit/);
  await expect(entry.getByLabel('Text')).toHaveValue('Wichtige Meldung');

  await page.keyboard.press('F7');
  await crew.type(2, '3,5');
  await expect(page.getByLabel('Schadengebiet GELB')).toHaveAccessibleDescription(
    /„3,5“ ist keine Anzahl/,
  );
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('2');
  await expect(crew.totals()).toContainText('0 Patienten');

  await page.keyboard.press('F8');
  await crew.type('Mond');
  await expect(crew.form('Abfahrt erfassen').getByLabel('Abschnitt')).toHaveAccessibleDescription(
    /„Mond“ steht nicht zur Auswahl/,
  );
});

test('drafts survive a change of position and a reload', async ({ page, station, crew }) => {
  await crew.start(station);
  await page.keyboard.type('Halber Satz');
  await page.getByLabel('Schadengebiet ROT').fill('4');
  await page.keyboard.press('Control+m');
  await page.getByLabel('Nachforderungen').fill('2 RTH');
  await page.keyboard.press('F4');
  await page.reload();
  await expect(crew.panel('Krankenhausplätze')).toBeVisible();
  await page.keyboard.press('F2');
  await expect(page.getByLabel('Text', { exact: true })).toHaveValue('Halber Satz');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('4');
  await page.keyboard.press('Control+m');
  await expect(page.getByLabel('Nachforderungen')).toHaveValue('2 RTH');
});

test('two tabs each keep their own draft and screen, over a reload too', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await page.keyboard.press('F2');
  const text = page.getByLabel('Text', { exact: true });
  await text.fill('PA Nord meldet Einsturz');
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await expect(tab.getByLabel('Text', { exact: true })).toHaveValue('PA Nord meldet Einsturz');
  await text.fill('PA Nord meldet Einsturz ');
  await expect(tab.getByLabel('Text', { exact: true })).toHaveValue('');
  await text.fill('PA Nord meldet Einsturz');
  await tab.getByLabel('Text', { exact: true }).fill('Leitstelle informiert');
  await tab.keyboard.press('Enter');
  await tab.keyboard.press('F3');
  await expect(crew.panel('Einsatztagebuch')).toContainText('Leitstelle informiert');

  await text.press('End');
  await page.keyboard.type('gefahr');
  await expect(text).toHaveValue('PA Nord meldet Einsturzgefahr');
  await tab.getByLabel('Text', { exact: true }).fill('Noch etwas');
  await page.reload();
  await expect(text).toHaveValue('PA Nord meldet Einsturzgefahr');
  await expect(page.getByRole('tab', { name: 'Funk und Abfrage', selected: true })).toBeVisible();
});

test('a late order turns overdue, is corrected and ticked off once by a double click', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await page.keyboard.press('F3');
  await crew.enter('F6', 'OrgL', 'Feuerw', '<b>Licht</b> stellen', 'Auf', '+5', clockAgo(20));
  await crew.enter('F6', 'OrgL', 'Feuerw', 'Zelt aufbauen', 'Auf');
  const rows = crew.panel('Einsatztagebuch').getByRole('listitem');
  await expect(rows.last()).toContainText('OrgL → Feuerwehr<b>Licht</b> stellenNachgetragen');
  await expect(page.getByRole('button', { name: '1 Auftrag überfällig' })).toBeVisible();

  await crew.click('A2 korrigieren');
  await page.getByRole('dialog').getByLabel('Text').fill('Licht am Bus stellen');
  await page.getByLabel('Grund').fill('verhört');
  await page.keyboard.press('Enter');
  await expect(rows.locator('s')).toHaveText('<b>Licht</b> stellen');

  await page.getByRole('button', { name: 'A5 erledigt' }).dblclick({ delay: 120 });
  await expect(crew.panel('Offene Aufträge').getByRole('button')).toHaveCount(1);
  await page.keyboard.press('Control+f');
  await page.keyboard.type('zelt');
  await expect(rows).toHaveCount(1);
  await crew.saved();
  expect(readIncident(station.fileOf(key)).events).toHaveLength(6);
});

test('an entry whose reply is lost is recorded once, and one that cannot be sent waits', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await page.keyboard.press('F3');
  await page.route(
    '**/commands',
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await crew.enter('Escape', 'Antwort verloren');

  await page.route('**/commands', (route) => route.abort());
  await crew.type('Muss warten');
  await expect(page.getByRole('alert')).toContainText('Muss warten');
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText(
    '1 nicht gespeichert',
  );
  await expect(crew.panel('Einsatztagebuch')).not.toContainText('Muss warten');
  await page.unrouteAll();
  await crew.saved();
  const texts = readIncident(station.fileOf(key)).state.lines.map(({ text }) => text);
  expect(texts.slice(1)).toEqual(['Antwort verloren', 'Muss warten']);
});

test('after a crash the incident is there again, with what was typed meanwhile', async ({
  page,
  folder,
  station,
  crew,
}) => {
  await crew.start(station);
  await crew.enter('F3', 'Vor dem Absturz');
  await station.stop('SIGKILL');
  await crew.type('Während des Ausfalls');
  await expect(page.getByRole('alert')).toContainText('Während des Ausfalls');

  await using restarted = await serve(folder.path, station.port);
  await page.goto(restarted.address);
  await expect(crew.panel('Einsatztagebuch')).toContainText(
    /Während des Ausfalls.*Vor dem Absturz/,
  );
});

test('the name is asked once, and a relief is logged', async ({ page, station, crew }) => {
  await page.goto(station.address);
  await crew.click('Neuer Einsatz');
  await expect(page.getByRole('dialog')).toContainText('Wer sitzt an diesem Platz?');
  await crew.type('Doku 1');
  await page.keyboard.press('F3');
  await crew.click('Doku 1');
  await crew.type('Doku 2');
  await expect(crew.panel('Einsatztagebuch')).toContainText(
    'Doku 2 übernimmt den Arbeitsplatz Dokumentation von Doku 1.',
  );
});

test('typed figures survive Esc, and the head says that they are not reported', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  await page.keyboard.press('F7');
  await page.keyboard.type('7');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('7');
  await expect(page.getByRole('button', { name: '1 Zeile nicht gemeldet' })).toBeVisible();
});

test('an abbreviation with two meanings is never guessed', async ({ page, station, crew }) => {
  await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
  await page.keyboard.press('F8');
  await crew.type('bus', 'g', 'kiel');
  await expect(crew.form('Abfahrt erfassen').getByLabel('Kategorie')).toHaveAccessibleDescription(
    'Nicht eindeutig: GELB oder GRÜN?',
  );
});

test('Tab does not take an arrowed choice once the pointer has marked another', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
  await page.keyboard.press('F8');
  const category = crew.form('Abfahrt erfassen').getByRole('combobox', { name: 'Kategorie' });
  await category.fill('g');
  await page.keyboard.press('ArrowDown');
  await page.getByRole('option', { name: 'GRÜN' }).hover();
  await page.keyboard.press('Tab');
  await expect(category).toHaveValue('g');
});

test('a Lagemeldung that was edited never goes out with old figures unnoticed', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station);
  const situation = page.getByLabel(/^Lage( \(von|$)/);
  await page.keyboard.press('Control+m');
  await crew.enter('F7', 2);
  await situation.fill(`${await situation.inputValue()} Diesel läuft aus.`);
  await crew.enter('F7', 5);
  await expect(situation).toHaveValue(/^5 Patienten.*Diesel läuft aus\.$/);
  await situation.fill('Fünf Verletzte.');
  await crew.enter('F7', 9);
  await crew.click('Abgesetzt');
  await expect(situation).toHaveAccessibleDescription(/Seit Ihrer Änderung gilt: 9 Patienten/);
});
