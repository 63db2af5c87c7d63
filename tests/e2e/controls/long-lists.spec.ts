import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { reportFull, restateHospital } from '../../../shared/scene/hospitals/commands';
import { noteInquiry } from '../../../shared/scene/inquiries/commands';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { patientByCard } from '../../../shared/scene/patients/patients';
import { changeSection } from '../../../shared/scene/sections/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { test as base } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';
import { mixedIncident } from '../../support/mixed-incident';
import { named } from '../../support/named';
import { pdfText } from '../../support/pdf-text';

const MINUTE = 60_000;

/** 300 cards, 60 hospitals and 100 vehicles, and another seat that enters whatever it is given. */
const test = base.extend({
  incident: async ({ page, station, crew }, use) => {
    const start = new Date(Date.now() - 241 * MINUTE).toISOString();
    await writeIncident(station.fileOf('gross'), mixedIncident(300), { start });
    const { state } = readIncident(station.fileOf('gross'));
    await page.goto(`${station.address}#/einsatz/gross`);
    await page.getByLabel('Ihr Name').fill('Doku 1');
    await page.keyboard.press('Enter');
    await crew.saved();
    await use({
      section: (name) => named(state.sections, name),
      hospital: (name) => named(state.hospitals, name),
      patient: (card) => patientByCard(state, card).id,
      /** Returns the id of the first line. */
      async enter(command, extra = {}) {
        const id = crypto.randomUUID();
        const outcome = await station.submit('gross', command, { id, reason: 'LNA', ...extra });
        expect(outcome, outcome.message).toMatchObject({ status: 'saved' });
        return `${id}.0`;
      },
    });
  },
});

const scroll = (panel, top) =>
  panel.locator('[data-long]').evaluate((list, to) => list.scrollTo(0, to), top);

test('a long list draws few rows, yet counts, finds, reaches and prints them all', async ({
  page,
  station,
  crew,
  incident,
}) => {
  await crew.show('F3', 'Patienten');
  const list = crew.panel('Patienten');
  const card = (name) => list.getByRole('button', { name, exact: true });
  await expect(card('SE 300')).toBeInViewport();
  await expect(list).toContainText(/^Patienten300/);
  await expect(list.getByRole('table')).toHaveAttribute('aria-rowcount', '301');
  expect(await list.getByRole('row').count()).toBeLessThan(30);

  const seen = new Set();
  await expect(async () => {
    const cards = await list.locator('td:first-child').allTextContents();
    for (const label of cards) seen.add(label);
    await list.locator('[data-long]').evaluate(async (box) => {
      box.scrollBy(0, box.clientHeight);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
    expect(seen.size).toBe(300);
  }).toPass({ intervals: [0] });
  await scroll(list, 1e6);
  await expect(card('SE 1')).toBeInViewport();
  await expect(list.getByRole('row').last()).toHaveAttribute('aria-rowindex', '301');
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await page.keyboard.press('Control+f');
  await page.keyboard.type('SE 150');
  await expect(card('SE 150')).toBeInViewport();
  await expect(list).toContainText('1 von 300');
  await page.getByLabel('Suche').clear();
  await expect(card('SE 300')).toBeInViewport();

  const pdf = await station.request('GET', '/api/incidents/gross/documents/patientendokumentation');
  const printed = await pdfText(await pdf.arrayBuffer());
  expect(new Set(printed.match(/SE \d+/g))).toEqual(seen);

  await crew.show('F4', 'Disposition');
  const queue = crew.panel('Transportfolge');
  await expect(queue.locator('[data-long=true]')).toBeVisible();
  await incident.enter(
    registerPatient.with({
      card: 'HH 1',
      sectionId: incident.section('PA 1'),
      triage: { category: 'red', priority: true, physician: true },
    }),
  );
  await expect(queue.getByText('HH 1')).toBeInViewport();
});

test('in a long list Tab keeps its order, and the focus, the view and a half-typed value stay', async ({
  page,
  crew,
  incident,
}) => {
  await crew.show('F3', 'Patienten');
  const list = crew.panel('Patienten');
  const card = (name) => list.getByRole('button', { name, exact: true });
  const focused = page.locator(':focus');
  await card('SE 300').focus();
  for (let number = 299; number >= 240; number--) {
    await page.keyboard.press('Tab');
    await expect(focused).toHaveText(`SE ${number}`);
  }
  await expect(focused).toBeInViewport();

  const top = async () => Math.round((await focused.boundingBox()).y);
  const before = await top();
  const sectionId = incident.section('PA 1');
  await incident.enter(
    registerPatient.with({ card: 'HH 1', sectionId, triage: { category: 'red' } }),
  );
  await expect(list).toContainText(/^Patienten301/);
  await expect.poll(async () => Math.abs((await top()) - before)).toBeLessThan(2);

  await scroll(list, 1e6);
  await expect(card('SE 1')).toBeInViewport();
  await expect(focused).toHaveText('SE 240');
  await page.keyboard.press('Shift+Tab');
  await expect(focused).toHaveText('SE 241');
  await expect(focused).toBeInViewport();

  // The dialog belongs to a row, whose list grows long meanwhile and is then scrolled away from it.
  await incident.enter(noteInquiry.with({ identity: { name: 'Vermisst, Vera' } }));
  await crew.click('Vermisst, Vera');
  await page.getByLabel('Erreichbar unter').fill('0431 12');
  for (let number = 1; number <= 60; number++)
    await incident.enter(noteInquiry.with({ identity: { name: `Gesucht ${number}` } }));
  const inquiries = page.locator('section', { hasText: /^Personenauskunft/ });
  await expect(inquiries).toContainText('73 von 73 offen');
  await scroll(inquiries, 1e6);
  await expect(inquiries.getByText('Gesucht 60')).toBeInViewport();
  await expect(inquiries).not.toContainText('Gesucht 10');
  await page.keyboard.type('34');
  await expect(page.getByLabel('Erreichbar unter')).toHaveValue('0431 1234');
});

test('no row keeps an old figure after another seat’s entry, a late entry, a strike or a minute', async ({
  page,
  crew,
  incident: { enter, section, hospital, patient },
}) => {
  // How many rows are drawn beyond the first depends on the notices above.
  const texts = () =>
    page.locator('main section').evaluateAll((panels) =>
      panels.map((panel) => {
        const copy = panel.cloneNode(true);
        for (const row of copy.querySelectorAll('[data-index]'))
          if (row.dataset.index > 4) row.remove();
        return [
          copy.textContent,
          ...[...panel.querySelectorAll('input')].map(({ value }) => value),
        ];
      }),
    );
  /** The screen must come to show `expected`, and then all that it shows when drawn from nothing. */
  async function expectShown(panel, expected) {
    await expect(crew.panel(panel)).toContainText(expected);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))),
    );
    const updated = await texts();
    const shown = page
      .getByRole('tablist', { name: 'Ansichten' })
      .getByRole('tab', { selected: true });
    const name = await shown.textContent();
    await page
      .getByRole('tablist', { name: 'Ansichten' })
      .getByRole('tab', { selected: false })
      .last()
      .click();
    await page.getByRole('tab', { name, exact: true }).click();
    await expect.poll(texts).toEqual(updated);
  }
  const rename = (from, name, kind) =>
    enter(changeSection.with({ sectionId: section(from), name, kind }));
  const strike = (lineId) => enter(strikeLine.with({ lineId, reason: 'Irrtum' }));
  // Tall enough for the rows that change, and with a clock that moves only when told to.
  await page.setViewportSize({ width: 1366, height: 1100 });
  const now = Math.floor(Date.now() / 5000) * 5000 + MINUTE;
  await page.clock.setFixedTime(now);

  await page.keyboard.press('F4');
  const hospitalId = hospital('Klinik 0');
  const leaving = { sectionId: section('PA West'), category: 'yellow', hospitalId };
  const departure = await enter(recordDeparture.with({ ...leaving, vehicle: 'RTW 71' }));
  await expectShown('Krankenhausplätze', /Klinik 0.*?1\sbelegt0.*?3\sbelegt.*Klinik 1/);
  const late = await enter(recordDeparture.with({ ...leaving, vehicle: 'RTW 72' }), {
    at: now - 90 * MINUTE,
  });
  await expectShown('Krankenhausplätze', /Klinik 0.*−1überbelegt.*Klinik 1/);
  await strike(late);
  await expectShown('Krankenhausplätze', /^(?!.*überbelegt)/);
  await enter(reportFull.with({ hospitalId, full: true }));
  await expectShown('Krankenhausplätze', 'VOLL');
  await enter(
    restateHospital.with({ hospitalId, name: 'Förde', red: 9, yellow: 9, green: 9, minutes: 7 }),
  );
  await expectShown('Transporte', /Förde PA West · RTW 71/);
  await rename('PA West', 'PA Wald', 'patientenablage');
  await expectShown('Transporte', /Förde PA Wald · RTW 71/);
  await strike(departure);
  await expectShown('Transporte', /^(?!.*RTW 71)/);

  await crew.show('F4', 'Rettungsmittel');
  const [goal] = /Klinik \d+/.exec(await crew.panel('Unterwegs').innerText());
  await enter(
    restateHospital.with({
      hospitalId: hospital(goal),
      name: 'Heide',
      red: 2,
      yellow: 3,
      green: 5,
    }),
  );
  await expectShown('Unterwegs', /Heide/);

  await crew.show('F3', 'Patienten');
  const patientId = patient('SE 300');
  const triage = await enter(
    updatePatient.with({ patientId, triage: { category: 'blue', physician: true } }),
  );
  await expectShown('Patienten', /SE 300BLAU/);
  await strike(triage);
  await expectShown('Patienten', /SE 300GRÜN/);
  await enter(updatePatient.with({ patientId, identity: { name: 'Neumann' } }));
  await expectShown('Patienten', /SE 300GRÜN Vorsichtung Neumann/);
  await page.clock.setFixedTime(now + 40 * MINUTE);
  await expectShown('Patienten', /SE 300GRÜN Vorsichtung nachsichten/);

  await page.keyboard.press('F2');
  await page.clock.setFixedTime(now + 41 * MINUTE);
  const count = await enter(
    reportCount.with({ sectionId: section('PA Ost'), counts: { yellow: 77 } }),
    { at: now - MINUTE },
  );
  await expect(page.getByLabel('PA Ost GELB')).toHaveValue('77');
  await expectShown('Lagetabelle', /PA Ostfällig · 42 min/);
  await page.clock.setFixedTime(now + 42 * MINUTE);
  await expectShown('Lagetabelle', /PA Ostfällig · 43 min/);
  await strike(count);
  await expect(page.getByLabel('PA Ost GELB')).toHaveValue('10');
  await expectShown('Einsatztagebuch', /gestrichen/i);
});

test('a new first in the queue shows although the list was nudged, and a search starts at its first hit', async ({
  page,
  crew,
  incident,
}) => {
  const topOf = (panel) => panel.locator('[data-long]').evaluate((list) => list.scrollTop);
  await crew.show('F4', 'Disposition');
  const queue = crew.panel('Transportfolge');
  await scroll(queue, 3);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const triage = { category: 'red', priority: true, physician: true };
  await incident.enter(
    registerPatient.with({ card: 'HH 1', sectionId: incident.section('PA 1'), triage }),
    { at: Date.now() - 241 * MINUTE },
  );
  await expect(queue.getByRole('row').nth(1)).toContainText('HH 1');
  expect(await topOf(queue)).toBeLessThanOrEqual(3);

  await crew.show('F3', 'Patienten');
  const list = crew.panel('Patienten');
  await scroll(list, 4000);
  await list.getByLabel('Suche (Strg+F)').fill('SE 1');
  await expect(list.getByRole('table')).toHaveAttribute('aria-rowcount', '112');
  expect(await topOf(list)).toBe(0);
});

test('the Einsatztagebuch is walked without a gap past its first rows, and the End key reaches its first line', async ({
  page,
  crew,
  incident,
}) => {
  await page.keyboard.press('F3');
  const log = crew.panel('Einsatztagebuch');
  await page.getByLabel('Filter').selectOption({ label: 'Alle Zeilen einzeln' });
  const rows = log.getByRole('listitem');
  const count = Number(await rows.first().getAttribute('aria-setsize'));
  expect(count).toBeGreaterThan(500);

  await log.locator('[data-long]').press('End');
  await expect(log.locator(`[aria-posinset="${count}"]`)).toBeInViewport();
  await scroll(log, 0);
  await incident.enter(writeEntry.with({ text: 'Ganz oben' }));
  await expect(log.getByText('Ganz oben')).toBeInViewport();

  const seen = new Set();
  await expect(async () => {
    const places = await rows.evaluateAll((all) => all.map(({ ariaPosInSet }) => ariaPosInSet));
    for (const place of places) seen.add(Number(place));
    await log.locator('[data-long]').evaluate(async (box) => {
      box.scrollBy(0, box.clientHeight);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
    expect(seen).toContain(350);
  }).toPass({ intervals: [0] });
  expect(seen.size).toBe(Math.max(...seen));
});
