import { expect } from '@playwright/test';
import { test } from '../../support/crew';
import { device, signIn } from '../../support/devices';
import { writeIncident } from '../../support/incident-file';
import { codeFor, switchOn, wlanTo } from '../../support/lan';

const UPRIGHT_TABLET = { viewport: { width: 768, height: 1024 }, hasTouch: true };

test('without its link, the Ladezone is warned before it gives the last bed a second time', async ({
  browser,
  station,
}) => {
  await writeIncident(station.fileOf('nacht'), [
    { min: 0, do: 'section', name: 'PA Nord', kind: 'patientenablage' },
    { min: 0, do: 'section', name: 'Ladezone', kind: 'ladezone' },
    { min: 0, do: 'count', section: 'PA Nord', red: 3 },
    { min: 0, do: 'hospital', name: 'Kiel', red: 1 },
  ]);
  using wlan = await wlanTo(await switchOn(station));
  await using tablet = await device(browser, UPRIGHT_TABLET);
  const code = await codeFor(station, 'nacht', { role: 'loading-zone' });
  await signIn(tablet, wlan.address, code, 'Ladezone 1');
  const { page } = tablet;
  const top = async (name) => (await tablet.panel(name).boundingBox()).y;
  expect(await top('Transportfolge')).toBeLessThan(await top('Transporte'));

  wlan.cut();
  await expect(page.getByRole('status', { name: 'Speicherstand' })).toHaveText('Getrennt');
  const warnings = page.getByRole('status', { name: 'Warnungen' });
  async function choose() {
    await tablet.panel('Transportfolge').getByText('3 ohne Karte').click();
    await page.getByRole('combobox', { name: 'Krankenhaus' }).fill('Kiel');
    await page.keyboard.press('Tab');
  }
  await choose();
  await expect(warnings).toContainText('Wird trotzdem erfasst');
  await expect(warnings).not.toContainText('kein freies Bett');
  await tablet.click('Abgefahren');
  await choose();
  await expect(warnings).toContainText('Kiel hat kein freies Bett ROT mehr');
});
