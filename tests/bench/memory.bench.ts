import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import WebSocket from 'ws';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { reportCount } from '../../shared/scene/situation/commands';
import { test } from '../support/crew';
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

for (const events of [5000, 50_000]) {
  test(`memory with ${events} events`, async ({ station }) => {
    copyFileSync(await largeIncidentFile({ events }), station.fileOf('bench'));
    const empty = resident(station);
    const seats = [];
    const peak = await peakDuring(station, async () => {
      for (let n = 0; n < 4; n++) seats.push(await seatAt(station, 'bench'));
      await station.request('POST', '/api/storage/second-folder', { folder: '' });
    });
    console.log(
      `Memory, ${events} events, four seats and a backup: at most ${peak} MB, ${empty} MB with no incident, ${verdict(peak)}`,
    );
    const printing = await peakDuring(station, async () =>
      (
        await station.request('GET', '/api/incidents/bench/documents/abschlussbericht')
      ).arrayBuffer(),
    );
    // The worker ends after 20 s, and V8 keeps its pages for some seconds more.
    await setTimeout(45_000);
    console.log(
      `  while the final report is made: ${printing} MB; 45 s later: ${resident(station)} MB`,
    );
    for (const seat of seats) seat.terminate();
  });
}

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
    await station.request('POST', '/api/storage/second-folder', { folder: '' });
    await setTimeout(1500);
    hourly.push(resident(station));
  }
  seat.terminate();
  console.log(
    `Memory each hour, 50,000 events in 24 hours and then none: ${hourly.join(' ')} MB, ${verdict(Math.max(...hourly))}`,
  );
});
