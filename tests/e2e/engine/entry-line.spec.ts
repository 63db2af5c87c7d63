import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';
import { elw } from '../../support/processes';

const understood = (page) => page.getByRole('status', { name: 'Verstanden' });
const textField = (page) => page.getByLabel('Text', { exact: true });

/** The sections and hospitals of the Bockhorn incident, with no figure yet. */
async function bockhorn(page, station, crew) {
  const key = await crew.start(station);
  for (const name of ['PA Bus', 'PA PKW']) await crew.enter('Control+b', name);
  for (const name of ['UKSH Kiel', 'UKSH Lübeck', 'Klinikum Itzehoe', 'Klinikum Henstedt-Ulzburg'])
    await crew.enter('F10', name);
  await page.keyboard.press('F2');
  return key;
}

test('the Bockhorn incident’s counts, beds and departures take the words and Enter', async ({
  page,
  station,
  crew,
}) => {
  const key = await bockhorn(page, station, crew);
  const log = crew.panel('Einsatztagebuch');
  for (const [words, shown] of [
    ['Schätzung Schadengebiet 2 rot 8 grün', /Schätzung Schadengebiet.*ROT 0 → 2.*GRÜN 0 → 8/],
    ['PA Bus meldet zwei gelbe und fünf grüne', /PA Bus.*GELB 0 → 2.*GRÜN 0 → 5/],
    ['PKW 2 rot davon 1 TP, 1 gelb', /PA PKW.*ROT 0 → 2.*TP 0 → 1/],
    ['Schadengebiet 0/0/0', /ROT 2 → 0/],
    ['Kiel nimmt 2/3/4, 1 Neurochirurgie', /Kapazität UKSH Kiel.*Neurochirurgie/],
    ['Itzehoe nimmt 1/2/6, Henstedt nimmt 1/2/3', /Itzehoe.*Henstedt/],
    ['Zuteilung PA PKW 1 rot Kiel', /Zuteilung 1 ROT in UKSH Kiel an PA PKW.*frei 2 → 1/],
    ['PA Bus bekommt 2 gelbe Plätze in Henstedt', /Zuteilung 2 GELB/],
    [
      'PA PKW 1 rot TP mit Christoph 12 nach Kiel abgeflogen',
      /Abfahrt 1 ROT TP mit Christoph 12 nach UKSH Kiel/,
    ],
  ]) {
    const top = (await log.boundingBox()).y;
    await page.keyboard.type(words);
    await expect(understood(page)).toHaveText(shown);
    expect((await log.boundingBox()).y).toBe(top);
    await page.keyboard.press('Enter');
    await expect(log.getByRole('listitem').first()).toContainText(words);
  }
  await expect(crew.totals()).toHaveText(/10 Patienten.*ROT 1.*GELB 3.*GRÜN 5.*TP 0.*1 abtransp/);
  const { hospitals, doubts } = JSON.parse(elw('status', station.fileOf(key), '--json').stdout);
  expect(doubts).toEqual([]);
  expect(hospitals.find(({ name }) => name === 'UKSH Kiel').free.red).toBe(1);
  expect(hospitals.find(({ name }) => name.includes('Henstedt')).free.yellow).toBe(0);

  const pdf = await station.request('GET', `/api/incidents/${key}/documents/einsatztagebuch`);
  const pages = await pdfPages(Buffer.from(await pdf.arrayBuffer()));
  expect(pages.map(({ text }) => text).join(' ')).toMatch(
    /zwei gelbe und fünf grüne » A\d+ Stand PA Bus: 2 GELB, 5 GRÜN/,
  );
});

test('the line asks, keeps a text, books it later, and is undone by one strike', async ({
  page,
  station,
  crew,
}) => {
  await bockhorn(page, station, crew);
  const { keyboard } = page;
  const line = crew.form('Eintrag ins Einsatztagebuch');
  const newest = crew.panel('Einsatztagebuch').getByRole('listitem').first();

  await test.step('a name that fits two is a question, with a key for each', async () => {
    await keyboard.type('UKSH nimmt 2 rot');
    await expect(understood(page).getByRole('button')).toHaveText([/UKSH Kiel/, /UKSH Lübeck/]);
    await keyboard.press('Alt+2');
    await expect(understood(page)).toHaveText(/Kapazität UKSH Lübeck.*ROT 0 → 2/);
    await keyboard.press('Enter');
    await expect(newest).toContainText('Neue Kapazität UKSH Lübeck: 2 ROT');
  });

  await test.step('one key keeps the words alone, and the line can be booked later', async () => {
    await keyboard.type('PA Bus 3 rot');
    await keyboard.press('Alt+Enter');
    await expect(newest).toContainText('Zahlen nicht gebucht');
    await expect(crew.totals()).toContainText('0 Patienten');
    await newest.getByRole('button', { name: /buchen$/ }).click();
    await expect(page.getByRole('dialog')).toContainText(/PA Bus.*0 → 3/);
    await keyboard.press('Enter');
    await expect(crew.totals()).toContainText('3 Patienten');
    await expect(newest).not.toContainText('nicht gebucht');
  });

  await test.step('a departure against a warning shows it first, and waits for no dialog', async () => {
    await textField(page).fill('PA Bus 3 rot nach Lübeck abgefahren');
    await expect(understood(page)).toContainText('überbelegt');
    await keyboard.press('Enter');
    await expect(crew.totals()).toContainText('3 abtransp');
    await expect(newest).toContainText('Begründung fehlt');
    await newest.getByRole('button', { name: /streichen$/ }).click();
    await crew.type('verhört');
    await expect(crew.totals()).toHaveText(/3 Patienten.*ROT 3/);
  });

  await test.step('a time that is still to come books nothing', async () => {
    const soon = new Date(Date.now() + 45 * 60_000).toLocaleTimeString('de-DE', {
      timeZone: 'Europe/Berlin',
      timeStyle: 'short',
    });
    await textField(page).fill(`Itzehoe um ${soon} voll`);
    await expect(understood(page)).toContainText('nicht gebucht');
  });

  await test.step('a request books nothing, and offers to be followed up', async () => {
    await textField(page).fill('PA Bus braucht 3 RTW');
    await keyboard.press('Alt+1');
    await keyboard.press('Enter');
    await expect(newest).toContainText(/braucht 3 RTW.*offen.*Anforderung/);
  });

  await test.step('an Auftrag does not go the way of the last message', async () => {
    await crew.enter('F6', 'Polizei', 'ELW', 'Straße gesperrt');
    await expect(line.getByLabel('Von', { exact: true })).toHaveValue('Polizei');
    await line.getByLabel('Art', { exact: true }).selectOption('order');
    await expect(line.getByLabel('Von', { exact: true })).toHaveValue('ELW');
    await expect(line.getByLabel('An', { exact: true })).toHaveValue('');
  });

  await test.step('? shows phrases in the incident’s own names', async () => {
    await keyboard.press('Escape');
    await keyboard.press('?');
    await expect(page.getByRole('dialog')).toContainText('PA Bus');
  });
});

test('without a link, a line goes on from the one that still waits', async ({
  page,
  station,
  crew,
}) => {
  await bockhorn(page, station, crew);
  await page.route('**/commands', (route) => route.abort());
  await crew.type('PA Bus 5 rot');
  await page.keyboard.type('PA Bus 2 gelb');
  await expect(understood(page)).toHaveText(/ROT 5.*GELB 0 → 2/);
  await page.keyboard.press('Enter');
  await page.unroute('**/commands');
  await expect(crew.totals()).toHaveText(/7 Patienten.*ROT 5.*GELB 2/);
});
