import { read, utils } from '@e965/xlsx';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';

// All names are invented.
const SCENE = [
  { do: 'section', name: 'PA Bus', kind: 'patientenablage' },
  { do: 'section', name: 'BHP', kind: 'behandlungsplatz' },
  { do: 'section', name: 'Totenablage', kind: 'totenablage' },
  { do: 'section', name: 'Landestelle', kind: 'hubschrauberlandestelle' },
  { do: 'section', name: 'RMHP', kind: 'rettungsmittelhalteplatz' },
  { do: 'hospital', name: 'Uniklinik', red: 5, minutes: 20 },
  { do: 'count', section: 'PA Bus', red: 4, priority: 1, yellow: 9, green: 20 },
  { do: 'staff', section: 'PA Bus', physicians: 1, paramedics: 6 },
  { do: 'count', section: 'Totenablage', dead: 3 },
  { do: 'patient', card: 'SE 9', section: 'Totenablage', category: 'dead', physician: false },
  { do: 'patient', card: 'SE 1', section: 'BHP', category: 'yellow', sex: 'm', age: 71 },
  { do: 'identify', card: 'SE 1', name: 'Maier, Karl' },
  { do: 'vehicles', section: 'RMHP', rtw: 6, ktw: 12, mtw: 1, nef: 1 },
  { do: 'vehicle', callSign: 'RTH 1' },
  { do: 'vehicle', callSign: 'RTH 2' },
];

test.beforeEach(async ({ page, station, crew }) => {
  const start = new Date(Date.now() - 40 * 60_000).toISOString();
  const steps = SCENE.map((step) => ({ min: 1, ...step }));
  await writeIncident(station.fileOf('probe'), steps, { start });
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  await crew.saved();
});

test('someone who is asked for is announced when registered, and goes on the table', async ({
  page,
  crew,
}) => {
  await crew.show('F3', 'Patienten');
  await expect(crew.panel('Personenauskunft')).toBeHidden();
  await page.getByLabel('Suche (Strg+F)').fill('Meier, Ute');
  await crew.click('Suchanfrage');
  await expect(page.getByRole('status', { name: 'Treffer' })).toContainText('nur der Nachname');
  await page.getByLabel('Es fragt').fill('Sohn');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /^Jemand anderes: SE 1/ }).click();
  await expect(crew.panel('Personenauskunft')).toContainText('kein Treffer');
  await page.getByLabel('Suche (Strg+F)').fill('');

  const form = crew.form('Patient');
  await form.getByLabel('Karte').fill('SE 2');
  await form.getByLabel('Kategorie').fill('GELB');
  await form.getByLabel('Name, Vorname').fill('Ute Meyer');
  await page.keyboard.press('Enter');
  await page.keyboard.press('F1');
  await crew.click('1 Suchanfrage mit Treffer');
  await page.getByRole('button', { name: /^Gefunden: SE 2/ }).click();
  await expect(crew.panel('Personenauskunft')).toContainText('0 von 1 offen');

  await crew.click('Als Tabelle');
  await page.getByLabel('Mit Personalien').check();
  const { Sheets } = read(await crew.download(() => crew.click('Tabelle speichern')));
  expect(utils.sheet_to_csv(Sheets.Suchanfragen)).toMatch(/Meier, Ute.*Sohn.*gefunden: SE 2/);
});

test('the reminder to triage again goes once the section and the card are done', async ({
  page,
  crew,
}) => {
  await crew.click('Nachsichtung fällig');
  await expect(crew.panel('Nachsichtung fällig')).toContainText(/PA Bus.*33 ohne Karte.*BHP.*SE 1/);
  await crew.click('Alle nachgesichtet: PA Bus');
  await expect(crew.panel('Nachsichtung fällig')).not.toContainText('PA Bus');
  await crew.click('Nachsichtung fällig');
  await expect(page.getByRole('row', { name: /SE 1/ })).toContainText('nachsichten');
  await crew.click('SE 1');
  await crew.click('Erneut gesichtet');
  await expect(page.getByRole('button', { name: 'Nachsichtung fällig' })).toBeHidden();
});

test('the dead are certified and cleared by card, and confirmed by number', async ({
  page,
  crew,
}) => {
  await crew.show('F3', 'Betreuung, Verstorbene');
  const list = crew.panel('Verstorbene');
  await expect(list).toContainText('Kein Arzt hat bestätigt');
  for (const button of ['Feststellung ohne Karte', 'Feststellung SE 9', 'Bescheinigung SE 9']) {
    await crew.click(button);
    await crew.type('LNA');
  }
  await crew.click('Freigabe SE 9');
  await page.getByLabel('Nach Rücksprache mit der Polizei').check();
  await crew.click('Vermerken');
  await expect(list).toContainText(/2 ärztlich festgestellt.*Bescheinigung .*\(LNA\), Freigabe/);
  await crew.click('Übergabe SE 9');
  await crew.type('Bestatter Nord');
  await expect(list).toContainText('weitertransportiert: Bestatter Nord');
});

test('the transport side sees what is missing, names the lead pilot and is warned of an early TP', async ({
  page,
  crew,
}) => {
  await crew.show('F1', 'Kräfte');
  await page.getByLabel('Nachsichtung, min').fill('60');
  await crew.click('Festlegen');
  await expect(page.getByRole('button', { name: 'Nachsichtung fällig' })).toBeHidden();
  await crew.click('Leitender Pilot fehlt');
  await expect(crew.panel('Transportsicherheit')).toContainText(/Fehlend: 8 Sitzplätze.*6 im KTW/);
  await crew.click('Leitenden Piloten benennen: Landestelle');
  await page.keyboard.press('Enter');
  await expect(crew.panel('Hubschrauberlandestelle')).toContainText('Leitender Pilot: RTH 1 seit');

  await page.keyboard.press('F8');
  const form = page.getByRole('form', { name: /Abfahrt/ });
  await form.getByLabel('Abschnitt').fill('PA Bus');
  await form.getByLabel('Kategorie').fill('T');
  await form.getByLabel('Krankenhaus').fill('Uniklinik');
  await expect(form.getByRole('status', { name: 'Warnungen' })).toContainText(
    /TP vor der Versorgungssicherheit.*PA Bus \(fehlend: 4 NotSan\).*2 Notärzte frei/,
  );
});
