import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';

const box = (within, name) => within.getByRole('checkbox', { name });

async function masterData(page, station, tab) {
  await page.goto(`${station.address}#/stammdaten`);
  await page.getByRole('tab', { name: tab }).click();
}

async function printed(page, crew, title) {
  await page.keyboard.press('Control+p');
  await crew.click(title);
  await expect(crew.panel(title)).toContainText(/\d Seite/);
  const pages = await pdfPages(await crew.download(() => crew.click('PDF speichern')));
  return pages
    .map(({ text }) => text)
    .join(' ')
    .replace(/\s+/g, ' ');
}

test('an incident under Rheinhessen, with hazardous materials beside it', async ({
  page,
  station,
  crew,
}) => {
  await masterData(page, station, 'Alarmierungsverzeichnis');
  await crew.type('Wehrleiter Nord', '0123 456');
  await expect(crew.panel('Alarmierungsverzeichnis')).toContainText('0123 456');
  await page.getByRole('tab', { name: 'Alarmpläne' }).click();
  await crew.click('AEP Gesundheit Rheinhessen: Als Standard');
  await expect(page.getByRole('row', { name: /Rheinhessen Standard/ })).toBeVisible();
  await crew.start(station);

  await crew.enter('F7', 2, 3, 9);
  await crew.show('F1', 'Stufe');
  await expect(crew.panel('Stufe')).toContainText(
    'Vorschlag Stufe 3. Schwerverletzte: 5 (4 bis 11)',
  );
  await crew.click('3 festlegen');
  const measures = crew.panel('Maßnahmen');
  await box(measures, /^OrgL und LNA rufen/).click();
  await crew.click('Im Verzeichnis suchen: Wehrleiter');
  await expect(page.getByRole('dialog')).toContainText('0123 456');
  await crew.click('Schließen');
  await crew.click('Überspringen: Feuerwehr rufen');
  await crew.type('schon vor Ort');
  await crew.click('Alles ist alarmiert');
  await expect(crew.panel('Offene Aufträge')).toContainText('Nichts offen');
  await crew.click('SEG-S: eins mehr eingetroffen');
  await expect(
    crew.panel('Kräfte der Stufe').getByRole('row', { name: /^SEG-S 1 1 1/ }),
  ).toBeVisible();

  await page.getByLabel('Zu Betreuende').click();
  await crew.type(60);
  await expect(crew.panel('Stufe')).toContainText('Zu Betreuende: 60 (51 bis 200)');
  await crew.click('4 festlegen');
  await expect(crew.panel('Offene Aufträge')).toContainText(
    'Erhöhung von 3 auf Stufe 4. Zusätzlich: 1 RTW, 1 NEF, 1 SEG-S, 2 SEG-B',
  );
  await expect(box(measures, /^OrgL und LNA rufen/)).toBeChecked();
  await expect(measures).toContainText('4b Betreuung');

  await crew.show('F1', 'CBRN/E');
  await page.getByLabel('Gefahrnummer', { exact: true }).click();
  await crew.type('268', '1005', 'Ammoniak');
  await expect(page.getByRole('status', { name: 'Bedeutung der Gefahrnummer' })).toContainText(
    'Ätzend',
  );
  await expect(page.getByLabel('Lage', { exact: true })).toHaveValue(
    /^CBRN\/E-Gefahr. Stoff: Ammoniak/,
  );
  await crew.click('Gefahrzettel');
  await box(page, /^ADR 2\.3/).click();
  await crew.click('Festhalten', page.getByRole('dialog'));
  await expect(page.getByLabel('An die Leitstelle')).toHaveValue(/ADR 2.3 \(giftiges Gas\)/);
  await crew.click('Warnung abgesetzt');
  await expect(crew.panel('Vorgehen')).toContainText(/Laut Einsatz: gewarnt/);

  await crew.show('F1', 'Gefahrstoffplan');
  await crew.click('RAEP Gefährliche Stoffe hinzunehmen');
  await box(page, /: geringe Gefahr für Bevölkerung/).click();
  await crew.click('3 festlegen');
  await expect(page.getByRole('banner')).toContainText(/Stufe 4\s*Gefahrstoff 3/);
  await expect(box(page, /^Nr\. \d+:/)).toHaveCount(28);
  await box(page, /^Nr\. 21:/).click();
  await page.getByLabel('Gemessen oder erwartet').click();
  await crew.type(80, 20);
  await expect(page.getByRole('status', { name: 'Empfehlung' })).toContainText('Warnen. 4 × AGW');
  await box(page, /^Explosionsgefahr$/).click();
  await box(page, 'Räumen gefahrlos').click();
  await expect(page.getByRole('status', { name: 'Empfehlung' })).toContainText('Evakuieren. Explo');
  await page.getByLabel('Ausgetreten ist').fill('eine Gaswolke');
  await page.getByLabel('Gebiet', { exact: true }).fill('Weststadt');
  await box(page, 'Schließen Sie Fenster und Türen').click();
  await crew.click('Durchsage');
  expect(await printed(page, crew, 'Durchsage für die Bevölkerung')).toMatch(
    /eine Gaswolke.*Weststadt.*Fenster und Türen/,
  );
  await crew.show('F1', 'Gefahrstoffplan');
  await crew.click('Entwarnung');
  expect(await printed(page, crew, 'Durchsage für die Bevölkerung')).toContain(
    'Entwarnung für Weststadt',
  );

  expect(await printed(page, crew, 'Einsatzkurzbericht')).toMatch(
    /Gefahrstoff-Stufe 3.*Zu Betreuende: 60.*Patienten: 14/,
  );
  expect(await printed(page, crew, 'Abschlussbericht')).toMatch(
    /Anlagen.*Checklisten.*Feuerwehr rufen \[RLS\/ILS\] entfällt.*schon vor Ort.*Nr. 21: Ganzen Gefahrstoffzug rufen \[FEZ\] \d\d:\d\d Doku 1/,
  );
});

test('an incident under a derived plan, which keeps the plan as it was', async ({
  page,
  station,
  crew,
}) => {
  await masterData(page, station, 'Alarmpläne');
  await crew.click('Plan ableiten');
  await crew.type('Kreis Altenau', 6, 3);
  const third = page
    .getByRole('group', { name: 'Verletzte: Schwellen' })
    .getByRole('group', { name: 'Stufe 3 bis' });
  await expect(third).toContainText('4 (Stufe 2) + 15 × 2 (2/3 von 3 SEG-San, abgerundet) = 34');
  await third.getByLabel('Stattdessen').fill('20');
  await crew.click('Plan speichern');
  await crew.click('Kreis Altenau: Als Standard');
  await expect(page.getByRole('row', { name: /Altenau Standard/ })).toBeVisible();
  const key = await crew.start(station);

  await crew.click('Vorlage');
  await page.getByRole('menuitem', { name: /^BHP 50/ }).click();
  await expect(crew.panel('Lagetabelle')).toContainText('BHP Sichtung');
  await crew.enter('F7', 1, 2, 18);
  await crew.click('4 festlegen');
  await expect(crew.panel('Offene Aufträge')).toContainText('Insgesamt: 5 RTW, 4 NEF, 3 SEG-S');
  await page.keyboard.press('Control+l');
  await expect(box(page, /^Ladezone einrichten ✓ Laut Einsatz: Ladezone/)).not.toBeChecked();

  await masterData(page, station, 'Alarmpläne');
  await crew.click('Kreis Altenau: Entfernen');
  await expect(page.getByRole('row', { name: /RKiSH-MANV-Konzept Standard/ })).toBeVisible();
  await page.goto(`${station.address}#/einsatz/${key}`);
  await crew.show('F1', 'Stufe');
  await expect(crew.panel('Stufe')).toContainText('Patienten: 21 (21 bis 50)');
  await expect(crew.panel('Maßnahmen')).toContainText('3 SEG-S rufen');
});

test('a plan is copied, changed, refused while it has a gap, and passed on as a file', async ({
  page,
  folder,
  station,
  crew,
}) => {
  await masterData(page, station, 'Alarmpläne');
  await crew.click('RKiSH-MANV-Konzept: Kopieren');
  await page.getByLabel('Titel', { exact: true }).fill('Unser Plan');
  const level = async (name) => {
    await page.getByRole('button', { name: new RegExp(`^Stufe ${name} `) }).click();
    return page.getByRole('group', { name: `Stufe ${name}`, exact: true });
  };
  const r5 = await level('R5');
  await r5.getByLabel('Bis', { exact: true }).fill('4');
  await r5.getByLabel('RTW', { exact: true }).fill('3');
  await crew.click('Plan speichern');
  await expect(page.getByRole('alert')).toContainText(
    'Stufe „R10“, Patienten: Lücke nach Stufe „R5“',
  );
  await (await level('R10')).getByLabel('Von', { exact: true }).fill('5');
  await page.getByRole('tab', { name: 'Checklisten' }).click();
  await page.getByRole('button', { name: /^Dokumentation \d+/ }).click();
  await crew.click('+ Schritt');
  await page.getByLabel('Schritt 11', { exact: true }).fill('Drucker prüfen');
  await page.getByRole('tab', { name: 'Merkkarten' }).click();
  await crew.click('Vorsichtung (mSTaRT)');
  await page.getByLabel('Text', { exact: true }).fill('Unser freigegebenes Schema');
  await page.reload();
  await page.getByRole('tab', { name: 'Alarmpläne' }).click();
  await crew.click('Plan speichern');

  const file = folder.file('plan.json');
  writeFileSync(file, await crew.download(() => crew.click('Unser Plan: Als Datei')));
  writeFileSync(
    folder.file('falsch.json'),
    readFileSync(file, 'utf8').replace('"informed"', '"informiert"'),
  );
  await crew.click('Unser Plan: Entfernen');
  await page.locator('input[type=file]').setInputFiles(folder.file('falsch.json'));
  await expect(page.getByText(/„falsch.json“: levels „ELRD“: .*informiert/)).toBeVisible();
  await page.locator('input[type=file]').setInputFiles(file);
  await crew.click('Plan speichern');
  await crew.click('Unser Plan: Als Standard');
  await expect(page.getByRole('row', { name: /Unser Plan Standard/ })).toBeVisible();

  await crew.start(station);
  await crew.enter('F7', 5);
  await expect(crew.panel('Stufe')).toContainText('Vorschlag Stufe R10');
  await page.keyboard.press('F3');
  await page.keyboard.press('Control+l');
  await expect(box(page, 'Drucker prüfen')).toBeVisible();
  await page.getByRole('tab', { name: 'Merkkarten' }).click();
  await crew.click('Vorsichtung (mSTaRT)');
  await expect(page.getByRole('complementary')).toContainText('Unser freigegebenes Schema');
});
