import { copyFileSync } from 'node:fs';
import { IncidentWriter } from '../../main/storage/incident-writer';
import { openConflicts } from '../../shared/coordination/conflicts/conflicts';
import { nameStation } from '../../shared/coordination/roster/commands';
import { disclosed } from '../../shared/engine/access/disclosure';
import { FollowedRecord } from '../../shared/engine/protocol/followed-record';
import { feedMessageSchema } from '../../shared/engine/protocol/protocol';
import { openDoubts } from '../../shared/scene/doubts/doubts';
import { bedBoard } from '../../shared/scene/hospitals/beds';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { registerPatient } from '../../shared/scene/patients/commands';
import { patients } from '../../shared/scene/patients/patients';
import { reportCount } from '../../shared/scene/situation/commands';
import { figureOf } from '../../shared/scene/situation/figures';
import { recordDeparture } from '../../shared/scene/transports/commands';
import { queue } from '../../shared/scene/transports/queue';

/** How many of a station's own entries a late one sorts before. */
export const OVERTAKEN = 3;
const ROUNDS = 40;

/** For each kind, the n-th command in a section. A departure takes the first card that waits there. */
const KINDS = {
  'a message': (_state, { name }, n) => writeEntry.with({ from: name, text: `Meldung ${n}.` }),
  'a card': (_state, { id }, n) =>
    registerPatient.with({ card: `RD ${n}`, sectionId: id, triage: { category: 'yellow' } }),
  'a count': (state, section) =>
    reportCount.with({ sectionId: section.id, counts: figureOf(state, section).counts }),
  'a departure': (state, { id }, n) =>
    recordDeparture.with({
      patientIds: [patients(state).find((one) => one.sectionId === id && !one.transport).id],
      hospitalId: [...state.hospitals.keys()][n % state.hospitals.size],
    }),
};

/** What the rules and the screens ask for after an entry. */
const readViews = (state) => [patients, queue, bedBoard, openDoubts].forEach((read) => read(state));

function stationOn(path, id, time) {
  const writer = IncidentWriter.open(path, () => false);
  const unsent = [];
  let written = 0;
  return {
    writer,
    write(command) {
      const stop = writer.onCommit(({ entries }) => unsent.push(...entries.map(({ row }) => row)));
      const submission = { id: `${id}-${written++}`, author: '', position: '', reason: 'LNA' };
      const outcome = writer.submit(
        { ...submission, command },
        { now: (time.now += 50), station: id },
      );
      if (outcome.status !== 'saved') throw new Error(outcome.message);
      stop();
    },
    sendTo: (other) => other.writer.receive(unsent.splice(0)),
  };
}

function seatAt({ writer }, grant?) {
  const record = new FollowedRecord();
  const waiting = [];
  const send = (events, whole = false) =>
    waiting.push(
      JSON.stringify({
        whole,
        view: grant?.role,
        events: events.map((event) =>
          grant ? disclosed(writer.state, grant, new Set(), event) : event,
        ),
      }),
    );
  send(writer.events, true);
  writer.onCommit(({ entries }) => send(entries.map(({ event }) => event)));
  return () => {
    for (const text of waiting.splice(0)) record.receive(feedMessageSchema.parse(JSON.parse(text)));
    readViews(record.state);
    if (!grant) openConflicts(record.state);
  };
}

/**
 * Two stations on copies of `path`. One receives an entry from the other, in turns after it has
 * written some of the same kind that the other did not know, and after some that it knew.
 */
export function timeConcurrentEntries(path, folder) {
  const time = { now: Date.now() };
  const [near, far] = ['near', 'far'].map((id) => {
    copyFileSync(path, folder.file(`${id}.elw`));
    return stationOn(folder.file(`${id}.elw`), id, time);
  });
  near.write(nameStation.with({}));
  near.sendTo(far);
  far.write(nameStation.with({}));
  far.sendTo(near);
  const places = {
    'the station': () => {
      far.sendTo(near);
      readViews(near.writer.state);
    },
    'a seat in the ELW': seatAt(near),
    'a seat outside it': seatAt(near, { role: 'loading-zone' }),
  };
  const [, ...seats] = Object.values(places);
  const sections = [...near.writer.state.sections.values()].filter(({ name }) =>
    /PA \d/.test(name),
  );
  const results = [];
  let n = 0;
  for (const [kind, commandFor] of Object.entries(KINDS)) {
    const enter = (station, section) =>
      station.write(commandFor(station.writer.state, section, ++n));
    const ofKind = Object.keys(places).map((place) => ({ kind, place, late: [], last: [] }));
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const isLate = round % 2 === 0;
      const sectionAt = (offset) => sections[((round >> 1) + offset) % sections.length];
      if (isLate) enter(far, sectionAt(0));
      for (let own = 1; own <= OVERTAKEN; own++) enter(near, sectionAt(own));
      near.sendTo(far);
      if (!isLate) enter(far, sectionAt(0));
      readViews(near.writer.state);
      for (const catchUp of seats) catchUp();
      for (const { place, late, last } of ofKind) {
        const started = performance.now();
        places[place]();
        (isLate ? late : last).push(performance.now() - started);
      }
      if (near.writer.events.at(-1).id.startsWith('far') === isLate)
        throw new Error('The entry did not sort where it was meant to.');
    }
    results.push(...ofKind);
  }
  for (const { writer } of [near, far]) writer.close();
  return results;
}
