import { copyFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readIncident } from '../../main/storage/read-incident';
import { registerPatient } from '../../shared/scene/patients/commands';
import { test } from '../support/crew';
import { device, signIn } from '../support/devices';
import { codeFor, switchOn } from '../support/lan';
import { named } from '../support/named';
import { compare, timeUntilPainted } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs } from './seat';

const SIZES = [150, 1500];
/** The first round warms up, and is not counted. */
const ROUNDS = 16;
const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true };

async function incidentOf(station, patients) {
  const key = `bench-${patients}`;
  copyFileSync(await largeIncidentFile({ patients }), station.fileOf(key));
  const sectionId = named(readIncident(station.fileOf(key)).state.sections, 'PA 1');
  let cards = 0;
  const register = () =>
    station.submit(
      key,
      registerPatient.with({ card: `HH ${++cards}`, sectionId, triage: { category: 'yellow' } }),
    );
  return { key, sectionId, register };
}

/** Gives a function that waits until the page has asked the station nothing for a moment. */
function quietOf(page) {
  const open = new Set();
  page.on('request', (request) => request.resourceType() === 'fetch' && open.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => open.delete(request));
  return async () => {
    do await page.waitForTimeout(60);
    while (open.size > 0);
  };
}

async function switchTo(page, tab) {
  const { x, y, width, height } = await tab.boundingBox();
  const text = await tab.textContent();
  return timeUntilPainted(page, { event: 'click', selector: '[aria-selected=true]', text }, () =>
    page.mouse.click(x + width / 2, y + height / 2),
  );
}

/** Has the sizes take turns at `round`, which notes times by name, and compares them. */
async function compareSizes(seats, round) {
  const samples = seats.map(() => ({}));
  for (let number = 0; number < ROUNDS; number++) {
    for (const [index, seat] of seats.entries())
      await round(seat, (name, time) => number > 0 && (samples[index][name] ??= []).push(time));
  }
  const [small, large] = samples;
  for (const name of Object.keys(large))
    compare(`${name}, 1,500 patients against 150`, large[name], small[name], 1.3);
}

// A card is registered before each round, so no screen finds its figures ready from the last visit.
test('switching to each screen', async ({ browser, station }) => {
  const seats = [];
  for (const patients of SIZES) {
    const incident = await incidentOf(station, patients);
    const seat = await device(browser);
    await enterAs({ page: seat.page, station, crew: seat }, incident.key);
    // A preview arrives long after its screen, and would be made beside the next ones.
    await seat.page.route('**/documents/*', (route) => route.abort());
    await seat.page.getByRole('tab', { name: 'Abschluss' }).click();
    seats.push({ ...incident, ...seat, quiet: quietOf(seat.page) });
  }
  await compareSizes(seats, async ({ page, register, quiet }, note) => {
    const tabsOf = (name) => page.locator(`[aria-label=${name}] [role=tab]`).all();
    await register();
    for (const position of await tabsOf('Arbeitsplätze')) {
      await quiet();
      const time = await switchTo(page, position);
      const [first = position, ...others] = await tabsOf('Ansichten');
      note(`Switching to ${await first.textContent()}`, time);
      for (const screen of others) {
        await quiet();
        note(`Switching to ${await screen.textContent()}`, await switchTo(page, screen));
      }
    }
  });
});

test('switching on a section’s tablet', async ({ browser, station }) => {
  const address = await switchOn(station);
  const seats = [];
  for (const patients of SIZES) {
    const { key, sectionId, register } = await incidentOf(station, patients);
    const seat = await device(browser, TABLET);
    await signIn(seat, address, await codeFor(station, key, { role: 'section', sectionId }), 'PA');
    seats.push({ register, page: seat.page });
  }
  await compareSizes(seats, async ({ page, register }, note) => {
    await register();
    for (const name of ['Patienten', 'Meldung', 'Checkliste', 'Stand']) {
      await page.waitForTimeout(100);
      note(`Tablet, switching to ${name}`, await switchTo(page, page.getByRole('tab', { name })));
    }
  });
});

// The wall has one screen, so this times what changes it: from a card's arrival to the new total.
test('a card on the wall display', async ({ browser, station }) => {
  const seats = [];
  for (const patients of SIZES) {
    const { key, register } = await incidentOf(station, patients);
    const { page, totals } = await device(browser);
    await page.addInitScript(() => {
      window.WebSocket = class extends WebSocket {
        constructor(...given) {
          super(...given);
          this.addEventListener('message', ({ data }) => {
            if (data.includes('patient-')) dispatchEvent(new Event('card'));
          });
        }
      };
    });
    await page.goto(`${station.address}#/wand/${key}`);
    await expect(totals()).toContainText('Patienten');
    seats.push({ page, totals, register });
  }
  await compareSizes(seats, async ({ page, totals, register }, note) => {
    for (let n = 0; n < 3; n++) {
      await page.waitForTimeout(200);
      const text = `${parseInt(await totals().textContent()) + 1} Patienten`;
      const wanted = { event: 'card', selector: '[aria-label=Summen]', text };
      note('A card on the wall display', await timeUntilPainted(page, wanted, register));
    }
  });
});
