import { writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { pdfPages } from '../../support/pdf-text';

const EXERCISE = 'Fertig ansehen: Reisebus gegen PKW';

async function expectUsable(page) {
  // The dark theme differs from the light one in its colours alone.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();
  const isDark = await page.evaluate(() => document.documentElement.classList.contains('dark'));
  const { violations } = await (
    isDark ? axe.withRules(['color-contrast']) : axe.withTags(['wcag2a', 'wcag2aa'])
  ).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  const scrollsSideways = await page.evaluate(() =>
    [...document.querySelectorAll('html, main *')]
      .filter(
        (box) =>
          box.localName === 'html' ||
          (box.localName === 'div' && getComputedStyle(box).overflowX === 'auto'),
      )
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.textContent.slice(0, 60)),
  );
  expect(scrollsSideways).toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test(`every screen is marked ÜBUNG, fits 1366 pixels and passes axe (${colorScheme})`, async ({
    page,
    station,
    crew,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(station.address);
    await expect(page.getByLabel('Ihr Name')).toBeVisible();
    await expectUsable(page);
    await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
    for (const position of await page
      .getByRole('tablist', { name: 'Arbeitsplätze' })
      .getByRole('tab')
      .all()) {
      await position.click();
      const screens = await page.getByRole('tablist', { name: 'Ansichten' }).getByRole('tab').all();
      for (const screen of screens.length > 0 ? screens : [position]) {
        await screen.click();
        await expect(page.getByRole('banner')).toContainText('ÜBUNG');
        await expect(page.getByText(/wird (berechnet|erstellt)/)).toHaveCount(0);
        await expectUsable(page);
      }
    }

    for (const [open, shown] of [
      [() => crew.click('Rückblick'), 'nur zum Lesen'],
      [() => crew.menu('Tasten'), 'Vorschlag übernehmen'],
      [() => crew.menu('Sicherung …'), 'Sicherungen'],
    ]) {
      await open();
      await expect(page.getByText(shown)).toBeVisible();
      await expectUsable(page);
      await page.keyboard.press('Escape');
    }
    await page.goto(page.url().replace('einsatz', 'wand'));
    await expect(page.getByRole('region', { name: 'Freie Betten' })).toBeVisible();
    await expectUsable(page);
    await crew.start(station, 'Durchspielen: Reisebus gegen PKW');
    await expectUsable(page);
    await crew.menu('Stammdaten');
    await crew.click('Liste einlesen …');
    await page.keyboard.insertText('Klinik;ROT\nNord;1\nSüd;x');
    await expect(page.getByText('2 neu')).toBeVisible();
    await expectUsable(page);
    await page.keyboard.press('Escape');
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expectUsable(page);
    }
  });
}

test('a past quarter hour is read-only and leads back to the present', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await crew.enter('F7', 'schad', 40);
  await page.getByLabel('Viertelstunde nachschlagen').selectOption({ index: 1 });
  await expect(page.getByLabel('Schadengebiet ROT')).not.toBeEditable();
  await expect(crew.panel('Lagetabelle')).toContainText('10 Patienten insgesamt');
  await crew.click('Zur aktuellen Lage');
  await expect(crew.panel('Lagetabelle')).toContainText('50 Patienten insgesamt');
});

test('printing puts each page of the document on a sheet of its own shape', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  await page.keyboard.press('Control+p');
  await crew.click('Abschlussbericht');
  const saved = await pdfPages(await crew.download(() => crew.click('PDF speichern')));
  await page.evaluate(() => void (window.print = () => (document.title = 'gedruckt')));
  await crew.click('Drucken');
  await expect(page).toHaveTitle('gedruckt');
  const printed = await pdfPages(await page.pdf({ preferCSSPageSize: true }));
  const shapes = (pages) => pages.map(({ width, height }) => width > height);
  expect(shapes(printed)).toEqual(shapes(saved));
});

test('a saved copy opens again, and another file is refused by name', async ({
  page,
  folder,
  station,
  crew,
}) => {
  await crew.start(station, EXERCISE);
  writeFileSync(
    folder.file('Kopie.elw'),
    await crew.download(() => crew.menu('Kopie der Einsatzdatei speichern')),
  );
  writeFileSync(folder.file('Brief.elw'), 'Sehr geehrte Damen und Herren');
  await crew.menu('Zur Startseite');
  await expect(crew.panel('Bisherige Übungen')).toContainText('Reisebus gegen PKW');
  await page.locator('input[type=file]').setInputFiles(folder.file('Brief.elw'));
  await expect(page.getByRole('alert')).toHaveText('„Brief.elw“: Das ist keine ELW-Einsatzdatei.');
  await page.locator('input[type=file]').setInputFiles(folder.file('Kopie.elw'));
  await expect(crew.totals()).toContainText('10 Patienten');
});
