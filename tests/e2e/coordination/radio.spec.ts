import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { chooseBase } from '../../../shared/coordination/map/commands';
import { nameRadio } from '../../../shared/coordination/radio/commands';
import { addHospital } from '../../../shared/scene/hospitals/commands';
import { addVehicle } from '../../../shared/scene/vehicles/commands';
import { crewAt, test } from '../../support/crew';
import { codeFor, switchOn } from '../../support/lan';
import { HAS_SOCAT, serialRadio, tcpRadio } from '../../support/radio';

const SCENE = { lat: 54.1, lng: 9.5 };
const RTW = '9000001';
const HANDHELD = '9000003';

const routed = (radio, service) => expect.poll(() => radio.passesOn(service)).toBe(true);
const fieldOf = (crew, label) =>
  crew.form('Eintrag ins Einsatztagebuch').getByLabel(label, { exact: true });

async function openSettings(page, station, tab) {
  await page.goto(`${station.address}#/start`);
  await page.getByRole('link', { name: 'Stammdaten' }).click();
  await page.getByRole('tab', { name: tab }).click();
}

test('an incident is run with a radio on a serial port, which is unplugged midway', async ({
  page,
  station,
  crew,
  folder,
}) => {
  test.skip(!HAS_SOCAT, 'needs socat');
  await using radio = await serialRadio(folder.file('ttyFunk'));
  const link = page.getByRole('status', { name: 'Funkgerät' });
  const lines = page.getByRole('listitem');

  await test.step('the radio is set up and checked', async () => {
    await openSettings(page, station, 'Rettungsmittel');
    await page.getByLabel('Funkrufname').fill('RTW 1');
    await page.getByLabel('Art', { exact: true }).fill('RTW');
    await page.getByLabel('ISSI').fill('9000001, 12a');
    await crew.click('Speichern');
    await expect(page.getByRole('alert')).toContainText('bis zu acht Ziffern');
    await page.getByLabel('ISSI').fill(RTW);
    await crew.click('Speichern');
    await expect(page.getByRole('cell', { name: RTW })).toBeVisible();

    await page.getByRole('tab', { name: 'Anbindungen' }).click();
    const panel = crew.panel('Funkgerät (TETRA)');
    await panel.getByLabel('Anschluss').fill(radio.address.path);
    await panel.getByLabel('Texte übernehmen').check();
    await crew.click('Verbinden', panel);
    await expect(panel).toContainText('Verbunden mit PROBE F1');
    await routed(radio, '3,138');
    radio.status(RTW, 2);
    await expect(panel.getByRole('row').last()).toHaveText(/9000001RTW 1Status 2/);
  });

  const key = await crew.start(station);
  await crew.enter('Control+b', 'PA Süd');
  const report = { status: 'alerted' };
  await crew.learns(station, key, addVehicle.with({ callSign: 'RTW 1', type: 'RTW', report }));
  await crew.learns(station, key, addHospital.with({ name: 'Klinik Nord', red: 3, minutes: 9 }));
  await crew.learns(station, key, chooseBase.with({ base: { kind: 'map', origin: SCENE } }));
  await page.keyboard.press('F2');
  await expect(link).toHaveText('✓ Funkgerät');

  await test.step('statuses move the vehicle, and an unknown radio is named', async () => {
    radio.status(RTW, 3);
    radio.status(RTW, 4);
    await expect(lines.first()).toContainText('RTW 1 meldet Status 4 (am Einsatzort) – Bereit');
    radio.speak(HANDHELD);
    await expect(fieldOf(crew, 'Von')).toHaveValue('ISSI 9000003');
    await crew.click('1 ISSI benennen');
    await crew.type('PA Süd');
    await expect(lines.first()).toContainText('ISSI 9000003 ist PA Süd.');
  });

  await test.step('who speaks is the next sender, and never that of a line being typed', async () => {
    radio.speak(RTW);
    await expect(fieldOf(crew, 'Von')).toHaveValue('RTW 1');
    await fieldOf(crew, 'Text').focus();
    await page.keyboard.type('Zufahrt ist frei');
    radio.speak(HANDHELD);
    radio.status('9000009', 5);
    await expect(crew.panel('Sprechwünsche')).toContainText('ISSI 9000009');
    await expect(fieldOf(crew, 'Von')).toHaveValue('RTW 1');
    await page.keyboard.press('Enter');
    await expect(lines.first()).toHaveText(/RTW 1.*Zufahrt ist frei/);
    await expect(fieldOf(crew, 'Von')).toHaveValue('PA Süd');
  });

  await test.step('a text is a message, and its figures wait for a person', async () => {
    radio.text(HANDHELD, '3 rot, 4 gelb');
    const passed = crew.panel('Weitergegeben an Kommunikation');
    await expect(passed).toContainText('Zahlen nicht gebucht');
    await expect(crew.totals()).toContainText('0 Patienten');
    await passed.getByRole('button', { name: /buchen/ }).click();
    await crew.click('Buchen', page.getByRole('dialog'));
    await expect(crew.totals()).toContainText('7 Patienten');
    await passed.getByRole('button', { name: /quittieren/ }).click();
  });

  await test.step('the crew works on while it is unplugged, and it comes back by itself', async () => {
    radio.emit('\r\n+CTSDSR: 13,9000001,0,9000000,0,16\r\n80');
    await radio.unplug();
    radio.switchOff();
    await expect(link).toHaveText('Funkgerät getrennt');
    await crew.enter('Escape', 'Kabel gezogen');
    await expect(lines.first()).toContainText('Kabel gezogen');
    radio.switchOn();
    await radio.plugIn();
    await routed(radio, '3,138');
    await expect(link).toHaveText('✓ Funkgerät');
    radio.emit(`08\r\n\xff\0${'A'.repeat(100_000)}`);
  });

  await test.step('an urgent call shows at another position, until it is answered', async () => {
    await page.keyboard.press('F4');
    radio.status(RTW, 0);
    const urgent = page.getByRole('alert', { name: 'Dringende Sprechwünsche' });
    await expect(urgent).toContainText('Dringender Sprechwunsch von RTW 1');
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      const check = new AxeBuilder({ page }).include('[role=alert]');
      await expect.poll(async () => (await check.analyze()).violations).toEqual([]);
    }
    await expect(async () => {
      await page.keyboard.press('Control+h');
      await expect(urgent).toBeHidden({ timeout: 1000 });
    }).toPass();
    await expect(fieldOf(crew, 'Von')).toHaveValue('RTW 1');
  });

  await test.step('status 7 prompts for the departure, and books none', async () => {
    radio.status(RTW, 7);
    await crew.click('Abfahrt von RTW 1 erfassen');
    await expect(crew.totals()).toContainText('0 abtransp.');
    await expect(crew.form('Disposition').getByLabel('Rettungsmittel')).toHaveValue('RTW 1');
    await page
      .getByRole('row', { name: /PA Süd.*ROT/ })
      .first()
      .click();
    await crew.form('Disposition').getByLabel('Krankenhaus').fill('Klinik Nord');
    await crew.click('Abgefahren');
    await expect(crew.totals()).toContainText('1 abtransp.');
    await expect(crew.panel('Abfahrten laut Status')).toBeHidden();
  });

  await test.step('positions show with their age, and write no line', async () => {
    await page.keyboard.press('Control+u');
    radio.position(RTW, SCENE);
    radio.position(HANDHELD, { lat: 54.1003, lng: 9.498 }, { age: 1, error: 2 });
    radio.position('9000009', SCENE);
    const labels = page.getByRole('application', { name: 'Kartenfläche' }).getByRole('tooltip');
    await expect(labels).toHaveText(['RTW 1 · jetzt', /^PA Süd · vor [45] min · ±200 m$/]);
    await page.getByLabel('Positionen (2)').uncheck();
    await expect(labels).toHaveCount(0);
    await page.keyboard.press('F3');
    await expect(lines.first()).toContainText('Klinik Nord');
  });

  await station.stop();
  await expect.poll(() => radio.passesOn('3,130')).toBe(false);
});

test('what comes from outside is shown as text, and an unknown radio can be kept in the master data', async ({
  page,
  station,
  crew,
}) => {
  await using radio = await tcpRadio();
  await station.request('POST', '/api/radio', { address: radio.address, texts: true });
  await routed(radio, '3,138');
  const markup = '<img src=x> Anfahrt über Nord';
  await page.goto(`${station.address}#/start`);
  radio.text('7', markup);
  await expect(page.getByRole('alert')).toContainText(`Text von ISSI 7: ${markup}`);

  const key = await crew.start(station);
  const vehicle = { callSign: '<b>RTW 7', type: 'RTW', report: { status: 'alerted' } };
  await crew.learns(station, key, addVehicle.with(vehicle));
  await crew.learns(station, key, chooseBase.with({ base: { kind: 'map', origin: SCENE } }));
  await crew.click('1 Text');
  await crew.click('Ins Tagebuch');
  await expect(page.getByRole('listitem').filter({ hasText: markup })).toHaveCount(1);
  await expect(crew.panel('Texte außerhalb des Tagebuchs')).toBeHidden();

  radio.position('7', SCENE);
  await crew.click('1 ISSI benennen');
  await page.getByLabel('auch in den Stammdaten merken').check();
  await page.getByLabel('ISSI 7').fill(vehicle.callSign);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await (await station.request('GET', '/api/master/vehicles')).json()).toMatchObject([
    { callSign: vehicle.callSign, issis: ['7'] },
  ]);
  await page.keyboard.press('Control+u');
  await expect(page.getByRole('tooltip')).toHaveText('<b>RTW 7 · jetzt');

  await openSettings(page, station, 'Anbindungen');
  await crew.click('Ausschalten', crew.panel('Funkgerät (TETRA)'));
  await expect(crew.panel('Funkgerät (TETRA)').getByRole('status')).toHaveText('aus');
  expect(radio.passesOn('3,130')).toBe(false);
});

test('tablets at Kommunikation and in the Ladezone get what the station hears', async ({
  browser,
  station,
}) => {
  await using radio = await tcpRadio();
  await station.request('POST', '/api/radio', { address: radio.address });
  await routed(radio, '3,10');
  const key = await station.newIncident();
  const report = { status: 'waiting' };
  await station.submit(key, addVehicle.with({ callSign: 'RTW 1', type: 'RTW', report }));
  await station.submit(key, nameRadio.with({ issi: RTW, name: 'RTW 1' }));
  const address = await switchOn(station);
  async function tablet(role) {
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const seat = { page, ...crewAt(page), [Symbol.asyncDispose]: () => page.close() };
    await page.goto(`https://${address}/#code=${await codeFor(station, key, { role })}`);
    await page.getByLabel('Ihr Name').fill('Tablet');
    await seat.click('Anmelden');
    await seat.saved();
    return seat;
  }
  await using operator = await tablet('radio');
  await using loader = await tablet('loading-zone');

  radio.speak(RTW);
  radio.status(RTW, 7);
  radio.status('77', 0);
  await expect(fieldOf(operator, 'Von')).toHaveValue('RTW 1');
  const urgent = operator.page.getByRole('alert', { name: 'Dringende Sprechwünsche' });
  await operator.click('ISSI 77 annehmen', urgent);
  await expect(urgent).toBeHidden();
  await loader.click('Keine Abfahrt von RTW 1');
  await expect(operator.page.getByRole('listitem').first()).toContainText(
    'keine Abfahrt zu buchen',
  );
});
