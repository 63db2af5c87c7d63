import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Station } from '../../main/station/station';
import { readIncident } from '../../main/storage/read-incident';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { registerPatient } from '../../shared/scene/patients/commands';

export const NAMED = registerPatient.with({
  card: 'SE 1',
  sectionId: 'scene',
  triage: { category: 'red' },
  identity: { name: 'Mustermann' },
});

/** A station without a server. It backs up a second after its launch, and when told to. */
export function stationIn(dataFolder) {
  const station = new Station(dataFolder, 3_600_000);
  return Object.assign(station, { [Symbol.dispose]: () => station.close() });
}

/** Returns the running number. */
export function enter(writer, command, { id = randomUUID(), file = undefined } = {}) {
  const submission = { id, author: '', position: '', reason: 'Probe', command };
  const outcome = writer.submit(submission, { now: Date.now() }, file);
  if (outcome.status !== 'saved') throw new Error(JSON.stringify(outcome));
  return outcome.number;
}

export const say = (writer, text) => enter(writer, writeEntry.with({ text }));

export const textsIn = (path) =>
  readIncident(path)
    .state.lines.filter(({ typed }) => typed)
    .map(({ text }) => text);

export const filesWith = (text, folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => readFileSync(path).includes(text))
    .map((path) => relative(folder, path));
