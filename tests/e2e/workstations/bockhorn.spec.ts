import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';
import { elw } from '../../support/processes';

test('a crew works the Bockhorn incident from the empty start screen to the final report', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  const log = crew.panel('Einsatztagebuch');

  await test.step('one action starts the incident; its details follow', async () => {
    await page.goto(station.address);
    await expect(page.getByText('Auf diesem Rechner gibt es noch keinen.')).toBeVisible();
    await crew.type('Doku 1');
    await crew.click('Einsatz ohne Bezeichnung');
    await crew.type(
      'Reisebus gegen PKW',
      'B206 bei Bockhorn',
      '2026-0417',
      '',
      'OrgL Segeberg',
      'LNA Segeberg',
    );
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      'Reisebus gegen PKW · B206 bei Bockhorn',
    );
  });

  await test.step('Kommunikation takes the first message and the estimate by keyboard', async () => {
    await keyboard.press('F2');
    await crew.enter(
      'F6',
      'Rettung Segeberg 40-83-04',
      'Leits',
      'Bus und PKW kollidiert. Erkundung läuft.',
    );
    await expect(log).toContainText('Rettung Segeberg 40-83-04 → Leitstelle');
    await crew.enter('F7', 2, '', 8);
    await expect(crew.totals()).toContainText('10 Patienten');
  });

  await test.step('Leitung declares the suggested level and forms the sections', async () => {
    await keyboard.press('F1');
    await crew.click('R10 festlegen');
    await crew.enter('Control+b', 'PA Bus', '', 'NEF 40-82-01', '611', '');
    await crew.enter('Control+b', 'PA PKW');
    await crew.enter('Control+b', 'RMHP Autohof');
    await expect(page.getByLabel('RMHP Autohof RTW')).toBeVisible();
  });

  await test.step('Kommunikation polls the sections by keyboard', async () => {
    await keyboard.press('F2');
    await expect(crew.panel('Abfrage')).toContainText('PA Bus 611_R');
    await crew.enter('F7', 'schad', 0, '', 0);
    await crew.type('', 2, 5);
    await crew.type(2, 1, '', '', '', '', 1, '1 Neuro');
    await crew.type(3, 1, 1);
    await expect(crew.totals()).toHaveText(/10 Patienten.*ROT 2.*GELB 3.*GRÜN 5.*TP 1/);
  });

  await test.step('Transportorganisation collects beds, allots and sends by keyboard', async () => {
    await keyboard.press('F4');
    await crew.enter('F10', 'UKSH Kiel', 2, 3, 4, 45, '1 Neuro');
    await crew.enter('F10', 'Klinikum Itzehoe', 1, 2, 6, 40);
    await crew.enter('F10', 'Klinikum Henstedt-Ulzburg', 1, 2, 3, 25);
    await crew.enter('F9', 'pkw', 'rot', 'kiel');
    await crew.enter('F9', 'bus', 'gelb', 'hen', 2);
    await crew.enter('F8', 'pkw', 'tp', 'kiel', 'Christoph 12');
    const board = crew.panel('Krankenhausplätze');
    await expect(
      board
        .getByRole('row', { name: 'UKSH Kiel' })
        .getByLabel('ROT: 1 frei, 0 zugeteilt, 1 belegt'),
    ).toBeVisible();
    await expect(
      board.getByRole('row', { name: 'Henstedt' }).getByLabel('GELB: 0 frei, 2 zugeteilt'),
    ).toBeVisible();
    await expect(crew.totals()).toHaveText(/10 Patienten.*ROT 1.*GELB 3.*GRÜN 5.*TP 0.*1 abtransp/);
  });

  await test.step('Leitung sends the drafted Lagemeldung', async () => {
    await keyboard.press('F1');
    await keyboard.press('Control+m');
    const report = crew.panel('Lagemeldung');
    await expect(report.getByLabel('Lage', { exact: true })).toHaveValue(
      /10 Patienten.*1 ROT, 3 GELB, 5 GRÜN/,
    );
    await crew.click('Abgesetzt');
    await expect(report).toContainText('nächste bis');
  });

  await test.step('Dokumentation notes the handover', async () => {
    await keyboard.press('F3');
    await crew.enter('F6', 'Vorläufige Einsatzleitung', 'OrgL', 'Lage an OrgL und LNA übergeben.');
    await crew.click('Einsatzleitung übernommen');
    await expect(log.getByRole('listitem').first()).toContainText('Einsatzleitung übernommen');
  });

  await test.step('closing lists what is open, and a later entry is marked', async () => {
    await page.getByRole('tab', { name: 'Abschluss' }).click();
    await expect(crew.panel('Noch offen')).toContainText('PA Bus: noch 2 GELB, 5 GRÜN vor Ort');
    await expect(crew.panel('Noch offen')).toContainText(
      '2 GELB an PA Bus zugeteilt und ungenutzt',
    );
    const narrative = page.getByLabel('Text für den Abschlussbericht');
    await expect(narrative).toHaveValue(/zählt insgesamt 10 Patienten/);
    await narrative.fill('Geordneter Verlauf ohne Eigenunfall.');
    await crew.click('Entwurf nach jetzigem Stand anfügen');
    await expect(narrative).toHaveValue(/^Geordneter Verlauf.*zählt insgesamt 10 Patienten/s);
    await page.getByRole('button', { name: 'Einsatz abschließen' }).click();
    await crew.enter('F6', 'Presseanfrage an die Leitstelle verwiesen.');
    await crew.click('Abschlussbericht ansehen');
    await expect(page.getByRole('img', { name: /^Seite 1 von/ })).toBeVisible();
  });

  const pages = await pdfPages(await crew.download(() => crew.click('PDF speichern')));
  const text = pages.map((sheet) => sheet.text).join(' ');
  const file = station.fileOf(page.url().split('/').at(-1));
  for (const expected of [
    'Leitstellen-Nr. 2026-0417',
    'Patienten: 10',
    'Abtransportiert 1 0 0',
    'Zuletzt vor Ort 1 3 5 0 0 0 0 9',
    'Geordneter Verlauf ohne Eigenunfall.',
    'Unterschrift OrgL (OrgL Segeberg)',
    'Abfahrt: 1 ROT TP mit Christoph 12 nach UKSH Kiel.',
    'Presseanfrage an die Leitstelle verwiesen. [Nachtrag nach Abschluss]',
    'Doku 1, Leitung',
    'Doku 1, Kommunikation',
    'Doku 1, Dokumentation',
    'Doku 1, Transportorganisation',
    `Seite ${pages.length} von ${pages.length}`,
    JSON.parse(elw('verify', file, '--json').stdout).logs[0].hash,
  ]) {
    expect(text).toContain(expected);
  }
  expect(text).not.toContain('ÜBUNG');
});
