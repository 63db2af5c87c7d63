import { copyFileSync } from 'node:fs';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyUpdate, Doc, encodeStateAsUpdate, encodeStateVector } from 'yjs';
import { DocumentSync } from '../../../main/replication/document-sync';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { mergeInto } from '../../../main/storage/merge-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { closeIncident } from '../../../shared/office/closing/commands';
import { knew } from '../../../shared/record/origin';
import { addHospital } from '../../../shared/scene/hospitals/commands';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { formSection } from '../../../shared/scene/sections/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { scratchFolder } from '../../support/processes';
import { copiesIn, pictureOf } from '../../support/stations';

/** Two carriers whose Yjs updates wait on the wire until they are delivered, or are lost with it. */
class Wire {
  faults = [];
  ended = false;

  constructor(...copies) {
    this.copies = copies;
    this.ends = copies.map(({ writer }) => {
      const doc = new Doc();
      const end = (fault) => {
        if (fault) this.faults.push(fault);
        this.cut();
      };
      return { doc, sync: new DocumentSync(doc, writer, end), outgoing: [] };
    });
    this.ends.forEach((end, side) => {
      end.outgoing.push(encodeStateAsUpdate(end.doc, encodeStateVector(this.ends[1 - side].doc)));
      end.doc.on('update', (update) => end.outgoing.push(update));
    });
  }

  async deliver(side, count = Infinity) {
    for (const update of this.ends[side].outgoing.splice(0, count)) {
      if (!this.ended) applyUpdate(this.ends[1 - side].doc, update, 'wire');
    }
    await turn();
  }

  cut() {
    this.ended = true;
    for (const { sync } of this.ends) sync.close();
  }
}

const pick = (items, n) => [...items][n % Math.max(1, [...items].length)];
const CATEGORIES = ['red', 'yellow', 'green'];
const anySection = (state, n) => pick(state.sections.keys(), n);
const triage = (n) => ({ category: pick(CATEGORIES, n >> 3) });

const COMMANDS = [
  (_, n) => writeEntry.with({ text: `Meldung ${n}` }),
  (_, n) => formSection.with({ name: `PA ${n % 2}`, kind: 'patientenablage' }),
  (_, n) => addHospital.with({ name: `Klinik ${n % 2}`, red: 1, yellow: 1 }),
  (state, n) => reportCount.with({ sectionId: anySection(state, n), counts: { red: n % 7 } }),
  (state, n) =>
    registerPatient.with({
      card: `SE ${n % 3}`,
      sectionId: anySection(state, n),
      triage: triage(n),
      identity: { name: `Name ${n}` },
    }),
  (state, n) =>
    updatePatient.with({ patientId: pick(state.patientRecords.keys(), n), triage: triage(n) }),
  (state, n) =>
    recordDeparture.with({
      sectionId: anySection(state, n),
      category: 'red',
      hospitalId: pick(state.hospitals.keys(), n),
      vehicle: `RTW ${n % 2}`,
    }),
  (state, n) => strikeLine.with({ lineId: pick(state.lines, n).id, reason: 'Irrtum' }),
  (state, n) => (n % 2 ? closeIncident : erasePersonalData).with({}),
];

const MINUTE = 60_000;
const SKEWS = [0, 7 * MINUTE, -7 * MINUTE, 3 * 525_600 * MINUTE, -3 * 525_600 * MINUTE];
const ACTIONS = {
  write: 14,
  resolve: 2,
  link: 3,
  deliver: 6,
  cut: 1,
  restart: 1,
  backup: 1,
  restore: 1,
  skew: 1,
};

const step = fc.record({
  action: fc.oneof(
    ...Object.entries(ACTIONS).map(([name, weight]) => ({ weight, arbitrary: fc.constant(name) })),
  ),
  who: fc.nat(2),
  what: fc.nat(COMMANDS.length - 1),
  n: fc.nat(999),
});

async function play(steps, tally) {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 3);
  const wires = [];
  const acknowledged = [];
  const backups = new Map();
  const retired = [];
  const live = (copy) => wires.filter((wire) => !wire.ended && wire.copies.includes(copy));
  const down = (copy) => live(copy).forEach((wire) => wire.cut());

  for (const [index, { action, who, what, n }] of steps.entries()) {
    const copy = copies[who];
    const command =
      action === 'write'
        ? COMMANDS[what](copy.state, n)
        : action === 'resolve' && pick(copy.conflicts, n)?.remedies[0]?.command;
    if (command) {
      const before = copy.state.lines.map(({ id }) => id);
      const outcome = copy.try(command, 'Lage');
      if (outcome.status === 'saved') acknowledged.push({ ...outcome, before });
    }
    if (action === 'link') wires.push(new Wire(copy, copies[(who + 1 + (n % 2)) % 3]));
    if (action === 'deliver') await pick(live(copy), n)?.deliver(what % 2, 1 + (n % 4));
    if (action === 'cut') pick(live(copy), n)?.cut();
    if (action === 'skew') copy.skew = pick(SKEWS, n);
    if (action === 'restart' || action === 'backup') {
      down(copy);
      copy.restart();
    }
    if (action === 'backup') {
      backups.set(copy, folder.file(`backup-${index}.elw`));
      copyFileSync(copy.path, backups.get(copy));
    }
    // The file that is replaced may hold entries that no one else has. It comes back on a stick.
    if (action === 'restore' && backups.has(copy)) {
      down(copy);
      copy.writer.close();
      retired.push(copy.path);
      copy.path = folder.file(`restored-${index}.elw`);
      copyFileSync(backups.get(copy), copy.path);
      copy.writer = IncidentWriter.open(copy.path, () => true);
      tally.restores++;
    }
  }

  copies.forEach(down);
  for (const path of retired) mergeInto(copies[1].writer, path);
  // The first and the third meet only by way of the second.
  for (const other of [0, 2, 0]) {
    for (const side of [0, 1]) {
      const wire = new Wire(copies[other], copies[1]);
      wires.push(wire);
      await wire.deliver(side);
      wire.cut();
    }
  }

  expect(wires.flatMap(({ faults }) => faults)).toEqual([]);
  const { state } = readIncident(copies[0].path);
  for (const copy of copies) expect(pictureOf(copy.state)).toEqual(pictureOf(state));
  for (const { id, number, before } of acknowledged) {
    const line = state.linesById.get(id);
    expect(line.number).toBe(number);
    expect(
      before.filter(
        (earlier) =>
          !knew(state, line, { id: earlier }) || state.linesById.get(earlier).order > line.order,
      ),
    ).toEqual([]);
  }
  tally.conflicts += copies[0].conflicts.length;
  tally.erasures += state.erasures;
}

test('three stations end in one state with every acknowledged entry, whatever happens to links, files and clocks', async () => {
  const tally = { restores: 0, conflicts: 0, erasures: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 90, maxLength: 120 }), (steps) =>
      play(steps, tally),
    ),
    { seed: 5, numRuns: 30, unbiased: true, endOnFailure: true },
  );
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(5);
});

test('a deletion that arrives through Yjs changes nothing, and the next link passes everything on', async () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 3);
  const [a, b, c] = copies;
  a.do(writeEntry.with({ text: 'bleibt' }));
  const wire = new Wire(a, b);
  wire.ends[1].sync.close();
  wire.ends[1].doc.getArray(a.writer.head.log).delete(0, 2);
  await wire.deliver(1);
  expect(wire.faults.map(({ message }) => message)).toEqual([expect.stringMatching(/löschen/)]);

  const next = new Wire(a, c);
  await next.deliver(0);
  next.cut();
  expect(pictureOf(c.state)).toEqual(pictureOf(readIncident(a.path).state));
  expect(c.state.lines.at(-1).text).toBe('bleibt');
});
