import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { bundledExercise } from '../../../main/intake/exercises';
import { bundledPlan } from '../../../main/intake/plans';
import { hashOfFile } from '../../../main/storage/attached-files';
import { INCIDENT_FORMAT } from '../../../main/storage/incident-format';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { MASTER_FORMAT, MasterData } from '../../../main/storage/master-data';
import { writeNewIncident } from '../../../main/storage/new-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { drawItem } from '../../../shared/coordination/map/commands';
import { playExercise } from '../../../shared/engine/exercises/play';
import { closeIncident } from '../../../shared/office/closing/commands';
import { incidentStatus } from '../../../shared/office/exports/status';
import { DIRECTORY } from '../../../shared/office/master-data/directory';
import { HOSPITALS, VEHICLES } from '../../../shared/office/master-data/lists';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { writeIncident } from '../../support/incident-file';
import { scratchFolder } from '../../support/processes';

const frozen = (name) => appPath('tests/frozen', name);
const expected = (name) => JSON.parse(readFileSync(frozen(`${name}.json`), 'utf8'));
const versionsOf = ({ migrations }) => migrations.map((_, index) => index + 1);
const submit = (writer, command, id = randomUUID(), file?) =>
  writer.submit(
    { id, author: 'Test', position: 'radio', reason: 'Probe', command },
    { now: writer.state.lastRecordedAt },
    file,
  );

const incidentPicture = ({ state, heads }) => ({
  status: incidentStatus(state),
  heads,
  lines: state.lines.map(({ number, text }) => `${number} ${text}`),
  struck: [...state.strikes.keys()],
  identities: [...state.identities.values()],
  files: state.attachments.map(({ name, hash }) => [name, hash]),
  unreadable: state.unreadableCount,
});

function masterPicture(path) {
  const master = new MasterData(path);
  const lists = [HOSPITALS, VEHICLES, DIRECTORY].map((list) => [list.name, master.all(list)]);
  master.close();
  return Object.fromEntries(lists);
}

async function freezeIncident(path) {
  await writeNewIncident(path, (writer) => {
    const plan = bundledPlan('rkish');
    playExercise(writer, bundledExercise('bockhorn'), { incidentId: randomUUID(), plan });
    const sectionId = [...writer.state.sections.keys()].at(-1);
    const identity = { name: 'Erfundene Person', birthDate: '01.02.1990' };
    const triage = { category: 'green' };
    submit(writer, registerPatient.with({ card: 'SE 1', sectionId, triage, identity }));
  });
  const second = IncidentWriter.open(path, () => false);
  submit(second, writeEntry.with({ text: 'Irrtümlich gemeldet' }), 'wrong');
  submit(second, strikeLine.with({ lineId: 'wrong.0', reason: 'Irrtum' }));
  const [bytes, file] = [
    Buffer.from('Erfundenes Protokoll'),
    { name: 'Protokoll.txt', kind: 'other', use: 'annex', personal: true },
  ];
  submit(
    second,
    attachFile.with({ ...file, size: bytes.length, hash: hashOfFile(bytes) }),
    'file',
    bytes,
  );
  submit(second, drawItem.with({ item: { kind: 'zone', at: { x: 0, y: 0 }, radius: 50 } }));
  second.close();
  return incidentPicture(readIncident(path));
}

/** Holds each event type that the format has gained since its own frozen file. */
async function freezeDoubtsAndBeds(path) {
  const hospital = 'Kinderklinik';
  const steps = [
    { do: 'section', name: 'PA', kind: 'patientenablage' },
    {
      do: 'hospital',
      name: hospital,
      red: 4,
      yellow: 2,
      green: 2,
      special: { burns: 1 },
      level: 3,
    },
    { do: 'hospital', name: hospital, childrenOnly: true, flightMinutes: 9 },
    { do: 'count', section: 'PA', red: 2, yellow: 2, green: 3, blue: 1 },
    { do: 'allot', hospital, section: 'PA', category: 'red', count: 1, special: { burns: 1 } },
    { do: 'patient', card: 'SE 1', section: 'PA', category: 'yellow', age: 6 },
    { do: 'reserve', card: 'SE 1', hospital, bed: 'red' },
    { do: 'depart', section: 'PA', category: 'blue', hospital, vehicle: 'RTW 1' },
    { do: 'count', section: 'PA', red: 2, yellow: 2, green: 1, min: 40 },
    { do: 'answer', answer: 'released', min: 41 },
    { do: 'patient', card: 'SE 2', section: 'PA', category: 'red', min: 42 },
    { do: 'triage', card: 'SE 2', category: 'dead', min: 43 },
  ];
  await writeIncident(
    path,
    steps.map((step, min) => ({ min, ...step })),
  );
  const writer = IncidentWriter.open(path, () => false);
  submit(writer, closeIncident.with({}));
  writer.close();
  return incidentPicture(readIncident(path));
}

function freezeMaster(path) {
  const master = new MasterData(path);
  for (const [list, item] of [
    [HOSPITALS, { name: 'Klinik Süd', city: 'Altenau', red: 2, special: { burns: 1 } }],
    [VEHICLES, { callSign: '40-83-04', type: 'RTW', crew: 2 }],
    [DIRECTORY, { name: 'Leitstelle', phone: '0000 19222' }],
  ])
    master.save(list, list.schema.parse({ ...item, id: randomUUID() }));
  master.close();
  return masterPicture(path);
}

function freezeMasterWithPlaces(path) {
  const master = new MasterData(path);
  const strength = { leaders: 0, subleaders: 1, helpers: 1 };
  for (const [list, item] of [
    [HOSPITALS, { name: 'Klinik Süd', red: 2, unknown: ['green'], place: { lat: 54, lng: 10 } }],
    [VEHICLES, { callSign: '40-83-04', type: 'RTW', crew: 2, strength, issis: ['1234567'] }],
    [DIRECTORY, { name: 'Leitstelle', mobile: '0000 555' }],
  ])
    master.save(list, list.schema.parse({ ...item, id: randomUUID() }));
  master.close();
  return masterPicture(path);
}

// `FREEZE=1 npx vitest run frozen` adds the files of a new format version, and never replaces one.
if (process.env.FREEZE) {
  for (const [name, freeze] of [
    [`incident-${INCIDENT_FORMAT.migrations.length}.elw`, freezeIncident],
    ['incident-2-doubts.elw', freezeDoubtsAndBeds],
    [`master-${MASTER_FORMAT.migrations.length}.sqlite`, freezeMaster],
    ['master-1-places.sqlite', freezeMasterWithPlaces],
  ]) {
    if (existsSync(frozen(name))) continue;
    writeFileSync(frozen(`${name}.json`), JSON.stringify(await freeze(frozen(name))));
  }
}

test.each(versionsOf(INCIDENT_FORMAT))('an incident of version %i opens whole', (version) => {
  using folder = scratchFolder();
  const name = `incident-${version}.elw`;
  const path = folder.file(name);
  copyFileSync(frozen(name), path);
  expect(incidentPicture(readIncident(path))).toMatchObject(expected(name));
  expect(readFileSync(path).equals(readFileSync(frozen(name)))).toBe(true);

  IncidentWriter.open(path, () => false).close();
  expect(incidentPicture(readIncident(path))).toMatchObject(expected(name));
  const backups = readdirSync(folder.path).filter((file) => file.endsWith('.backup'));
  expect(backups.map((file) => incidentPicture(readIncident(folder.file(file))))).toMatchObject(
    version < INCIDENT_FORMAT.migrations.length ? [expected(name)] : [],
  );

  const writer = IncidentWriter.open(path, () => false);
  expect(submit(writer, writeEntry.with({ text: 'Nachtrag' })).status).toBe('saved');
  writer.close();
  expect(readIncident(path).state.lines.at(-1).text).toBe('Nachtrag');
});

test('answers, hospital profiles and beds of another category open whole', () => {
  const name = 'incident-2-doubts.elw';
  expect(incidentPicture(readIncident(frozen(name)))).toMatchObject(expected(name));
});

test.each([...versionsOf(MASTER_FORMAT), '1-places'])(
  'master data of version %s opens whole',
  (version) => {
    using folder = scratchFolder();
    const name = `master-${version}.sqlite`;
    copyFileSync(frozen(name), folder.file(name));
    expect(masterPicture(folder.file(name))).toMatchObject(expected(name));
  },
);
