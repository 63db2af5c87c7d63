import { test } from '../support/crew';
import { times, writeIncident } from '../support/incident-file';
import { report, timeUntilShown } from './figures';
import { enterAs, entries } from './seat';

const CATEGORIES = ['red', 'yellow', 'green'];

/** 10 sections, 30 hospitals, 150 departures; the rest are messages and counts, over four hours. */
function largeIncident(events) {
  const steps = [
    ...times(10, (n) => ({ do: 'section', name: `PA ${n}`, kind: 'patientenablage' })),
    ...times(30, (n) => ({
      do: 'hospital',
      name: `Klinik ${n}`,
      red: 5,
      yellow: 5,
      green: 5,
      minutes: 10 + n,
    })),
    ...times(events - 42, (n) => {
      const section = `PA ${n % 10}`;
      if (n % 33 === 0)
        return {
          do: 'depart',
          section,
          category: CATEGORIES[(n / 33) % 3],
          hospital: `Klinik ${Math.floor(n / 99) % 30}`,
          reason: 'LNA',
        };
      if (n % 7 === 0) return { do: 'count', section, red: n % 5, yellow: 4, green: 8 };
      return {
        do: 'log',
        from: section,
        to: 'ELW',
        text: `Meldung ${n}: Lage unverändert, zwei Tragen und Decken werden gebraucht.`,
      };
    }),
  ];
  return steps.map((step, index) => ({ ...step, min: (index * 240) / steps.length }));
}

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
