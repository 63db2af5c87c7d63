import { expect } from '@playwright/test';
import { readIncident } from '../../../main/storage/read-incident';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { test } from '../../support/crew';
import { writeIncident } from '../../support/incident-file';

const SMALL = 'Fertig ansehen: Reisebus gegen PKW';

test('the wall follows the incident, names nobody, and says when it is cut off', async ({
  page,
  station,
  crew,
}) => {
  const key = await crew.start(station, SMALL);
  const [wall] = await Promise.all([page.waitForEvent('popup'), crew.menu('Wandanzeige öffnen')]);
  await expect(wall.getByRole('group', { name: 'Summen' })).toContainText('10 Patienten');
  for (const name of ['Abschnitte', 'Freie Betten', 'Rettungsmittel', 'Verlauf', 'Lagekarte'])
    await expect(wall.getByRole('region', { name })).toBeInViewport({ ratio: 0.99 });

  const sectionId = [...readIncident(station.fileOf(key)).state.sections.keys()].at(-1);
  await station.submit(
    key,
    registerPatient.with({
      card: 'SE 77',
      sectionId,
      triage: { category: 'red' },
      identity: { name: 'Mustermann' },
    }),
  );
  await crew.enter('F7', 'schad', 4);
  await expect(wall.getByRole('group', { name: 'Summen' })).toContainText('15 Patienten');
  await expect(wall.locator('body')).not.toContainText(/Mustermann|SE 77/);
  await station.stop();
  await expect(wall.getByRole('alert')).toContainText('KEINE VERBINDUNG');
});

test('the wall’s map shows each section’s counts, and no count covers another', async ({
  page,
  station,
  crew,
}) => {
  await crew.start(station, 'Fertig ansehen: Zugunglück mit 150 Patienten');
  const [wall] = await Promise.all([page.waitForEvent('popup'), crew.menu('Wandanzeige öffnen')]);
  const map = wall.getByRole('region', { name: 'Lagekarte' });
  await expect(map.locator('[data-item*="PA Süd"] [data-category=red]')).toHaveText(/ROT \d+/);
  const boxes = [];
  for (const count of await map.locator('[data-category]').all()) {
    await expect(count).toBeInViewport({ ratio: 0.99 });
    boxes.push(await count.boundingBox());
  }
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
});

test('a section at the bottom edge of the wall’s map shows all its counts', async ({
  page,
  station,
  crew,
}) => {
  const counts = { red: 12, yellow: 23, green: 45, blue: 1, dead: 2, white: 30, priority: 3 };
  const steps = [
    ['PA Nord', 0],
    ['PA Süd', 600],
  ].flatMap(([name, y]) => [
    { min: 1, do: 'section', name, kind: 'patientenablage' },
    { min: 1, do: 'place', section: name, x: 0, y },
    { min: 2, do: 'count', section: name, ...counts },
  ]);
  await writeIncident(station.fileOf('probe'), steps);
  await page.goto(`${station.address}#/einsatz/probe`);
  await page.getByLabel('Ihr Name').fill('Doku 1');
  await page.keyboard.press('Enter');
  const [wall] = await Promise.all([page.waitForEvent('popup'), crew.menu('Wandanzeige öffnen')]);
  const shown = wall.locator('[data-item*="PA Süd"] [data-category]');
  await expect(shown).toHaveCount(7);
  for (const count of await shown.all()) await expect(count).toBeInViewport({ ratio: 0.99 });
});
