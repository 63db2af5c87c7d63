import { copyFileSync } from 'node:fs';
import { test } from '../support/crew';
import { device } from '../support/devices';
import { compare, report, timeUntilPainted } from './figures';
import { largeIncidentFile } from './large-incident';
import { enterAs, entries } from './seat';

const ROUNDS = 3;
const PER_ROUND = 10;
/** A typist's breath between the last field and Enter. */
const PAUSE = 100;

/** Forms that are filled in and entered. `shown` is the row that then holds the entry. */
const KINDS = {
  count: {
    key: 'F2',
    fields: (n) => ({ '[aria-label="PA West GELB"]': String(60 + n) }),
    shown: (n) => ({ selector: '[role=listitem]', text: `Stand PA West: ${60 + n} GELB` }),
  },
  departure: {
    key: 'F8',
    fields: (n) => ({
      '[data-area=departure] [name=section]': 'PA West',
      '[data-area=departure] [name=category]': 'GELB',
      '[data-area=departure] [name=hospital]': `Klinik ${299 - n}`,
      '[data-area=departure] [name=vehicle]': `RTW ${n + 1000}`,
    }),
    shown: (n) => ({ selector: '[role=listitem]', text: `RTW ${n + 1000}` }),
  },
  registration: {
    key: 'Control+k',
    fields: (n) => ({
      '[data-area=patient] [name=card]': `HH ${n + 1000}`,
      '[data-area=patient] [name=category]': 'GELB',
      '[data-area=patient] [name=age]': '40',
    }),
    shown: (n) => ({ selector: 'td', text: `HH ${n + 1000}` }),
  },
};

async function enter(page, { fields, shown }, n) {
  for (const [selector, text] of Object.entries(fields(n))) await page.fill(selector, text);
  await page.waitForTimeout(PAUSE);
  return timeUntilPainted(page, shown(n), () => page.keyboard.press('Enter'));
}

/** Asks for `path` again and again. What it returns ends that, and gives the time of each answer. */
function keepAsking(station, path) {
  let goesOn = true;
  const times = [];
  const asking = (async () => {
    while (goesOn) {
      const started = performance.now();
      const answer = await station.request('GET', `/api/incidents/large/${path}`);
      if (!answer.ok) throw new Error(await answer.text());
      await answer.arrayBuffer();
      times.push(performance.now() - started);
    }
    return times;
  })();
  return () => {
    goesOn = false;
    return asking;
  };
}

// The two incidents take turns, so that both meet the same machine and the same work beside them.
test('Enter to painted entry, 1,500 patients', async ({ browser, page, station, crew }) => {
  copyFileSync(await largeIncidentFile({ patients: 1500 }), station.fileOf('large'));
  await enterAs({ page, station, crew }, 'large');
  await using empty = await device(browser);
  await enterAs({ page: empty.page, station, crew: empty }, await station.newIncident());
  await empty.page.keyboard.press('F2');

  let serial = 0;
  for (const [beside, path] of [
    ['idle'],
    ['beside a proposal', 'proposal'],
    ['beside the final report', 'documents/abschlussbericht'],
  ]) {
    const stop = path && keepAsking(station, path);
    const typed = [];
    const samples = { count: [], departure: [], registration: [] };
    for (let round = 0; round < ROUNDS; round++, serial += PER_ROUND) {
      typed.push(...(await entries(empty.page, serial, PER_ROUND)));
      for (const [name, kind] of Object.entries(KINDS)) {
        await page.keyboard.press(kind.key);
        for (let n = serial; n < serial + PER_ROUND; n++)
          samples[name].push(await enter(page, kind, n));
      }
    }
    report(`Enter to painted typed entry, empty incident, ${beside}`, typed);
    for (const [name, times] of Object.entries(samples)) {
      const what = `Enter to painted ${name}, 1,500 patients, ${beside}`;
      report(what, times, 100);
      compare(what, times, typed, 1.3);
    }
    if (stop) report('  Each one made meanwhile', await stop());
  }
});

test('Enter to painted typed entry, 50,000 events', async ({ browser, page, station, crew }) => {
  copyFileSync(await largeIncidentFile({ events: 50_000 }), station.fileOf('long'));
  await enterAs({ page, station, crew }, 'long');
  await using empty = await device(browser);
  await enterAs({ page: empty.page, station, crew: empty }, await station.newIncident());
  const seats = [
    { page, samples: [] },
    { page: empty.page, samples: [] },
  ];
  for (let round = 0; round < ROUNDS; round++) {
    for (const seat of seats) {
      await seat.page.keyboard.press('F3');
      seat.samples.push(...(await entries(seat.page, round, PER_ROUND)));
    }
  }
  const what = 'Enter to painted typed entry, 50,000 events';
  report(what, seats[0].samples, 100);
  compare(what, seats[0].samples, seats[1].samples, 1.5);
});
