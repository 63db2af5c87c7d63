import { randomUUID } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundledText } from '../../../main/intake/bundled';
import { bundledPlan, planFromText } from '../../../main/intake/plans';
import { readListFile } from '../../../main/intake/read-list-file';
import { chained, emptyHead } from '../../../main/storage/chain';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { Refusal } from '../../../shared/base/refusal';
import { allChecklists } from '../../../shared/coordination/checklists/checklists';
import { readExercise } from '../../../shared/engine/exercises/exercise';
import { playExercise } from '../../../shared/engine/exercises/play';
import { COMMANDS, EVENTS } from '../../../shared/engine/registry';
import { briefing } from '../../../shared/office/briefing/briefing';
import { openItems } from '../../../shared/office/closing/open-items';
import { incidentTables } from '../../../shared/office/exports/incident-tables';
import { ivenaList } from '../../../shared/office/exports/ivena';
import { incidentStatus } from '../../../shared/office/exports/status';
import { reminders } from '../../../shared/office/reminders/reminders';
import { debriefing } from '../../../shared/office/review/key-times';
import { nextClock } from '../../../shared/record/hybrid-clock';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { junk, nearlyFitting, spoilt } from '../../support/arbitraries';
import { stationAt } from '../../support/in-process';
import { Incident } from '../../support/incident';
import { writeIncident } from '../../support/incident-file';
import { BOCKHORN, scratchFolder } from '../../support/processes';
import { textsIn } from '../../support/storage';

const SEEDED = { seed: 8, endOnFailure: true };
const STEPS = [
  ...JSON.parse(readFileSync(BOCKHORN, 'utf8')).steps,
  { min: 30, do: 'section', name: 'Ladezone', kind: 'ladezone' },
  { min: 30, do: 'vehicle', callSign: 'RTW 1' },
  { min: 30, do: 'patient', card: 'SE 1', section: 'Ladezone', category: 'red' },
];

/** What screens, documents and exports are made from. */
function derive(state) {
  for (const view of [incidentStatus, openItems, debriefing, briefing, ivenaList, allChecklists])
    view(state);
  reminders(state, state.lastRecordedAt);
  incidentTables(state, true);
}

/** Whether it went through. Anything but a refusal with a message fails the test. */
async function goesThrough(action) {
  try {
    await action();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/\p{L}{3}/u);
    return false;
  }
}

async function outcomesOf(inputs, numRuns, enter) {
  const outcomes = [];
  const property = fc.asyncProperty(
    inputs,
    async (input) => void outcomes.push(await enter(input)),
  );
  await fc.assert(property, { ...SEEDED, numRuns });
  return outcomes;
}

/** An entrance that refused everything would be safe too, so a share must get through. */
function expectShare(outcomes, least) {
  expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThanOrEqual(least);
}

async function sample(folder) {
  await writeIncident(folder.file('start.elw'), STEPS);
  const { state } = readIncident(folder.file('start.elw'));
  const things = [state.sections, state.hospitals, state.vehicles, state.patientRecords].flatMap(
    (collection) => [...collection.keys()],
  );
  const open = () => {
    const path = folder.file(`${randomUUID()}.elw`);
    copyFileSync(folder.file('start.elw'), path);
    return IncidentWriter.open(path, () => false);
  };
  return { open, known: [...things, state.lines.at(-1).id, 'Neu'] };
}

test('any command is saved or clearly refused, and the incident still opens and shows', async () => {
  using folder = scratchFolder();
  const { open, known } = await sample(folder);
  const outcomes = [];
  const typesSaved = [];
  for (const { type, input } of COMMANDS.values()) {
    const writer = open();
    const saved = [];
    for (const value of fc.sample(nearlyFitting(input, known), { ...SEEDED, numRuns: 60 })) {
      const submission = {
        id: randomUUID(),
        author: '',
        position: '',
        reason: 'Probe',
        command: { type, input: JSON.parse(JSON.stringify(value)) },
      };
      const taken = await goesThrough(() => {
        const outcome = writer.submit(submission, {
          now: writer.state.lastRecordedAt + 1000,
          station: 'here',
        });
        if (outcome.status !== 'saved') throw new Refusal(outcome.message);
        saved.push(`${submission.id}.0`);
      });
      outcomes.push(taken);
    }
    writer.close();
    const { state } = readIncident(writer.path);
    expect([type, state.unreadableCount]).toEqual([type, 0]);
    expect(
      saved.filter((id) => !state.linesById.has(id)),
      type,
    ).toEqual([]);
    typesSaved.push(saved.length > 0);
    derive(state);
  }
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(500);
  expectShare(outcomes, 0.15);
  expectShare(typesSaved, 0.5);
});

test('any event of another station is taken or clearly refused, and the incident still opens and shows', async () => {
  using folder = scratchFolder();
  const { open, known } = await sample(folder);
  const outcomes = [];
  const typesRead = [];
  for (const { type, data } of EVENTS.values()) {
    const writer = open();
    const last = writer.events.at(-1);
    let head = emptyHead('X-other');
    let { clock } = last;
    for (const value of fc.sample(nearlyFitting(data, known), { ...SEEDED, numRuns: 25 })) {
      clock = nextClock(clock, 0);
      const event = {
        ...last,
        id: `${randomUUID()}.0`,
        log: head.log,
        seq: head.seq + 1,
        clock,
        seen: { [last.log]: last.seq },
        type,
        data: value,
      };
      const row = chained(head, event);
      const taken = await goesThrough(() => writer.receive([row]));
      if (taken) head = row;
      outcomes.push(taken);
    }
    writer.close();
    const { state } = readIncident(writer.path);
    expect(state.eventCount).toBe(last.seq + head.seq);
    typesRead.push(state.unreadableCount < head.seq);
    derive(state);
  }
  expectShare(outcomes, 0.95);
  expectShare(typesRead, 0.85);
});

test('an event with a spoilt envelope never spoils the file', async () => {
  using folder = scratchFolder();
  const { open } = await sample(folder);
  const first = open();
  const last = first.events.at(-1);
  first.close();
  const sound = {
    ...last,
    id: 'x.0',
    log: 'X-other',
    seq: 1,
    clock: nextClock(last.clock, 0),
    seen: { [last.log]: 1 },
  };
  async function isRecorded(event) {
    const writer = open();
    const taken = await goesThrough(() => writer.receive([chained(emptyHead('X-other'), event)]));
    writer.close();
    const { state } = readIncident(writer.path);
    expect(state.eventCount).toBeLessThanOrEqual(last.seq + Number(taken));
    derive(state);
    return state.eventCount > last.seq;
  }
  expect(await isRecorded(sound)).toBe(true);
  const bodies = spoilt({ ...sound, personal: undefined, erasures: 0, station: 's' });
  expectShare(await outcomesOf(bodies, 150, (body) => isRecorded(JSON.parse(body))), 0.4);
});

test('a spoilt exercise plays or is clearly refused', async () => {
  const plan = bundledPlan('rkish');
  async function isPlayed(source) {
    const writer = IncidentWriter.create(':memory:');
    const played = await goesThrough(() =>
      playExercise(writer, readExercise(source), { incidentId: 'x', plan }),
    );
    derive(writer.state);
    if (played) expect(writer.events.length).toBeGreaterThan(JSON.parse(source).steps.length);
    writer.close();
    return played;
  }
  const sound = { ...JSON.parse(readFileSync(BOCKHORN, 'utf8')), steps: STEPS };
  expect(await isPlayed(JSON.stringify(sound))).toBe(true);
  expectShare(await outcomesOf(spoilt(sound), 300, isPlayed), 0.05);
});

test.each(['rkish', 'rheinhessen', 'bochum'])(
  'a spoilt copy of the plan %s serves or is clearly refused',
  async (name) => {
    const serves = (source) =>
      goesThrough(() => {
        const incident = new Incident(undefined, planFromText(source));
        incident.count(1, 'scene', { red: 9, green: 30 });
        expect(incident.status.patients).toBe(39);
        derive(incident.state);
      });
    const sound = bundledText('plans', name, '');
    expect(await serves(sound)).toBe(true);
    expectShare(await outcomesOf(spoilt(JSON.parse(sound)), 100, serves), 0.05);
  },
);

test('any bytes are read as a list or clearly refused', async () => {
  const plan = bundledPlan('rkish');
  const pieces = fc.constantFrom(
    'Klinik',
    'ROT',
    ';',
    ',',
    '\t',
    '"',
    '\n',
    '\r',
    'sep=',
    '1',
    'ü',
    '\ufeff',
    'PK\x03\x04',
    "'",
    '=',
  );
  const scraps = fc
    .array(pieces, { maxLength: 40, size: 'max' })
    .map((chosen) => Buffer.from(chosen.join('')));
  async function yieldsNord(bytes) {
    let rows = [];
    await goesThrough(async () => {
      ({ rows } = await readListFile({ list: 'hospitals', bytes, plan, choices: { columns: {} } }));
    });
    return rows.some(({ name, red }) => name === 'Nord' && red === 2);
  }
  expect(await outcomesOf(fc.oneof(fc.uint8Array(), scraps), 500, yieldsNord)).not.toContain(true);

  const sound = Buffer.from('Klinik;ROT\nNord;2\n');
  expect(await yieldsNord(sound)).toBe(true);
  const withScraps = scraps.map((tail) => Buffer.concat([sound, tail]));
  expectShare(await outcomesOf(withScraps, 100, yieldsNord), 0.9);
});

test('no route fails on junk, and the station carries on', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident();
  const bodies = fc.sample(junk, { ...SEEDED, numRuns: 12 });
  const failures = [];
  const reads = [];
  const { paths } = await (await station.request('GET', '/api/openapi.json')).json();
  for (const [pattern, operations] of Object.entries(paths)) {
    for (const method of Object.keys(operations).filter(
      (name) => !operations[name].responses[101],
    )) {
      for (const [index, body] of bodies.entries()) {
        const path = pattern
          .replace('{key}', index % 4 ? key : 'fehlt')
          .replace(/\{\w+\}/g, ['x', '-1', '%00', '__proto__'][index % 4]);
        const response = await station.request(
          method.toUpperCase(),
          path,
          method === 'post' ? { [index % 2 ? 'folder' : 'id']: body } : undefined,
        );
        const text = await response.text();
        // These name the incident that exists and nothing else, so there is no junk in them.
        if (method === 'get' && index % 4 && !/\{(?!key)/.test(pattern)) reads.push(response.ok);
        if (response.status >= 500 || (response.status >= 400 && !JSON.parse(text).message))
          failures.push(`${method} ${path}: ${text}`);
      }
    }
  }
  expect(failures).toEqual([]);
  expectShare(reads, 0.75);
  expect((await station.submit(key, writeEntry.with({ text: 'danach' }))).status).toBe('saved');
  expect(textsIn(station.fileOf(key))).toContain('danach');
});
