import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';
import { pdfPages } from '../../support/pdf-text';

const SECTIONS = [
  { min: 0, do: 'section', name: 'PA Bus', kind: 'patientenablage' },
  { min: 0, do: 'section', name: 'BHP', kind: 'behandlungsplatz' },
  { min: 0, do: 'hospital', name: 'Uniklinik', red: 5, minutes: 20 },
];

async function open({ page, station, crew }, steps) {
  const start = new Date(Date.now() - 30 * 60_000).toISOString();
  await writeIncident(station.fileOf('probe'), [...SECTIONS, ...steps], { start });
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Funk 1');
  await page.keyboard.press('Enter');
  await crew.saved();
}

test('a doubt takes no focus, is answered by keyboard, and comes back when the answer is struck', async ({
  page,
  station,
  crew,
}) => {
  await open({ page, station, crew }, [{ min: 5, do: 'count', section: 'PA Bus', red: 3 }]);
  await page.keyboard.press('F7');
  await crew.type('bhp', 3);
  const chip = page.getByRole('button', { name: /1 Rückfrage/ });
  await expect(chip).toBeVisible();
  await expect(crew.panel('Lagetabelle')).toContainText('Zählen sie doppelt?');
  await expect(crew.panel('Lagetabelle').locator('input:focus')).toHaveCount(1);
  await expect(crew.totals()).toHaveText(/^6 Patienten/);

  await page.keyboard.press('Control+o');
  await expect(page.getByRole('dialog')).toContainText('3 ROT aus PA Bus verlegt');
  await page.keyboard.press('1');
  await expect(crew.totals()).toHaveText(/^3 Patienten/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(chip).toHaveCount(0);

  await page.keyboard.press('F3');
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Antwort: 3 ROT' })
    .getByRole('button', { name: /streichen/ })
    .click();
  await crew.type('Es waren doch andere');
  await expect(chip).toBeVisible();
  const report = await station.request('GET', '/api/incidents/probe/documents/abschlussbericht');
  const [signed] = await pdfPages(new Uint8Array(await report.arrayBuffer()));
  expect(signed.text).toMatch(/unter Vorbehalt.*Zählen sie doppelt/s);
});

test('those who left unreported are recorded from the doubt, before the count', async ({
  page,
  station,
  crew,
}) => {
  await open({ page, station, crew }, [
    { min: 5, do: 'count', section: 'PA Bus', red: 3 },
    { min: 15, do: 'count', section: 'PA Bus', red: 1 },
  ]);
  await page.keyboard.press('Control+o');
  await expect(page.getByRole('dialog')).toContainText('2 ROT weniger');
  await page.keyboard.press('1');
  await expect(page.getByLabel('Krankenhaus', { exact: true })).toBeFocused();
  await crew.type('uni');
  await expect(crew.totals()).toHaveText(/^3 Patienten.*ROT 1.*2 abtransp/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('one key gives GELB the spare ROT beds, and a Kinderklinik is confirmed by a person', async ({
  page,
  station,
  crew,
}) => {
  await open({ page, station, crew }, [
    { min: 1, do: 'hospital', name: 'Kinderklinik', green: 2, minutes: 5 },
    { min: 5, do: 'count', section: 'PA Bus', yellow: 2, green: 1 },
  ]);
  await page.keyboard.press('F5');
  await expect(crew.panel('Zu entscheiden')).toContainText('2 Betten ROT in Uniklinik');
  await page.keyboard.press('Alt+1');
  await expect(crew.panel('Vorschlag')).toContainText(/Uniklinik.*Bett ROT.*übernommen/);
  await crew.click('Ja', crew.panel('Zu entscheiden'));
  await expect(crew.panel('Ohne Platz')).toContainText('Frei nur für Kinder: Kinderklinik');
  await page.keyboard.press('F8');
  await crew.type('bus', 'gelb', 'uni');
  await expect(crew.panel('Transporte')).toContainText('auf Bett ROT');
});
