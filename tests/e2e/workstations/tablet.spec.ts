import { expect } from '@playwright/test';
import { test } from '../../support/crew';

test.use({ hasTouch: true, isMobile: true });

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 820, height: 1180 },
]) {
  test(`a tablet ${viewport.width} wide has room for a message, and reminders clear of it`, async ({
    page,
    station,
    crew,
  }) => {
    await page.setViewportSize(viewport);
    await crew.start(station, 'Fertig ansehen: Reisebus gegen PKW');
    const text = await page.getByLabel('Text', { exact: true }).boundingBox();
    const reminder = await page.getByRole('button', { name: 'Lagemeldung fällig' }).boundingBox();
    const tab = await page.getByRole('tab', { name: 'Lage', exact: true }).boundingBox();
    const middleOf = ({ y, height }) => y + height / 2;

    expect(text.width).toBeGreaterThan(0.45 * viewport.width);
    expect(Math.abs(middleOf(reminder) - middleOf(tab))).toBeLessThan(3);
  });
}
