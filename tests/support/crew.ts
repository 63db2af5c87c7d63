import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { scratchFolder, serve } from './processes';

/** What a crew member does, in the words of the interface. */
export function crewAt(page) {
  const { keyboard } = page;
  const saved = () =>
    expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText(/^\s*Gespeichert/);
  const broadcasts = [];
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => broadcasts.push(String(payload).slice(0, 300))),
  );
  const crew = {
    saved,
    panel: (name) => page.getByRole('region', { name, exact: true }),
    form: (name) => page.getByRole('form', { name, exact: true }),
    totals: () => page.getByRole('group', { name: 'Summen' }),
    click: (name, within = page) => within.getByRole('button', { name, exact: true }).click(),
    /** Types into field after field with Tab between them, then presses Enter. */
    async type(...fields) {
      for (const [index, text] of fields.entries()) {
        if (index > 0) await keyboard.press('Tab');
        await keyboard.type(String(text));
      }
      await keyboard.press('Enter');
    },
    /** Jumps to a form by its key, fills it in and waits until it is saved. */
    async enter(key, ...fields) {
      await keyboard.press(key);
      await crew.type(...fields);
      await saved();
    },
    /** Another seat enters this, and the page has it. Keys at a robot's pace would overtake it. */
    async learns(station, key, command) {
      const id = randomUUID();
      expect(await station.submit(key, command, { id })).toMatchObject({ status: 'saved' });
      await expect.poll(() => broadcasts.some((text) => text.includes(id))).toBe(true);
    },
    async show(key, screen) {
      await keyboard.press(key);
      await page.getByRole('tab', { name: screen, exact: true }).click();
    },
    async menu(item) {
      await crew.click('Menü');
      await page.getByRole('menuitem', { name: item }).click();
    },
    async start(station, button = 'Neuer Einsatz') {
      await page.goto(`${station.address}#/start`);
      await page.getByLabel('Ihr Name').fill('Doku 1');
      await crew.click(button);
      await saved();
      return decodeURIComponent(page.url().split('/').at(-1));
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return readFile(await download.path());
    },
  };
  return crew;
}

/** Every test gets its own station, and fails on any script error or request that leaves it. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern
  folder: async ({}, use) => {
    using folder = scratchFolder();
    await use(folder);
  },
  station: async ({ folder }, use) => {
    await using station = await serve(folder.path);
    await use(station);
  },
  crew: async ({ page, station }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== station.origin) faults.push(request.url());
    });
    await use(crewAt(page));
    expect(faults).toEqual([]);
  },
});
