import { expect } from '@playwright/test';
import { crewAt, test } from '../support/crew';
import { DURATION, expectNothingLost, playSogro } from '../support/sogro';
import { report } from './figures';
import { enterAs } from './seat';

/** Notes for each message the frame after the one that lists it. */
const watchMessages = (page) =>
  page.evaluate(() => {
    window.painted = {};
    const seen = new Set();
    new MutationObserver(() => {
      for (const { textContent } of document.querySelectorAll('[role=listitem]')) {
        const [, card] = /Meldung zu (SE \d+)\./.exec(textContent) ?? [];
        if (!card || seen.has(card)) continue;
        seen.add(card);
        requestAnimationFrame(() => setTimeout(() => (window.painted[card] = Date.now())));
      }
    }).observe(document.body, { childList: true, subtree: true });
  });

test('SOGRO, ten times as fast', async ({ page, folder }) => {
  const run = await playSogro(folder, {
    duration: DURATION / 10,
    async beforeStart([, , { process, key }]) {
      await enterAs({ page, station: process, crew: crewAt(page) }, key);
      await page.keyboard.press('F3');
      await watchMessages(page);
    },
  });
  expectNothingLost(expect, run);
  const { entries, outages, stations } = run;
  const arrival = ({ id }, { arrivals }) => arrivals.get(`${id}.0`);

  // A link counts as up again once what its break held up has arrived.
  const caughtUp = ({ heldUp }) =>
    Math.max(...heldUp.flatMap((entry) => stations.map((station) => arrival(entry, station))));
  function hadItsLinks(entry, station) {
    const links = entry.station === station.number ? [] : [entry.station, station.number];
    const path = [`seats ${entry.station}`, ...links.map((number) => `link ${number}`)];
    return !outages.some(
      (outage) =>
        outage.names.some((name) => path.includes(name)) &&
        entry.at <= caughtUp(outage) &&
        arrival(entry, station) >= outage.from,
    );
  }
  const delays = (isWanted, shownAt = arrival) =>
    entries.flatMap((entry) =>
      stations
        .filter((station) => isWanted(entry, station) && hadItsLinks(entry, station))
        .map((station) => shownAt(entry, station) - entry.at),
    );
  const isElsewhere = (entry, { number }) => entry.station !== number;
  const painted = await page.evaluate(() => window.painted);

  console.log(`SOGRO: ${entries.length} entries, no card lost or doubled, all stations agree`);
  report(
    'SOGRO, entry to the state at its own station (baseline)',
    delays((entry, station) => !isElsewhere(entry, station)),
  );
  report('SOGRO, entry to the state at another station', delays(isElsewhere), 250);
  report(
    'SOGRO, message to painted at another station',
    delays(
      (entry, station) =>
        entry.kind === 'message' && station.number === 3 && isElsewhere(entry, station),
      ({ card }) => painted[card] ?? Infinity,
    ),
    250,
  );
  report(
    'SOGRO, from the end of a break until all have caught up',
    outages.map((outage) => caughtUp(outage) - outage.until),
  );
});
