import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { SLICE } from '../../../main/storage/in-slices';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { times, writeIncident } from '../../support/incident-file';
import { scratchFolder } from '../../support/processes';
import { pictureOf } from '../../support/stations';
import { enter, NAMED, say, stationIn, textsIn } from '../../support/storage';

// Counts the events that this thread plays.
const played = vi.hoisted(() => ({ count: 0 }));
vi.mock('../../../shared/record/origin', async (original) => {
  const origin = await original();
  const originOf = (...args) => {
    played.count++;
    return origin.originOf(...args);
  };
  return { ...origin, originOf };
});

const EVENTS = 8 * SLICE;

/** Makes an entry at each turn of the event loop that follows any work. Returns the most work in one turn. */
async function longestStall(writer, work) {
  const stored = () => [...writer.heads.values()].reduce((sum, { seq }) => sum + seq, 0);
  const progress = () => played.count + stored();
  let longest = 0;
  let before = progress();
  let done = false;
  const finished = work().finally(() => (done = true));
  while (!done) {
    await turn();
    longest = Math.max(longest, progress() - before);
    if (progress() > before) say(writer, 'dazwischen');
    before = progress();
  }
  await finished;
  return longest;
}

test('entries are taken between the slices in which a large file is opened or merged', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.file('Daten'));
  await writeIncident(station.pathOf('Klein'), []);
  copyFileSync(station.pathOf('Klein'), folder.file('groß.elw'));
  const far = IncidentWriter.open(folder.file('groß.elw'), () => false);
  far.inOneCommit(() => {
    enter(far, NAMED);
    times(EVENTS, (n) => say(far, `Meldung ${n}`));
  });
  far.close();

  const writer = station.writer('Klein');
  say(writer, 'vorher');
  const announced = [];
  writer.onCommit(({ entries }) => announced.push(...entries));
  const known = writer.events.length;
  expect(
    await longestStall(writer, () => station.adopt(folder.file('groß.elw'))),
  ).toBeLessThanOrEqual(2 * SLICE);
  expect(textsIn(writer.path).filter((text) => text.startsWith('Meldung'))).toHaveLength(EVENTS);
  expect(pictureOf(writer.state)).toEqual(pictureOf(readIncident(writer.path).state));
  expect(announced).toHaveLength(writer.events.length - known);

  const running = station.writer(await station.create({ id: randomUUID(), author: '' }));
  writer.close();
  expect(await longestStall(running, () => station.open('Klein'))).toBeLessThanOrEqual(2 * SLICE);
  expect(pictureOf(station.writer('Klein').state)).toEqual(pictureOf(writer.state));
});
