import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { setImmediate as turn } from 'node:timers/promises';
import { expect } from '@playwright/test';
import Database from 'better-sqlite3';
import { applyUpdate, Doc, encodeStateAsUpdate, encodeStateVector } from 'yjs';
import { DocumentSync } from '../../main/replication/document-sync';
import { IncidentWriter } from '../../main/storage/incident-writer';
import { unpack } from '../../main/storage/wire-event';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { crewAt, test } from '../support/crew';
import { times, writeIncident } from '../support/incident-file';
import { codeFor, join, openSocket, pair, switchOn } from '../support/lan';
import { mixedIncident } from '../support/mixed-incident';
import { serve } from '../support/processes';
import { compare, report } from './figures';
import { enterAs } from './seat';

const fourHoursAgo = () => ({ start: new Date(Date.now() - 241 * 60_000).toISOString() });

/** When the frame after the one that lists `text` begins, on the clock that all pages share. */
async function watchFor(page, text) {
  await page.evaluate((wanted) => {
    window.shown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (
          ![...document.querySelectorAll('[role=listitem]')].some((line) =>
            line.textContent.includes(wanted),
          )
        )
          return;
        observer.disconnect();
        requestAnimationFrame(() =>
          setTimeout(() => resolve(performance.timeOrigin + performance.now())),
        );
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
  }, text);
}

test('an entry reaches 12 seats and another station', async ({
  browser,
  page,
  folder,
  station,
  crew,
}) => {
  await writeIncident(station.fileOf('bench'), mixedIncident(150, 5000), fourHoursAgo());
  await enterAs({ page, station, crew }, 'bench');
  await page.keyboard.press('F3');
  const address = await switchOn(station);
  const sockets = [];
  for (const role of times(
    10,
    (n) => ['command', 'radio', 'transport', 'display', 'loading-zone'][n % 5],
  )) {
    sockets.push(
      await openSocket(
        address,
        '/api/incidents/bench/events',
        await pair(station, address, 'bench', { role }),
      ),
    );
  }
  const context = await browser.newContext({ ignoreHTTPSErrors: true });
  const seat = await context.newPage();
  await seat.goto(
    `https://${address}/#code=${await codeFor(station, 'bench', { role: 'documentation' })}`,
  );
  await seat.getByLabel('Ihr Name').fill('Bench');
  await crewAt(seat).click('Anmelden');
  await crewAt(seat).saved();

  async function measure(label, watcher, target?) {
    const samples = [];
    for (let n = 0; n < 60; n++) {
      const text = `Probe ${label} ${n}.`;
      await page.keyboard.insertText(text);
      await watchFor(watcher, text);
      await page.evaluate(() =>
        addEventListener(
          'keydown',
          ({ timeStamp }) => (window.pressed = performance.timeOrigin + timeStamp),
          { once: true, capture: true },
        ),
      );
      await page.waitForTimeout(100);
      await page.keyboard.press('Enter');
      samples.push(
        (await watcher.evaluate(() => window.shown)) - (await page.evaluate(() => window.pressed)),
      );
    }
    report(`Enter to painted entry, ${label}`, samples, target);
  }
  await measure('same seat (baseline)', page);
  await measure('another seat', seat, 100);

  await using second = await serve(folder.file('second'));
  const far = await context.newPage();
  await enterAs(
    { page: far, station: second, crew: crewAt(far) },
    await join(second, station, 'bench'),
  );
  await far.keyboard.press('F3');
  await expect(far.getByText('ELW 1 verbunden')).toBeVisible();
  await measure('another station', far, 250);
  for (const { socket } of sockets) socket.terminate();
  await context.close();
});

test('catching up 50,000 events', async ({ folder }) => {
  await writeIncident(folder.file('start.elw'), mixedIncident(5), fourHoursAgo());
  copyFileSync(folder.file('start.elw'), folder.file('ahead.elw'));
  const ahead = IncidentWriter.open(folder.file('ahead.elw'), () => false);
  ahead.inOneCommit(() => {
    for (let n = 0; n < 50_000; n++) {
      const command = writeEntry.with({
        from: `PA ${n % 10}`,
        to: 'ELW',
        text: `Meldung ${n}: Lage unverändert, zwei Tragen und Decken werden gebraucht.`,
      });
      ahead.submit(
        { id: randomUUID(), author: 'Bench', position: 'radio', command },
        { now: Date.now() },
      );
    }
  });
  const wireEvents = ahead.packed().get(ahead.head.log).map(unpack);
  const items = wireEvents.map(({ hash, body }) => `${hash}\n${body}`);
  const rows = wireEvents.map(({ body, hash }) => {
    const { id, log, seq, clock, type } = JSON.parse(body);
    return [id, log, seq, clock, type, body, hash];
  });

  /** Inserts each item as one text, or its ready-made row into a table with the record's index. */
  function bare(run, asRows) {
    const database = new Database(folder.file(`bare-${run}-${asRows}.sqlite`));
    const columns = asRows ? 'id, log, seq, clock, type, body, hash, UNIQUE (log, seq)' : 'item';
    database.exec(
      `PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE events (${columns})`,
    );
    const started = performance.now();
    const [from, to] = [new Doc(), new Doc()];
    from.getArray('log').push(items);
    applyUpdate(to, encodeStateAsUpdate(from));
    const insert = database.prepare(
      `INSERT INTO events VALUES (${asRows ? '?, ?, ?, ?, ?, ?, ?' : '?'})`,
    );
    database.transaction(() =>
      to.getArray('log').forEach((item, n) => insert.run(asRows ? rows[n] : item)),
    )();
    const took = performance.now() - started;
    database.close();
    return took;
  }

  async function real(run) {
    copyFileSync(folder.file('start.elw'), folder.file(`behind-${run}.elw`));
    const behind = IncidentWriter.open(folder.file(`behind-${run}.elw`), () => false);
    const started = performance.now();
    const [from, to] = [new Doc(), new Doc()];
    const carriers = [
      new DocumentSync(from, ahead, console.error),
      new DocumentSync(to, behind, console.error),
    ];
    applyUpdate(to, encodeStateAsUpdate(from, encodeStateVector(to)));
    await turn();
    const took = performance.now() - started;
    expect(behind.state.eventCount).toBe(ahead.state.eventCount);
    for (const own of [...carriers, behind]) own.close();
    return took;
  }

  const [texts, table, samples] = [[], [], []];
  for (let run = 0; run < 11; run++) {
    texts.push(bare(run, false));
    table.push(bare(run, true));
    samples.push(await real(run));
  }
  ahead.close();
  compare('Catching up 50,000 events, against the same rows', samples, table, 2);
  compare('  against one text for each event and no index', samples, texts, 2);
});
