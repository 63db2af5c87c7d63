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
async function refusesClearly(action) {
  try {
    await action();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/\p{L}{3}/u);
    return false;
  }
}

async function sample(folder) {
  await writeIncident(folder.file('start.elw'), STEPS);
  const { state } = readIncident(folder.file('start.elw'));
  const things = [state.sections, state.hospitals, state.vehicles, state.patientRecords].flatMap(
    (own) => [...own.keys()],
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
  let saved = 0;
  for (const { type, input } of COMMANDS.values()) {
    const writer = open();
    for (const own of fc.sample(nearlyFitting(input, known), { ...SEEDED, numRuns: 60 })) {
      const submission = {
        id: randomUUID(),
        author: '',
        position: '',
        reason: 'Probe',
        command: { type, input: JSON.parse(JSON.stringify(own)) },
      };
      await refusesClearly(() => {
        const outcome = writer.submit(submission, {
          now: writer.state.lastRecordedAt + 1000,
          station: 'here',
        });
        if (outcome.status !== 'saved') throw new Refusal(outcome.message);
        saved++;
      });
    }
    writer.close();
    const { state } = readIncident(writer.path);
    expect([type, state.unreadableCount]).toEqual([type, 0]);
    derive(state);
  }
  expect(saved).toBeGreaterThan(500);
});

test('any event of another station is taken or clearly refused, and the incident still opens and shows', async () => {
  using folder = scratchFolder();
  const { open, known } = await sample(folder);
  for (const { type, data } of EVENTS.values()) {
    const writer = open();
    const last = writer.events.at(-1);
    let [head, clock] = [emptyHead('X-other'), last.clock];
    for (const own of fc.sample(nearlyFitting(data, known), { ...SEEDED, numRuns: 25 })) {
      clock = nextClock(clock, 0);
      const event = {
        ...last,
        id: `${randomUUID()}.0`,
        log: head.log,
        seq: head.seq + 1,
        clock,
        seen: { [last.log]: last.seq },
        type,
        data: own,
      };
      const row = chained(head, event);
      if (await refusesClearly(() => writer.receive([row]))) head = row;
    }
    writer.close();
    const { state } = readIncident(writer.path);
    expect(state.eventCount).toBe(last.seq + head.seq);
    derive(state);
  }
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
  await fc.assert(
    fc.asyncProperty(
      spoilt({ ...sound, personal: undefined, erasures: 0, station: 's' }),
      async (body) => {
        const writer = open();
        const taken = await refusesClearly(() =>
          writer.receive([chained(emptyHead('X-other'), JSON.parse(body))]),
        );
        writer.close();
        const { state } = readIncident(writer.path);
        expect(state.eventCount).toBeLessThanOrEqual(last.seq + Number(taken));
        derive(state);
      },
    ),
    { ...SEEDED, numRuns: 150 },
  );
});

test('a spoilt exercise plays or is clearly refused', async () => {
  const plan = bundledPlan('rkish');
  await fc.assert(
    fc.asyncProperty(
      spoilt({ ...JSON.parse(readFileSync(BOCKHORN, 'utf8')), steps: STEPS }),
      async (source) => {
        const writer = IncidentWriter.create(':memory:');
        await refusesClearly(() =>
          playExercise(writer, readExercise(source), { incidentId: 'x', plan }),
        );
        derive(writer.state);
        writer.close();
      },
    ),
    { ...SEEDED, numRuns: 300 },
  );
});

test.each(['rkish', 'rheinhessen', 'bochum'])(
  'a spoilt copy of the plan %s serves or is clearly refused',
  async (name) => {
    await fc.assert(
      fc.asyncProperty(spoilt(JSON.parse(bundledText('plans', name, ''))), async (source) => {
        await refusesClearly(() => {
          const incident = new Incident(undefined, planFromText(source));
          incident.count(1, 'scene', { red: 9, green: 30 });
          derive(incident.state);
        });
      }),
      { ...SEEDED, numRuns: 100 },
    );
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
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.array(pieces, { maxLength: 40, size: 'max' }).map((own) => Buffer.from(own.join(''))),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (own) => {
      await refusesClearly(() =>
        readListFile({ list: 'hospitals', bytes: own, plan, choices: { columns: {} } }),
      );
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('no route fails on junk, and the station carries on', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident();
  const bodies = fc.sample(junk, { ...SEEDED, numRuns: 12 });
  const failures = [];
  const { paths } = await (await station.request('GET', '/api/openapi.json')).json();
  for (const [pattern, operations] of Object.entries(paths)) {
    for (const method of Object.keys(operations).filter((own) => !operations[own].responses[101])) {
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
        if (response.status >= 500 || (response.status >= 400 && !JSON.parse(text).message))
          failures.push(`${method} ${path}: ${text}`);
      }
    }
  }
  expect(failures).toEqual([]);
  expect((await station.submit(key, writeEntry.with({ text: 'danach' }))).status).toBe('saved');
});
