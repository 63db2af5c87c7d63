import { expect } from '@playwright/test';
import readWorkbook from 'read-excel-file/node';
import { atlasZip, site } from '../../support/atlas';
import { test } from '../../support/crew';
import { listFile } from '../../support/lists';
import { picture } from '../../support/maps';
import { pdfPages, pdfText } from '../../support/pdf-text';

const EXERCISE = 'Fertig ansehen: Reisebus gegen PKW';
const choose = (within, name, content) =>
  within
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

test('a list is previewed, asked about, corrected and stored, and UN numbers then serve the plate', async ({
  page,
  station,
  crew,
}) => {
  await page.goto(`${station.address}#/stammdaten`);
  const dialog = page.getByRole('dialog');
  await crew.click('Liste einlesen …');
  await choose(
    dialog,
    'liste.csv',
    'Name;Klinik;PLZ;Akut\nDr. A;Nord;01234;2\nDr. B;Süd;24999;viele\n',
  );
  await expect(dialog.getByRole('alert')).toContainText('Welche Spalte nennt „Krankenhaus“');
  await expect(dialog.getByRole('button', { name: 'Übernehmen' })).toBeDisabled();
  await dialog.getByLabel('B: Klinik').selectOption('name');
  await dialog.getByLabel('D: Akut').selectOption('red');
  await expect(dialog).toContainText('Zeile 3: ROT: „viele“');
  await crew.click('Übernehmen');
  await expect(crew.panel('Krankenhäuser').getByRole('row', { name: /Nord/ })).toContainText(
    '012342',
  );
  await crew.click('Als Tabelle');
  const template = await crew.download(() =>
    page.getByRole('menuitem', { name: 'Vorlage' }).click(),
  );
  expect((await readWorkbook(template))[0].data[0]).toContain('Fahrzeit (min)');

  await page.getByRole('tab', { name: 'UN-Nummern' }).click();
  await crew.click('Liste einlesen …');
  await page.keyboard.insertText('UN\tStoff\tKemler\n9001\tERFUNDIUM\tX423\n');
  await crew.click('Übernehmen');
  await expect(crew.panel('UN-Nummern')).toContainText('ERFUNDIUM');
  await page.getByRole('tab', { name: 'Organisation' }).click();
  await page.getByLabel('Name der Organisation').fill('Rettung Altenau');
  await crew.click('Speichern');
  await choose(page, 'logo.png', picture(64, 32));
  await expect(page.getByAltText('Logo')).toBeVisible();
  expect(await pdfText(await crew.download(() => crew.click('Papiersatz speichern')))).toContain(
    'Rettung Altenau',
  );

  await crew.start(station);
  await crew.show('F1', 'CBRN/E');
  await page.getByLabel('UN-Nummer').fill('9001');
  await crew.click('Übernehmen');
  await expect(page.getByLabel('Stoff', { exact: true })).toHaveValue('ERFUNDIUM');
  await expect(page.getByRole('status', { name: 'Bedeutung der Gefahrnummer' })).toContainText(
    'mit Wasser',
  );
});

test('a pasted bed list restates the board, once it is clear what its figures count', async ({
  page,
  context,
  station,
  crew,
}) => {
  const key = await crew.start(station, EXERCISE);
  const hospitals = async () =>
    (await (await station.request('GET', `/api/incidents/${key}/exports/json`)).json()).status
      .hospitals;
  const used = (await hospitals()).find(({ occupied }) => occupied.red === 1);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (cells) => navigator.clipboard.writeText(cells),
    `Klinik\tSK I\r\n${used.name}\t4\r\nNeuhaus\t2\r\n`,
  );
  await page.keyboard.press('F10');
  await expect(page.getByLabel('Krankenhaus').and(page.locator(':focus'))).toBeVisible();
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('dialog')).toContainText('Neuhaus neu auf der Tafel');
  await crew.click('Übernehmen');
  await expect(page.getByRole('alert').first()).toContainText('insgesamt, oder die noch freien');
  await page.getByLabel('Die Liste nennt').selectOption('remaining');
  await crew.click('Übernehmen');
  await expect(crew.panel('Krankenhausplätze')).toContainText('Neuhaus');
  expect((await hospitals()).find(({ name }) => name === used.name).capacity).toEqual({
    ...used.capacity,
    red: 5,
  });
});

test('one key prints the present state; a paper entry follows with its time, and prints as a slip', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await page.evaluate(() => void (window.print = () => (document.title = 'gedruckt')));
  await page.keyboard.press('F12');
  await expect(page).toHaveTitle('gedruckt');
  expect(await page.locator('#print-pages img').count()).toBeGreaterThan(2);

  const earlier = new Date(Date.now() - 10 * 60_000).toLocaleTimeString('de', {
    timeZone: 'Europe/Berlin',
    timeStyle: 'short',
  });
  await page.keyboard.press('F3');
  await page.getByLabel('Text', { exact: true }).fill('Vom Zettel');
  await page.locator('[data-area=entry] [name=time]').fill(earlier);
  await page.keyboard.press('Enter');
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Vom Zettel' })
    .getByRole('button', { name: /Meldezettel/ })
    .click();
  const saved = async () => pdfPages(await crew.download(() => crew.click('PDF speichern')));
  expect(await saved()).toMatchObject([
    { text: expect.stringMatching(new RegExp(`${earlier}.*Vom Zettel.*achgetragen`)) },
  ]);

  await crew.click('Stand zum Weiterarbeiten F12');
  expect((await saved()).map(({ text }) => text).join(' ')).toMatch(
    /Patienten: 10.*Kapazität.*Vom Zettel.*Nichts radieren/,
  );
  await crew.click('Lagetabelle');
  await page.getByLabel('Leer').check();
  expect((await saved())[0].text).not.toContain('Patienten: 10');

  await page.getByRole('tab', { name: 'Anlagen und Export' }).click();
  await choose(page, 'Foto.png', picture());
  await expect(crew.panel('Anlagen')).toContainText('1 Seite');
  expect(await crew.download(() => crew.click('Speichern', crew.panel('Anlagen')))).toEqual(
    picture(),
  );
  expect((await crew.download(() => crew.click('CSV speichern'))).toString()).toContain('Foto.png');
  await expect(crew.panel('Patienten für IVENA MANV')).toContainText('10 nur gezählt');
});

test('a bed list shows each change, and leaves no old figure where it has none', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await page.keyboard.press('F10');
  const dialog = page.getByRole('dialog');
  await crew.click('Liste einfügen');
  await choose(dialog, 'betten.xls', listFile('libreoffice/betten.xls'));
  await expect(dialog).toContainText('„Klinik Alt“ wird nicht übernommen');
  await crew.click('Doch einlesen', dialog.getByText('„Klinik Alt“'));
  await expect(dialog.getByRole('row', { name: /Klinik Alt/ })).toContainText('555');
  await crew.click('Übernehmen');

  await crew.click('Liste einfügen');
  await choose(
    dialog,
    'neu.csv',
    'Klinik;ROT frei;GELB frei;Fahrzeit\nKlinik Alt;#NV;2;15\nKlinik Nord;1;1;25',
  );
  const row = dialog.getByRole('row', { name: /Klinik Alt/ });
  await expect(row).toContainText('5 → unbekannt5 → 25nicht in der ListeFahrzeit (min): 10 → 15');
  await crew.click('Übernehmen');
  await expect(page.getByRole('button', { name: 'ROT: unbestätigt, zuletzt 5' })).toBeVisible();
});

test('the Bundes-Klinik-Atlas is narrowed before it is stored', async ({ page, station, crew }) => {
  const sites = Array.from({ length: 40 }, (_, n) =>
    site(
      {
        Name: `Haus ${n}`,
        Ort: `Ort ${n}`,
        Land: n < 10 ? 'HH' : 'SH',
        Breitengrad: 53.5 + n / 20,
        Laengengrad: 10,
      },
      { Stufe: n % 4 },
    ),
  );
  await page.goto(`${station.address}#/stammdaten`);
  const dialog = page.getByRole('dialog');
  await crew.click('Liste einlesen …');
  await choose(dialog, 'atlas.zip', atlasZip(sites));
  await expect(dialog).toContainText('40 neu');
  await dialog.getByLabel('Nur aus').selectOption('SH');
  await expect(dialog).toContainText('30 neu');
  await dialog.getByLabel('Nur im Umkreis von').fill('Nirgends');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('weder eine Koordinate');
  await dialog.getByLabel('Nur im Umkreis von').fill('Ort 10');
  await dialog.getByLabel('Umkreis', { exact: true }).selectOption('25');
  await expect(dialog).toContainText('5 neu');
  await crew.click('Übernehmen');
  await expect(crew.panel('Krankenhäuser').getByRole('row', { name: /Haus 14/ })).toContainText(
    '???',
  );
});
