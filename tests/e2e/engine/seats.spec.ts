import { writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { incidentStatus } from '../../../shared/office/exports/status';
import { test } from '../../support/crew';
import { device, signIn } from '../../support/devices';
import { codeFor, switchOn, wlanTo } from '../../support/lan';
import { serve } from '../../support/processes';

/** Has the Leitung show a code, and returns the address and the code. */
async function invite(page, crew, place) {
  await crew.click('Code für');
  await page.getByRole('menuitem', { name: place, exact: true }).click();
  const read = (name) => page.getByRole('status', { name, exact: true }).textContent();
  const shown = [(await read('Adresse')).replace('https://', ''), await read('Code')];
  await crew.click('Schließen');
  return shown;
}

test('four browsers on four positions, and two ELW that give away the same last bed', async ({
  browser,
  page,
  folder,
  station,
  crew,
}) => {
  await crew.start(station);
  await crew.enter('Control+b', 'PA Wiese');
  await page.getByRole('tab', { name: 'Verbund' }).click();
  await crew.click('Einschalten');
  await using radio = await device(browser);
  await using scribe = await device(browser);
  await using transport = await device(browser);
  await signIn(radio, ...(await invite(page, crew, 'Kommunikation')), 'Funker');
  await signIn(scribe, ...(await invite(page, crew, 'Dokumentation')), 'Schreiberin');
  await signIn(transport, ...(await invite(page, crew, 'Transportorganisation')), 'Verteiler');
  await expect(
    crew.panel('Weitere Arbeitsplätze').getByRole('cell', { name: 'verbunden' }),
  ).toHaveCount(3);
  await expect(radio.page.getByRole('tab', { name: 'Transportorganisation' })).toHaveCount(0);

  await radio.page.getByLabel('PA Wiese ROT').click();
  await radio.type(3);
  await transport.enter('F10', 'Kiel', 1);
  await transport.enter('F10', 'Heide', 5);
  await expect(crew.totals()).toContainText('3 Patienten');
  await expect(scribe.panel('Einsatztagebuch')).toContainText(/Stand PA Wiese: 3 ROT.*Funker/);

  const [address, code] = await invite(page, crew, 'Anderer ELW');
  using wlan = await wlanTo(address);
  await using second = await serve(folder.file('zweiter'));
  await using other = await device(browser);
  await other.page.goto(second.address);
  await other.page.getByLabel('Ihr Name').fill('Nachbar');
  await other.click('Einem Einsatz beitreten');
  await other.type(wlan.address, code.toLowerCase());
  await expect(other.totals()).toContainText('3 Patienten');
  await crew.click('An ELW 2', page.getByRole('group', { name: 'Transportorganisation' }));
  await other.page.getByRole('tab', { name: 'Verbund' }).click();
  await expect(other.panel('Wer führt was?')).toContainText('Transportorganisation: ELW 2');
  await expect(transport.page.getByText('ELW 2 verbunden')).toBeVisible();

  wlan.cut();
  for (const [seat, warning] of [
    [transport, /Transportorganisation führt ELW 2/],
    [other, /Versorgungssicherheit/],
  ]) {
    await seat.page.keyboard.press('F8');
    await seat.type('PA Wiese', 1, 'Kiel');
    await seat.click('1 Begründung fehlt');
    await expect(seat.page.getByRole('dialog')).toContainText(warning);
    await seat.type('kein Funk');
    await seat.saved();
  }
  await expect(page.getByRole('button', { name: /^ELW 2 getrennt, Stand vor/ })).toBeVisible();
  wlan.restore();

  const everyone = [page, radio.page, scribe.page, transport.page, other.page];
  for (const screen of everyone)
    await expect(screen.getByRole('alert')).toContainText('Bett doppelt vergeben: Kiel, ROT');
  await other.click('Klären');
  await other.page.getByRole('button', { name: 'Umleiten' }).last().click();
  await other.type('Heide');
  for (const screen of everyone) await expect(screen.getByRole('alert')).toHaveCount(0);

  await crew.click('Funker entfernen');
  await expect(radio.panel('Am Einsatz anmelden')).toBeVisible();
});

test('a section’s phone works on without a link, and delivers each entry once, with its own time', async ({
  browser,
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await crew.enter('Control+b', 'PA Wiese');
  const record = () => readIncident(station.fileOf(key)).state;
  using wlan = await wlanTo(await switchOn(station));
  await using phone = await device(browser, {
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    isMobile: true,
  });
  await phone.page.clock.setSystemTime(Date.now() - 3 * 3_600_000);
  const sectionId = [...record().sections.keys()].at(-1);
  await signIn(
    phone,
    wlan.address,
    await codeFor(station, key, { role: 'section', sectionId }),
    'Ablage',
  );
  await expect(phone.page.getByRole('alert')).toContainText('Die Uhr dieses Geräts geht 3 h nach');
  for (const tab of (await phone.page.getByRole('tab').all()).reverse()) {
    await tab.click();
    const { violations } = await new AxeBuilder({ page: phone.page })
      .withTags(['wcag2a', 'wcag2aa'])
      .analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);
    expect(await phone.page.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(390);
  }

  phone.page.on('dialog', (dialog) => dialog.accept());
  wlan.fade();
  await phone.click('GELB mehr');
  await phone.click('Stand melden');
  const typedAt = Date.now();
  await phone.click('GRÜN mehr');
  await phone.click('Stand melden');
  await phone.page.getByRole('tab', { name: 'Patienten' }).click();
  await phone.page.getByLabel('Karte').fill('SE 7');
  await phone.page.getByLabel('Kategorie').selectOption('GELB');
  await phone.click('Erfassen');
  await crew.enter('Control+k', 'SE 7', 'ROT');
  await expect(phone.page.getByRole('status', { name: 'Speicherstand' })).toHaveText(
    '3 nicht gespeichert',
  );

  wlan.cut();
  await phone.page.goto('about:blank');
  wlan.restore();
  await phone.page.goto(`https://${wlan.address}/`);
  await expect(
    phone.page.getByText(/SE 7 erfasst: GELB.*Die Karte ist schon erfasst/),
  ).toBeVisible();
  const counts = record().lines.filter(({ text }) => text === 'Stand PA Wiese: 1 GELB.');
  expect(counts).toMatchObject([{ author: 'Ablage', position: 'PA Wiese' }]);
  expect(Math.abs(counts[0].at - typedAt)).toBeLessThan(3000);

  expect(incidentStatus(record()).sections.at(-1).counts).toMatchObject({ yellow: 1, green: 1 });

  await crew.enter('F10', 'Kiel', 0, 2);
  await crew.enter('F9', 'PA Wiese', 'gelb', 'Kiel');
  await phone.page.getByRole('tab', { name: 'Stand' }).click();
  await phone.click('Abfahrt');
  await expect(phone.page.getByRole('dialog')).toContainText('keine Versorgungssicherheit');
  await phone.type('', 'RTW 1', 'Anweisung LNA');
  await expect(crew.totals()).toContainText(/1\s*abtransp/);
  await expect(crew.panel('Transporte')).toContainText('Grund: Anweisung LNA');

  await crew.enter('Control+g', 'Zurück zur Straße');
  await phone.click('Bereich verlassen');
  await expect(page.getByRole('main')).toContainText('1 von 2 quittiert, 1 draußen');
});

test('Halteplatz, Ladezone and display each get their screen', async ({
  browser,
  station,
  crew,
}) => {
  const key = await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  const address = await switchOn(station);
  await using yard = await device(browser);
  await signIn(yard, address, await codeFor(station, key, { role: 'vehicle-area' }), 'Einweiser');
  await yard.page.getByLabel('Funkrufname').click();
  await yard.type('Rotkreuz RTW 77');
  await using zone = await device(browser);
  await signIn(zone, address, await codeFor(station, key, { role: 'loading-zone' }), 'Lader');
  await expect(zone.panel('Transportfolge')).toContainText('ROT');
  await using wall = await device(browser);
  await signIn(wall, address, await codeFor(station, key, { role: 'display' }), 'Wand', {
    writes: false,
  });
  await expect(wall.totals()).toContainText('150 Patienten');
  await expect(wall.page.locator('input, textarea')).toHaveCount(0);
  await crew.show('F4', 'Rettungsmittel');
  await expect(crew.panel('Bereit')).toContainText('Rotkreuz RTW 77');
});

test('with no network, entries travel on a stick', async ({
  browser,
  page,
  folder,
  station,
  crew,
}) => {
  await crew.start(station);
  const stick = folder.file('stick.elw');
  async function save(screen, seat) {
    await screen.getByRole('tab', { name: 'Verbund' }).click();
    writeFileSync(stick, await seat.download(() => seat.click('Für anderen ELW speichern')));
  }
  await save(page, crew);
  await using second = await serve(folder.file('zweiter'));
  await using other = await device(browser);
  await other.page.goto(second.address);
  await other.page.getByLabel('Ihr Name').fill('Nachbar');
  await other.page.locator('input[type=file]').setInputFiles(stick);
  await other.saved();
  await other.enter('F7', 4);
  await save(other.page, other);

  for (const answer of ['2 Einträge übernommen.', 'Die Datei enthält nichts Neues.']) {
    await page.locator('input[type=file]').setInputFiles(stick);
    await expect(page.getByRole('alert')).toHaveText(answer);
  }
  await expect(crew.totals()).toContainText('4 Patienten');
  await expect(page.getByRole('button', { name: /^ELW 2 getrennt/ })).toBeVisible();
});
