import { expect } from '@playwright/test';
import { crewAt } from './crew';

/** Another browser, with storage of its own. */
export async function device(browser, options = {}) {
  const context = await browser.newContext({ ignoreHTTPSErrors: true, ...options });
  const page = await context.newPage();
  return { page, ...crewAt(page), [Symbol.asyncDispose]: () => context.close() };
}

export async function signIn(seat, address, code, name, { writes = true } = {}) {
  await seat.page.goto(`https://${address}/#code=${code}`);
  await seat.page.getByLabel('Ihr Name').fill(name);
  await seat.click('Anmelden');
  await expect(seat.page.getByRole('button', { name: 'Anmelden' })).toHaveCount(0);
  if (writes) await seat.saved();
}
