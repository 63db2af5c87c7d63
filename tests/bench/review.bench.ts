import { copyFileSync } from 'node:fs';
import { test } from '../support/crew';
import { report } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs } from './seat';

/** From the key to the end of the frame that shows the next minute. */
async function step(page) {
  await page.evaluate(() => {
    const bar = document.querySelector('[aria-label="Rückblick"] b');
    const before = bar.textContent;
    window.measured = new Promise((resolve) => {
      const watch = ({ timeStamp }) => {
        const check = () =>
          bar.textContent === before
            ? requestAnimationFrame(check)
            : setTimeout(() => resolve(performance.now() - timeStamp));
        requestAnimationFrame(check);
      };
      addEventListener('keydown', watch, { once: true, capture: true });
    });
  });
  await page.keyboard.press('ArrowLeft');
  return page.evaluate(() => window.measured);
}

for (const events of [100, 5000]) {
  test(`a step of the slider, ${events} events`, async ({ page, station, crew }) => {
    copyFileSync(await largeIncidentFile({ events }), station.fileOf('bench'));
    await enterAs({ page, station, crew }, 'bench');
    await crew.click('Rückblick');
    for (const [key, screen] of [
      ['F1', 'Leitung'],
      ['F3', 'Dokumentation'],
      ['F4', 'Transportorganisation'],
    ]) {
      await page.keyboard.press(key);
      await page.getByLabel('Minute', { exact: true }).press('End');
      const samples = [];
      for (let n = 0; n < 40; n++) samples.push(await step(page));
      report(
        `A step of the slider, ${events} events, ${screen}`,
        samples,
        events === 5000 ? 200 : undefined,
      );
    }
  });
}
