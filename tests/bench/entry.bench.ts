import { test } from '../support/crew';
import { writeIncident } from '../support/incident-file';
import { report, timeUntilShown } from './figures';
import { largeIncident } from './large-incident';
import { enterAs, entries } from './seat';

async function open({ page, station, crew }, steps) {
  await writeIncident(station.fileOf('bench'), steps, {
    start: new Date(Date.now() - 241 * 60_000).toISOString(),
  });
  await enterAs({ page, station, crew }, 'bench');
}

async function keystrokes(page, count, goOn = () => true) {
  const samples = [];
  for (let n = 0; n < count && goOn(); n++) {
    const typed = n % 2 ? 'a' : 'b';
    samples.push(await timeUntilShown(page, typed, { typed }));
    await page.waitForTimeout(50);
  }
  await page.getByLabel('Text', { exact: true }).clear();
  return samples;
}

test('baseline: an empty incident', async ({ page, station, crew }) => {
  await open({ page, station, crew }, []);
  await page.keyboard.press('F3');
  report('Enter to painted entry, empty incident, Dokumentation', await entries(page, 'leer', 100));
});

test('5,000 events', async ({ page, station, crew }) => {
  await open({ page, station, crew }, largeIncident(5000));
  for (const [key, screen] of [
    ['F2', 'Kommunikation'],
    ['F3', 'Dokumentation'],
  ]) {
    await page.keyboard.press(key);
    report(`Enter to painted entry, 5,000 events, ${screen}`, await entries(page, key, 100), 100);
  }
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
