import { expect } from '@playwright/test';
import { nextFullQuarter } from '../../../shared/base/time/durations';
import { formSection } from '../../../shared/scene/sections/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';
import { mixedIncident } from '../../support/mixed-incident';

test('F7 leads to the row that is due, and letters to any other without touching a figure', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  // A full quarter hour in the middle would make every row due again.
  const untilPoll = nextFullQuarter(Date.now()) - Date.now();
  if (untilPoll < 45_000) await page.waitForTimeout(untilPoll);
  await crew.start(station);
  await crew.enter('F7', 9);
  for (const name of ['PA Nord', 'PA Süd', 'Wagen 3']) await crew.enter('Control+b', name);
  await expect(page.getByLabel('Wagen 3 ROT')).toBeVisible();
  await crew.enter('F7', 1);
  await expect(page.getByLabel('PA Nord ROT')).toHaveValue('1');
  await expect(crew.totals()).toContainText('10 Patienten');
  await keyboard.press('F7');
  await expect(page.getByLabel('PA Süd ROT')).toBeFocused();

  await crew.type('wagen 3', 2, 4);
  await expect(page.getByLabel('Wagen 3 ROT')).toHaveValue('2');
  await expect(page.getByLabel('Wagen 3 GELB')).toHaveValue('4');
  await crew.enter('F7', 'sch7');
  await expect(page.getByLabel('Schadengebiet ROT')).toHaveValue('7');
  await expect(crew.totals()).toContainText('14 Patienten');

  await test.step('letters that name no single row report nothing, and the draft stays', async () => {
    await crew.enter('F7', 5, 'pa3', 4);
    await expect(crew.panel('Lagetabelle').getByRole('status')).toContainText('Kein Abschnitt');
    await keyboard.press('Escape');
    await expect(page.getByLabel('PA Süd GELB')).toBeFocused();
    await expect(page.getByLabel('PA Süd GELB')).toHaveValue('0');
    await expect(page.getByLabel('PA Süd ROT')).toHaveValue('5');
    await expect(crew.totals()).toContainText('14 Patienten');
  });

  await page.getByLabel('PA Süd Spezialbetten').pressSequentially('1 Neuro');
  await expect(page.getByLabel('PA Süd Spezialbetten')).toHaveValue('1 Neuro');
});

test('ten sections leave the Leitung its whole table, and Kommunikation six lines of the log', async ({
  page,
  station,
  crew,
}) => {
  const { keyboard } = page;
  const key = await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  for (const name of ['PA West', 'PA Brücke'])
    await station.submit(key, formSection.with({ name, kind: 'patientenablage' }));
  await expect(page.getByLabel('PA Brücke ROT')).toBeVisible();
  const rows = crew.panel('Lagetabelle').getByRole('row');
  await keyboard.press('F1');
  await expect(rows.first()).toBeInViewport({ ratio: 0.99 });
  await expect(rows.last()).toBeInViewport({ ratio: 0.99 });
  await keyboard.press('F2');
  await expect(rows.last()).toBeInViewport({ ratio: 0.99 });
  await expect(crew.panel('Einsatztagebuch').getByRole('listitem').nth(5)).toBeInViewport({
    ratio: 0.99,
  });

  await test.step('a folded form keeps its draft, and says so', async () => {
    await keyboard.press('Control+b');
    await keyboard.type('BHP Ha');
    await keyboard.press('Control+m');
    await expect(crew.form('Abschnitt bilden')).toHaveCount(0);
    await page.getByLabel('Nachforderungen').fill('2 RTH');
    await keyboard.press('Escape');
    await expect(page.getByLabel('Nachforderungen')).toHaveCount(0);
    await page.getByRole('button', { name: 'Abschnitt bilden Entwurf' }).click();
    await expect(page.getByLabel('Neuer Abschnitt')).toHaveValue('BHP Ha');
    await crew.click('Entwurf', crew.panel('Lagemeldung'));
    await expect(page.getByLabel('Nachforderungen')).toHaveValue('2 RTH');
    await crew.click('Abgesetzt');
    await expect(page.getByLabel('Nachforderungen')).toHaveCount(0);
  });
});

test('on a later day a line’s date stands whole above its time, in the narrow log too', async ({
  page,
  station,
  crew,
}) => {
  await writeIncident(station.fileOf('lang'), mixedIncident(20));
  await page.goto(`${station.address}#/einsatz/lang`);
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'Kommunikation' }).click();
  const time = crew.panel('Einsatztagebuch').getByRole('listitem').first().locator('b').first();
  await expect(time).toHaveText(/\d\d\.\d\d\..* \d\d:\d\d/);
  const lines = await time.evaluate((box) => {
    const range = document.createRange();
    range.selectNodeContents(box);
    return new Set([...range.getClientRects()].map(({ top }) => top)).size;
  });
  expect(lines).toBe(2);
});

test('what is typed replaces a cell whose figure another seat has just changed', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station);
  await page.keyboard.press('F7');
  const cell = page.getByLabel('Schadengebiet ROT');
  await expect(cell).toBeFocused();
  await crew.learns(station, key, reportCount.with({ sectionId: 'scene', counts: { red: 1 } }));
  await expect(cell).toHaveValue('1');
  await page.keyboard.type('23');
  await expect(cell).toHaveValue('23');
});
