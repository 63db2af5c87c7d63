import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { closeIncident } from '../../../shared/office/closing/commands';
import { listEvacuee } from '../../../shared/scene/evacuation/commands';
import { noteInquiry } from '../../../shared/scene/inquiries/commands';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { times, writeIncident } from '../../support/incident-file';
import { pdfText } from '../../support/pdf-text';
import { elw, scratchFolder, serve } from '../../support/processes';

const identity = (n) => ({
  name: `Pruefname ${n}`,
  birthDate: '01.02.1933',
  address: 'Pruefweg 9',
});
const register = (n) =>
  registerPatient.with({
    card: `SE ${n}`,
    sectionId: 'scene',
    triage: { category: 'white', physician: true },
    identity: identity(n),
  });
const evacuate = listEvacuee.with({ card: 'E 1', mobility: 'lying', identity: identity('Heim') });
const inquire = noteInquiry.with({
  identity: identity('Gesucht'),
  inquirer: 'Pruefsohn',
  contact: 'Pruefnummer',
});

test('erased names are gone from every byte on disk, even on a kill, and the record verifies', async () => {
  using folder = scratchFolder();
  const station = await serve(folder.path);
  const key = await station.newIncident();
  const file = station.fileOf(key);
  const onDisk = () =>
    readdirSync(dirname(file))
      .map((name) => readFileSync(join(dirname(file), name), 'latin1'))
      .join();
  for (const command of [...times(200, register), evacuate, inquire])
    await station.submit(key, command);
  expect(onDisk()).toContain('Pruefname 199');
  expect(onDisk()).toContain('Pruefnummer');

  expect((await station.submit(key, erasePersonalData.with({}))).message).toContain(
    'erst nach dem Abschluss',
  );
  await station.submit(key, closeIncident.with({}));
  expect((await station.submit(key, erasePersonalData.with({}), { id: randomUUID() })).status).toBe(
    'saved',
  );
  await station.stop('SIGKILL');

  expect(onDisk()).not.toMatch(/Pruef|01\.02\.1933/);
  expect(elw('verify', file).status).toBe(0);
  expect(JSON.parse(elw('status', file, '--json').stdout).onScene.white).toBe(200);
});

test.each([
  ['changed', "UPDATE personal SET data = replace(data, 'name 1', 'name 2')"],
  ['removed without an erasure', 'DELETE FROM personal'],
])('a name that was %s fails verification', async (_case, statement) => {
  using folder = scratchFolder();
  await writeIncident(folder.file('a.elw'), [], { commands: [register(1)] });
  new Database(folder.file('a.elw')).exec(statement).close();
  expect(elw('verify', folder.file('a.elw')).stderr).toContain('Die Personalien zu A3');
});

test('a report has personal data only on request, and its logbook never', async () => {
  using folder = scratchFolder();
  await writeIncident(folder.file('a.elw'), [], { commands: [register(1), evacuate] });
  const report = (...options) => {
    elw('report', folder.file('a.elw'), '--out', folder.file('a.pdf'), ...options);
    return pdfText(readFileSync(folder.file('a.pdf')));
  };
  expect(await report()).toMatch(/^(?!.*Pruef).*SE 1.*Ohne Personalien/);
  expect(await report('--personal')).toMatch(/Pruefname 1, geb\. 01\.02\.1933.*Pruefname Heim/);
  expect(await report('--personal', '--form', 'einsatztagebuch')).not.toContain('Pruef');
  expect(await report('--personal', '--form', 'evakuierungskarten')).toContain(
    'Name Pruefname Heim',
  );
});

test('the Auskunftsstelle gets names on paper and as a table, and only on request', async () => {
  using folder = scratchFolder();
  const file = folder.file('a.elw');
  await writeIncident(file, [], { commands: [register(1), evacuate, inquire] });
  const paper = (...options) => {
    elw('report', file, '--form', 'personenauskunft', '--out', folder.file('a.pdf'), ...options);
    return pdfText(readFileSync(folder.file('a.pdf')));
  };
  const table = (...options) => {
    elw('export', file, '--format', 'auskunft', '--out', folder.file('a.xlsx'), ...options);
    const { Sheets } = read(readFileSync(folder.file('a.xlsx')));
    return Object.values(Sheets)
      .map((sheet) => utils.sheet_to_csv(sheet))
      .join();
  };
  for (const output of [paper, table]) {
    expect(await output()).toMatch(/^(?!.*Pruef).*SE 1.*unverletzt.*Schadengebiet.*offen/s);
    expect(await output('--personal')).toMatch(/Pruefname 1.*SE 1.*Pruefname Gesucht.*Pruefsohn/s);
  }
});
