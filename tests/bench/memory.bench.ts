import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import WebSocket from 'ws';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { reportCount } from '../../shared/scene/situation/commands';
import { test } from '../support/crew';
import { finalReportOf } from './final-report';
import { largeIncidentFile } from './large-incident';

const resident = ({ pid }) =>
  Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);
const verdict = (megabytes) => `target 400 MB ${megabytes <= 400 ? 'met' : 'MISSED'}`;

/** Resolves once the whole record has come. */
function seatAt({ origin, token }, key) {
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/api/incidents/${key}/events`, {
    headers: { authorization: `Bearer ${token}` },
  });
  return new Promise((resolve) => socket.once('message', () => resolve(socket)));
}

async function peakDuring(station, action) {
  let peak = resident(station);
  const watch = setInterval(() => (peak = Math.max(peak, resident(station))), 100);
  await action();
  clearInterval(watch);
  return Math.max(peak, resident(station));
}

const backUp = (station) => station.request('POST', '/api/storage/second-folder', { folder: '' });

test('memory with 50,000 events', async ({ station }) => {
  await setTimeout(3000);
  console.log(`Memory with no incident: ${resident(station)} MB`);
  copyFileSync(await largeIncidentFile({ events: 50_000 }), station.fileOf('bench'));
  const show = async (what, action) => {
    const started = performance.now();
    const peak = await peakDuring(station, action);
    const seconds = Math.round((performance.now() - started) / 1000);
    console.log(
      `  ${what} (${seconds} s): at most ${peak} MB, then ${resident(station)} MB, ${verdict(peak)}`,
    );
  };
  const seats = [];
  await show('50,000 events, four seats and a backup', async () => {
    for (let n = 0; n < 4; n++) seats.push(await seatAt(station, 'bench'));
    await backUp(station);
  });
  await show('a proposal', () => station.request('GET', '/api/incidents/bench/proposal'));
  await show('the final report, with an entry each second and a backup', async () => {
    const entry = writeEntry.with({ text: 'Lage unverändert.' });
    const typing = setInterval(() => station.submit('bench', entry), 1000);
    const backup = setTimeout(20_000).then(() => backUp(station));
    await Promise.all([finalReportOf(station, 'bench'), backup]);
    clearInterval(typing);
  });
  await show('the 30 s after it', () => setTimeout(30_000));

  for (const seat of seats) seat.terminate();
  await station.newIncident();
  await backUp(station);
  await setTimeout(35_000);
  // A file that is open has its write-ahead log beside it.
  const isOpen = existsSync(`${station.fileOf('bench')}-wal`);
  console.log(
    `  35 s after it was left: ${resident(station)} MB, ${isOpen ? 'STILL OPEN' : 'released'}`,
  );
});

// The record is what grows. Four more hours without an entry show whether anything else does.
test('memory over a simulated 24 hours', async ({ station }) => {
  const key = await station.newIncident();
  const start = Date.now() - 24 * 3_600_000;
  const hourly = [];
  let seat = await seatAt(station, key);
  for (let hour = 0; hour < 28; hour++) {
    for (let n = 0; n < (hour < 24 ? 2084 : 0); n++) {
      const command =
        n % 7
          ? writeEntry.with({ from: 'PA', to: 'ELW', text: `Meldung ${n}: Lage unverändert.` })
          : reportCount.with({ sectionId: 'scene', counts: { red: n % 5 } });
      await station.submit(key, command, {
        at: Math.round(start + (hour + n / 2084) * 3_600_000),
        reason: 'Bench',
      });
    }
    seat.terminate();
    seat = await seatAt(station, key);
    await backUp(station);
    await setTimeout(1500);
    hourly.push(resident(station));
  }
  seat.terminate();
  console.log(
    `Memory each hour, 50,000 events in 24 hours and then none: ${hourly.join(' ')} MB, ${verdict(Math.max(...hourly))}`,
  );
});
