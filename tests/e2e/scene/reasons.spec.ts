import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';
import { named } from '../../support/named';
import { pdfText } from '../../support/pdf-text';

const STEPS = [
  { min: 0, do: 'section', name: 'PA Bus', kind: 'patientenablage' },
  { min: 0, do: 'hospital', name: 'Kiel', red: 1, yellow: 9 },
  { min: 0, do: 'hospital', name: 'Heide', green: 1 },
  { min: 1, do: 'count', section: 'PA Bus', red: 2, yellow: 6 },
  { min: 2, do: 'milestone', milestone: 'transports-started' },
];

async function open({ page, station, crew }) {
  const start = new Date(Date.now() - 30 * 60_000).toISOString();
  await writeIncident(station.fileOf('probe'), STEPS, { start });
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Transport 1');
  await page.keyboard.press('Enter');
  await crew.saved();
}

test('a departure is warned of beforehand, recorded on Enter, and its reason follows', async ({
  page,
  station,
  crew,
}) => {
  await open({ page, station, crew });
  const { keyboard } = page;
  await keyboard.press('F8');
  const form = crew.form('Abfahrt erfassen');
  const place = await crew.panel('Betten zuteilen').boundingBox();
  await form.getByLabel('Abschnitt').fill('PA Bus');
  await form.getByLabel('Kategorie').fill('GELB');
  await form.getByLabel('Rettungsmittel').fill('KTW 1');
  await form.getByLabel('Krankenhaus').fill('Heide');
  await expect(form.getByText('die Begründung kann folgen')).toBeInViewport({ ratio: 0.99 });
  expect(await crew.panel('Betten zuteilen').boundingBox()).toEqual(place);
  await form.getByLabel('Rettungsmittel').clear();
  await form.getByLabel('Krankenhaus').fill('Kiel');
  await expect(form.getByRole('status')).toContainText('ist dringender und wartet noch');
  expect(await crew.panel('Betten zuteilen').boundingBox()).toEqual(place);
  await keyboard.press('Enter');
  for (let more = 0; more < 2; more++) await crew.enter('F8', 'bus', 'gelb', 'kiel');
  await expect(crew.totals()).toContainText('3 abtransp');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await test.step('one reason serves all that are ticked', async () => {
    await crew.click('3 Begründungen fehlen');
    await page.getByRole('checkbox').last().uncheck();
    await page.getByLabel('Grund', { exact: true }).fill('ROT noch eingeklemmt');
    await keyboard.press('Enter');
    await expect(page.getByRole('checkbox')).toHaveCount(1);
    await keyboard.press('Escape');
    const rows = crew.panel('Transporte').getByRole('listitem');
    await expect(rows).toHaveText([/Begründung fehlt/, /Grund: ROT noch/, /Grund: ROT noch/]);
    await crew.click('Begründung fehlt', rows.first());
    await expect(page.getByLabel('Grund, wie zuletzt')).toBeFocused();
    await keyboard.press('Enter');
    await expect(rows.first()).toContainText('Grund: ROT noch eingeklemmt');
  });

  await test.step('a standing decision costs a key and Enter', async () => {
    await crew.enter('F8', 'bus', 'gelb', 'kiel');
    await expect(page.getByRole('button', { name: '1 Begründung fehlt' })).toBeVisible();
    await crew.enter('Control+j');
    await expect(page.getByRole('button', { name: /Begründung/ })).toHaveCount(0);
    await expect(form.getByLabel('Abschnitt')).toBeFocused();
  });

  await test.step('a redirect needs a reason of its own, which the closing asks for', async () => {
    await crew.click('Umleiten', crew.panel('Transporte').getByRole('listitem').first());
    await keyboard.type('hei');
    await expect(page.getByRole('dialog')).toContainText('Heide hat kein freies Bett GELB');
    const list = await page.getByRole('listbox').boundingBox();
    const warning = await page.getByRole('dialog').getByRole('status').boundingBox();
    expect(warning.y).toBeGreaterThanOrEqual(list.y + list.height);
    await keyboard.press('Enter');
    await page.getByRole('tab', { name: 'Abschluss' }).click();
    await crew.click('Begründen', crew.panel('Noch offen'));
    await expect(page.getByLabel('Grund', { exact: true })).toBeEmpty();
    await crew.type('Zusage des Oberarztes');
    await expect(crew.panel('Noch offen')).not.toContainText('Begründung');
  });

  for (const name of ['krankenhausplaetze', 'einsatztagebuch']) {
    const pdf = await station.request('GET', `/api/incidents/probe/documents/${name}`);
    const text = await pdfText(new Uint8Array(await pdf.arrayBuffer()));
    expect(text).toMatch(/Begründung:\s+Zusage\s+des\s+Oberarztes/);
    expect(text).not.toMatch(/Begründung\s+fehlt/);
  }
});

test('a departure whose bed was taken on its way to the station is recorded all the same', async ({
  page,
  station,
  crew,
}) => {
  await open({ page, station, crew });
  const { state } = readIncident(station.fileOf('probe'));
  const departure = recordDeparture.with({
    sectionId: named(state.sections, 'PA Bus'),
    hospitalId: named(state.hospitals, 'Kiel'),
    category: 'red',
  });
  await page.route('**/commands', async (route) => {
    await station.submit('probe', departure);
    await route.continue();
  });
  await crew.enter('F8', 'bus', 'rot', 'kiel');
  await expect(crew.totals()).toContainText('2 abtransp');
  await expect(page.getByRole('button', { name: '1 Begründung fehlt' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);

  // A program that does not say that a reason follows is still asked for one.
  expect(await station.submit('probe', departure)).toMatchObject({
    status: 'needs-reason',
    warnings: [{ code: 'no-bed' }],
  });
  await expect(crew.totals()).toContainText('2 abtransp');
});
