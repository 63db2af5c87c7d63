import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { disclosed } from '../../../shared/engine/access/disclosure';
import { EVENTS } from '../../../shared/engine/registry';
import { Timeline } from '../../../shared/engine/timeline';

// The first release wrote this file at two stations, with each line noted as its writer showed it.
// `npm run freeze` appends to it, and changes nothing that it holds.
const FILE = appPath('tests/frozen/every-event.elw');
const frozenLines = () => JSON.parse(readFileSync(`${FILE}.json`, 'utf8'));

function linesOf({ state, events }) {
  return events.map(({ id }) => {
    const { number, type, kind, from, to, text } = state.linesById.get(id);
    return { number, type, kind, from, to, text };
  });
}

const missingFrom = (events) =>
  [...EVENTS.keys()].filter((type) => !events.some((event) => event.type === type));

/** A subject's `samples.ts` gives, for each of its later event types, a command that writes it, or several in turn. */
function appendSamples() {
  const modules = import.meta.glob('../../domain/**/samples.ts', {
    eager: true,
    import: 'default',
  });
  const samples = Object.values(modules).flatMap(Object.entries);
  const missing = missingFrom(readIncident(FILE).events);
  // Merely opening the file for writing would change its bytes.
  if (!samples.some(([type]) => missing.includes(type))) return;
  const writer = IncidentWriter.open(FILE, () => false);
  try {
    for (const [type, sample] of samples) {
      if (!missingFrom(writer.events).includes(type)) continue;
      for (const commandFor of [sample].flat()) {
        const command = commandFor(writer.state);
        const outcome = writer.submit(
          { id: randomUUID(), author: 'Übung', position: 'command', reasonFollows: true, command },
          { now: writer.state.lastRecordedAt + 20_000 },
        );
        if (outcome.status !== 'saved') throw new Error(`${type}: ${outcome.message}`);
      }
    }
  } finally {
    const known = frozenLines();
    const lines = [...known, ...linesOf(writer).slice(known.length)];
    writeFileSync(
      `${FILE}.json`,
      `[\n${lines.map((line) => JSON.stringify(line)).join(',\n')}\n]\n`,
    );
    writer.close();
  }
}

if (import.meta.env.MODE === 'freeze') appendSamples();

test('the frozen incident holds every event type', () => {
  const advice =
    'Give each a line in its subject’s samples.ts under tests/domain/, and run `npm run freeze`';
  expect(missingFrom(readIncident(FILE).events), advice).toEqual([]);
});

test('every line of the frozen incident reads as its writer showed it', () => {
  const record = readIncident(FILE);
  const advice =
    'A released type keeps its shape. For an unreleased one, restore tests/frozen/ from git and freeze again';
  expect(record.state.unreadableCount, advice).toBe(0);
  expect(record.state.faults).toEqual([]);
  expect(linesOf(record)).toEqual(frozenLines());
});

test('it reads the same when its events arrive one by one', () => {
  const timeline = new Timeline();
  const lines = readIncident(FILE).events.map((event) => {
    timeline.add([event], {});
    return linesOf(timeline).at(-1);
  });
  expect(lines).toEqual(frozenLines());
});

test.each([
  'Fraktur',
  'Betreuungsstelle',
  'Turnhalle',
  'Irrtümlich',
  'verhört',
  'Erfundener Verlauf',
])('no event carries „%s“ to the wall display', (secret) => {
  const { state, events } = readIncident(FILE);
  const shown = events.map((event) => disclosed(state, { role: 'display' }, new Set(), event));
  expect(JSON.stringify(events)).toContain(secret);
  expect(JSON.stringify(shown)).not.toContain(secret);
});
