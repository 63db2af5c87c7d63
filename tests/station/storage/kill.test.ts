import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIncident } from '../../../main/storage/read-incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { times } from '../../support/incident-file';
import { scratchFolder, serve } from '../../support/processes';

const [INCIDENTS, KILLS] = import.meta.env.MODE === 'long' ? [50, 20] : [1, 8];
const SEATS = 4;
const MOST_PER_SEAT = 5000;

test.each(times(INCIDENTS, (index) => 7 + index))(
  'every acknowledged entry survives a kill, and every retried one is there once (seed %i)',
  async (seed) => {
    using folder = scratchFolder();
    const acknowledged = new Map();
    const unanswered = new Set();
    let key;

    for (const delay of fc.sample(fc.integer({ min: 30, max: 400 }), { seed, numRuns: KILLS })) {
      const station = await serve(folder.path);
      key ??= await station.newIncident();
      const send = async (id) => {
        unanswered.add(id);
        const { number } = await station.submit(key, writeEntry.with({ text: id }), { id });
        unanswered.delete(id);
        acknowledged.set(id, number);
      };
      for (const id of [...unanswered, randomUUID()]) await send(id);

      const seats = Array.from({ length: SEATS }, async () => {
        for (let sent = 0; sent < MOST_PER_SEAT; sent++) await send(randomUUID());
      });
      const streaming = Promise.allSettled(seats);
      await setTimeout(delay);
      await station.stop('SIGKILL');
      expect((await streaming).map(({ status }) => status)).toEqual(Array(SEATS).fill('rejected'));

      const { state, heads } = readIncident(station.fileOf(key));
      const entries = state.lines.filter(({ typed }) => typed);
      const numbers = new Map(entries.map(({ text, number }) => [text, number]));
      expect([...acknowledged].filter(([id, number]) => numbers.get(id) !== number)).toEqual([]);
      expect(numbers.size).toBe(entries.length);
      expect(heads).toHaveLength(1);
    }
    expect(acknowledged.size).toBeGreaterThan(KILLS);
  },
);
