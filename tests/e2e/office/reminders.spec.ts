import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';

// All names are invented.
const NEGLECTED = [
  { do: 'section', name: 'PA', kind: 'patientenablage' },
  { do: 'section', name: 'Landestelle', kind: 'hubschrauberlandestelle' },
  { do: 'count', section: 'PA', red: 4, yellow: 9, green: 20 },
  { do: 'patient', card: 'SE 1', section: 'PA', category: 'yellow' },
  { do: 'identify', card: 'SE 1', name: 'Maier, Karl' },
  { do: 'inquiry', name: 'Karl Maier' },
  { do: 'vehicles', section: 'Landestelle', rth: 2 },
  { do: 'cbrn', hazardNumber: '268' },
  { do: 'log', kind: 'order', from: 'ELW', to: 'PA', text: 'Zelt aufbauen' },
];

test('the head stays one line however much is due, and the rest is one click away', async ({
  page,
  station,
  crew,
}) => {
  const start = new Date(Date.now() - 40 * 60_000).toISOString();
  const steps = NEGLECTED.map((step) => ({ min: 1, ...step }));
  await writeIncident(station.fileOf('probe'), steps, { start });
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  await crew.saved();
  const more = page.getByRole('button', { name: /weitere Erinnerung/ });
  const top = async () => (await page.getByRole('main').boundingBox()).y;

  await page.setViewportSize({ width: 2560, height: 768 });
  await expect(more).toBeHidden();
  const roomy = await top();
  await page.setViewportSize({ width: 1366, height: 768 });
  await more.click();
  await page.getByRole('menuitem', { name: '1 Auftrag überfällig' }).click();
  await expect(page.getByRole('tab', { name: 'Tagebuch', selected: true })).toBeVisible();
  expect(await top()).toBe(roomy);
});
