import AxeBuilder from '@axe-core/playwright';
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { expect } from '@playwright/test';
import { appPath } from '../../../main/app-paths';
import { PECULIAR, SECTIONS } from '../../support/alarms';
import { test } from '../../support/crew';
import {
  ambulance,
  busCrash,
  diveraStandIn,
  FAULTS,
  KEY,
  seconds,
  slow,
} from '../../support/divera';
import { gpsOnTcp } from '../../support/gps';

const TODAY = new Intl.DateTimeFormat('de', {
  day: '2-digit',
  month: '2-digit',
  year: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  timeZone: 'Europe/Berlin',
});
const justNow = () => TODAY.format(Date.now() - 120_000).replace(',', '');

async function openConnections(page, station) {
  await page.goto(`${station.address}#/stammdaten`);
  await page.getByRole('tab', { name: 'Anbindungen' }).click();
}

async function expectAccessible(page) {
  await page.waitForFunction(() => document.getAnimations().length === 0);
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);
}

const exported = async (station, page) => {
  const key = page.url().split('/').at(-1);
  return (await station.request('GET', `/api/incidents/${key}/exports/json`)).text();
};

/** Its cells are stored column by column, as a report generator may. */
async function twoColumnPdf() {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const page = pdf.addPage([595, 842]);
  const column = (x, y, ...lines) =>
    lines.forEach((line, row) => page.drawText(line, { x, y: y - 15 * row, size: 10, font }));
  column(50, 790, 'Leitstelle Nordkreis (erfunden)', 'Leitstellenweg 1, 25000 Kreisstadt');
  column(50, 730, 'Einsatznummer', '2026001234');
  column(200, 730, 'Stichwort', 'MANV 25 Busunfall');
  column(400, 730, 'Alarmzeit', justNow());
  column(50, 680, 'Anrufer', 'Name:', 'Straße:', 'Ort:');
  column(110, 665, 'Anrufer 1', 'Gartenweg 3', '25999 Anderdorf');
  column(310, 680, 'Einsatzort', 'Objekt:', 'Straße:', 'Ort:', 'Rechtswert:', 'Hochwert:');
  column(380, 665, 'Grundschule', 'Deichstraße 12', '25123 Musterfeld', '3573878', '5977008');
  column(50, 560, 'Einsatzmittel', '40-83-04', '40-82-01');
  column(200, 560, 'Typ', 'RTW', 'NEF');
  return { name: 'alarm.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await pdf.save()) };
}

test('a pasted alarm starts an incident with what the crew has ticked, once that is switched on', async ({
  page,
  crew,
  station,
}) => {
  await page.goto(`${station.address}#/start`);
  await expect(crew.panel('Bisherige Einsätze')).toBeVisible();
  await expect(crew.panel('Alarm').getByRole('button')).toHaveText(['Neuer Einsatz']);
  await openConnections(page, station);
  await page.getByRole('checkbox', { name: /^Aus Alarmtext/ }).click();
  await expect(page.getByRole('checkbox', { name: /^Aus Alarmtext/ })).toBeChecked();
  await page.getByRole('link', { name: 'Startseite' }).click();
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await crew.click('Alarmtext oder PDF …');
  const dialog = page.getByRole('dialog');
  await crew.click('Einsatz beginnen');
  await expect(dialog.getByRole('alert')).toHaveText('Es ist nichts Neues ausgewählt.');
  expect((await (await station.request('GET', '/api/incidents')).json()).incidents).toEqual([]);

  await page
    .getByLabel('Alarmtext', { exact: true })
    .fill(
      SECTIONS.replaceAll(/14\.03\.2026 14:0\d/g, justNow()).replace('Diesel', '<b>Diesel</b>'),
    );
  await expect(dialog.getByRole('textbox', { name: 'Einsatzort' })).toHaveValue(
    'Grundschule, Deichstraße 12, 25123 Musterfeld',
  );
  await expect(dialog.getByRole('checkbox', { name: 'Stufe' })).not.toBeChecked();
  await expectAccessible(page);
  await dialog.getByRole('checkbox', { name: 'Leitstellen-Nr.' }).uncheck();
  await dialog.getByRole('checkbox', { name: /40-82-01/ }).uncheck();
  await dialog.getByRole('textbox', { name: 'Einsatzort' }).fill('Grundschule Musterfeld');
  await page.keyboard.press('Enter');

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'MANV 25 Busunfall · Grundschule Musterfeld',
  );
  await expect(page.getByRole('banner')).toContainText('Stufe –');
  await page.keyboard.press('F2');
  await expect(page.getByText('<b>Diesel</b>').first()).toBeVisible();
  const record = await exported(station, page);
  expect(record).toMatch(/32U NE 7378 7506[^"]*aus der Alarmierung/);
  expect(record).toContain('40-83-04');
  expect(record).not.toMatch(/40-82-01|10-48-01|260314 087|Gartenweg/);
});

test('a PDF in two columns adds to a running incident, and a scan says that it cannot', async ({
  page,
  crew,
  station,
}) => {
  await station.request('POST', '/api/alarm-setup', { on: true, labels: [] });
  await crew.start(station);
  await crew.menu('Alarm übernehmen …');
  const dialog = page.getByRole('dialog');
  const choose = (file) => dialog.locator('input[type=file]').setInputFiles(file);
  await choose(appPath('tests/scans/half-black.pdf'));
  await expect(dialog.getByRole('alert')).toContainText('ein Bild ohne Text');
  await choose({
    name: 'kaputt.pdf',
    mimeType: 'application/pdf',
    buffer: Buffer.from('%PDF-1.4'),
  });
  await expect(dialog.getByRole('alert')).toHaveText('Das ist kein lesbares PDF.');

  await choose(await twoColumnPdf());
  await expect(dialog.getByRole('alert')).toContainText('Gauß-Krüger');
  await expect(dialog.getByRole('checkbox')).toHaveCount(7);
  await dialog.getByRole('checkbox', { name: 'Stufe' }).check();
  await crew.click('Übernehmen');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'MANV 25 Busunfall · Grundschule, Deichstraße 12, 25123 Musterfeld',
  );
  await expect(page.getByRole('banner')).toContainText('Stufe R30');
});

test("an organisation teaches its Leitstelle's labels on a sample", async ({
  page,
  crew,
  station,
}) => {
  await station.request('POST', '/api/alarm-setup', { on: true, labels: [] });
  await openConnections(page, station);
  await crew.click('Beschriftungen anlernen …');
  await page.getByLabel('Alarmtext', { exact: true }).fill(PECULIAR);
  for (const [label, meaning] of [
    ['Indikation', 'Stichwort'],
    ['Wo', 'Einsatzort'],
  ]) {
    await crew.click(label);
    await page.getByLabel('bedeutet').selectOption(meaning);
    await crew.click('Anlernen');
  }
  await expect(page.getByRole('group', { name: 'Probe' })).toContainText('Stichwort: MANV 25');
  await expectAccessible(page);
  await crew.click('Speichern');
  await expect(crew.panel('Alarmtexte')).toContainText('2 Beschriftungen');

  await page.getByRole('link', { name: 'Startseite' }).click();
  await crew.click('Alarmtext oder PDF …');
  await page.getByLabel('Alarmtext', { exact: true }).fill(PECULIAR);
  await expect(page.getByRole('textbox', { name: 'Einsatzort' })).toHaveValue(
    'Deichstraße 12, 25123 Musterfeld',
  );
});

test("DIVERA's alarm starts the incident, its statuses move the vehicle, and the key is never shown again", async ({
  page,
  crew,
  station,
}) => {
  using divera = await diveraStandIn({
    alarms: [busCrash(), busCrash({ id: 70, title: 'Erledigt', closed: true })],
    vehicles: [ambulance(1, 2, seconds(600)), ambulance(2, 3, seconds(1))],
  });
  const refresh = () => station.request('POST', '/api/divera/refresh');
  await openConnections(page, station);
  const form = crew.form('DIVERA 24/7');
  await form.getByLabel('Adresse des Dienstes').fill(divera.address);
  await expect(form.getByLabel('Adresse des Dienstes')).toHaveValue(divera.address);
  await form.getByLabel('Zugangsschlüssel').fill(KEY);
  await crew.click('Verbinden', form);
  await expect(crew.panel('DIVERA 24/7')).toContainText('1 offener Alarm');
  await expect(form).toContainText('RTW 40-83-01, RTW 40-83-02');
  await expect(form.getByLabel('Neuer Zugangsschlüssel')).toHaveValue('');
  expect(
    await page.evaluate(() => JSON.stringify(localStorage) + document.body.outerHTML),
  ).not.toContain(KEY);

  await page.getByRole('link', { name: 'Startseite' }).click();
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.getByRole('button', { name: /^Übernehmen: MANV 25/ }).click();
  await crew.click('Einsatz beginnen');
  await expect(page.getByRole('heading', { level: 1 })).toContainText(
    'MANV 25 Busunfall · Deichstraße 12',
  );
  divera.vehicles[0] = ambulance(1, 3, seconds(1));
  await refresh();
  await expect.poll(() => exported(station, page)).toMatch(/40-83-01[^"]*Status 3[^"]*Auf Anfahrt/);
  expect(await exported(station, page)).not.toContain('40-83-02');

  divera.fault = FAULTS.dead[0];
  await refresh();
  await expect(page.getByRole('button', { name: 'Keine Status von DIVERA' })).toBeVisible();

  await crew.menu('Zur Startseite');
  await page.getByRole('button', { name: /^Übernehmen: MANV 25/ }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('läuft schon');
});

test('each fault of DIVERA is named on the start screen, and the last alarms stay', async ({
  page,
  crew,
  station,
}) => {
  using divera = await diveraStandIn({ alarms: [busCrash()] });
  await station.request('POST', '/api/divera', { address: divera.address, key: KEY });
  await page.goto(`${station.address}#/start`);
  const group = page.getByRole('group', { name: 'DIVERA' });
  await expect(group).toContainText('1 offener Alarm');
  for (const [fault, words] of Object.values(FAULTS)) {
    divera.fault = fault;
    await crew.click('Jetzt abfragen');
    await expect(group.getByRole('status')).toContainText(words);
    await expect(group).toContainText('MANV 25 Busunfall');
  }
  await expectAccessible(page);
  expect(divera.requests.filter((path) => path.startsWith('/moved'))).toEqual([]);
  Object.assign(divera, { fault: undefined, alarms: [] });
  await crew.click('Jetzt abfragen');
  await expect(group).toHaveText(/^DIVERA: kein offener Alarm/);
});

test('while DIVERA hangs, an incident starts and takes entries, and the request is given up', async ({
  page,
  crew,
  station,
}) => {
  using divera = await diveraStandIn({ fault: slow });
  await station.request('POST', '/api/divera', { address: divera.address, key: KEY });
  await expect.poll(() => divera.requests.length).toBe(2);
  await crew.start(station);
  await crew.type('Erste Lagemeldung folgt');
  await expect.poll(() => exported(station, page)).toContain('Erste Lagemeldung folgt');
  await crew.menu('Zur Startseite');
  await expect(page.getByRole('group', { name: 'DIVERA' })).toContainText(
    'antwortet nicht rechtzeitig',
  );
});

test('the GPS receiver gives the scene only while it has a fix', async ({
  page,
  crew,
  station,
}) => {
  using receiver = await gpsOnTcp({ valid: false });
  await openConnections(page, station);
  const form = crew.form('GPS-Empfänger');
  await form.getByLabel('Verbindung').selectOption('tcp');
  await form.getByLabel('Adresse').fill('127.0.0.1');
  await form.getByLabel('Port').fill(String(receiver.port));
  await crew.click('Verbinden', form);
  await expect(crew.panel('GPS-Empfänger')).toContainText('keine Position');

  await crew.start(station);
  await page.getByTitle('Einsatzdaten ändern').click();
  await expect(page.getByRole('button', { name: 'GPS übernehmen' })).toBeDisabled();
  receiver.sending = {};
  await crew.click('GPS übernehmen');
  await expect(page.getByLabel(/^Koordinaten/)).toHaveValue('32U NE 7378 7506');
  await crew.click('Speichern');
  await expect
    .poll(() => exported(station, page))
    .toContain('(53.91870, 10.12340), vom GPS-Empfänger');
});
