import { copyFileSync } from 'node:fs';
import { test } from '../support/crew';
import { compare, report } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs, entries, keystrokes } from './seat';

test('typing while the final report is made, 5,000 events', async ({ page, station, crew }) => {
  copyFileSync(await largeIncidentFile({ events: 5000 }), station.fileOf('bench'));
  await enterAs({ page, station, crew }, 'bench');
  await page.keyboard.press('F3');
  report('Key to painted letter, idle', await keystrokes(page, 100));

  for (const [what, measure] of [
    ['Key to painted letter', (goOn) => keystrokes(page, 1000, goOn)],
    ['Enter to painted entry', (goOn) => entries(page, 'pdf', 1000, goOn)],
  ]) {
    let rendering = true;
    const started = performance.now();
    const pdf = station
      .request('GET', '/api/incidents/bench/documents/abschlussbericht')
      .finally(() => (rendering = false));
    report(`${what}, while the final report is made`, await measure(() => rendering), 100);
    console.log(
      `  the report took ${((performance.now() - started) / 1000).toFixed(1)} s, status ${(await pdf).status}`,
    );
  }
});

test('Enter to painted entry as the record grows', async ({ page, station, crew }) => {
  const baselines = {};
  for (const events of [500, 5000, 50_000]) {
    copyFileSync(await largeIncidentFile({ events }), station.fileOf(`bench-${events}`));
    if (events === 500) await enterAs({ page, station, crew }, `bench-${events}`);
    else await page.goto(`${station.address}#/einsatz/bench-${events}`);
    await crew.saved();
    for (const [key, screen] of [
      ['F2', 'Kommunikation'],
      ['F3', 'Dokumentation'],
    ]) {
      await page.keyboard.press(key);
      const samples = await entries(page, `${events} ${key}`, 100);
      const what = `Enter to painted entry, ${events} events, ${screen}`;
      report(what, samples, 100);
      if (baselines[key]) compare(what, samples, baselines[key], 1.5);
      baselines[key] ??= samples;
    }
  }
});
