import { randomUUID } from 'node:crypto';
import { copyFileSync, cpSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { rescue } from '../../../main/station/rescue';
import { Station } from '../../../main/station/station';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { mergeFiles, mergeInto } from '../../../main/storage/merge-incident';
import { readIncident } from '../../../main/storage/read-incident';
import { correctClock } from '../../../shared/coordination/roster/commands';
import { correctionFor } from '../../../shared/coordination/roster/future-entries';
import { knew } from '../../../shared/record/origin';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { namesakeNote } from '../../../shared/scene/logbook/namesakes';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { join } from '../../support/lan';
import { scratchFolder, serve } from '../../support/processes';
import { copiesIn, pictureOf } from '../../support/stations';
import { NAMED, say, stationIn, textsIn } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

const entry = (text) => writeEntry.with({ text });
const numbered = ({ lines }) =>
  lines.filter(({ typed }) => typed).map(({ number, text }) => `${number} ${text}`);
const headsOf = ({ heads }) =>
  [...heads.values()].map(({ log, seq, hash }) => [log, seq, hash]).sort();

/** Makes `copy` what version 0.1.0 made of a restored data folder: it goes on in the log of `from`. */
function clone(copy, from, folder) {
  const { log } = from.writer;
  from.writer.tidy();
  const path = folder.file(`${randomUUID()}.elw`);
  copyFileSync(from.path, path);
  copy.writer.close();
  copy.path = path;
  copy.writer = IncidentWriter.open(path, () => false);
  copy.writer.log = log;
}

test('copies of version 0.1.0 that have forked merge either way, and keep every number, name and hash', async () => {
  using folder = scratchFolder();
  const [a, b] = ['a', 'b'].map((side) => appPath('tests/frozen', `forked-${side}.elw`));
  expect(await mergeFiles(a, b, folder.file('ab.elw'))).toEqual({ events: 7, added: 2 });
  await mergeFiles(b, a, folder.file('ba.elw'));
  const [ab, ba] = ['ab.elw', 'ba.elw'].map((name) => readIncident(folder.file(name)));
  expect(numbered(ab.state)).toEqual([
    'A2 gemeinsam',
    'A3 vor dem Zurückspielen',
    'A5 zuletzt',
    'A3 danach',
  ]);
  expect([...ab.state.identities.values()].map(({ name }) => name)).toEqual(['Erste', 'Zweite']);
  expect([pictureOf(ba.state), ba.heads]).toEqual([pictureOf(ab.state), ab.heads]);
  expect(ab.events.map(({ branch }) => branch?.hash)).toEqual(
    expect.arrayContaining([a, b].map((path) => readIncident(path).heads[0].hash)),
  );
  expect((await mergeFiles(folder.file('ab.elw'), a, folder.file('aba.elw'))).added).toBe(0);

  const notes = ab.state.lines.map(({ number, origin }) => [
    number,
    namesakeNote(ab.state, origin),
  ]);
  expect(notes.filter(([, note]) => note).map(([number]) => number)).toEqual([
    'A3',
    'A4',
    'A3',
    'A4',
  ]);
  expect(new Set(notes.map(String)).size).toBe(7);
});

test('however often logs fork and in whichever order copies meet, all end with the same logs and every entry once', () => {
  const step = fc.record({
    action: fc.constantFrom('write', 'write', 'write', 'name', 'clone', 'merge'),
    who: fc.nat(2),
    other: fc.integer({ min: 1, max: 2 }),
  });
  let forks = 0;
  let nested = 0;
  const play = (steps) => {
    using folder = scratchFolder();
    using copies = copiesIn(folder, 3);
    const acknowledged = [];
    const retired = [];
    for (const [index, { action, who, other }] of steps.entries()) {
      const copy = copies[who];
      const partner = copies[(who + other) % 3];
      if (action === 'write') acknowledged.push(copy.try(entry(`Meldung ${index}`)));
      if (action === 'name')
        acknowledged.push(
          copy.try(registerPatient.with({ ...NAMED.input, card: `SE ${index}` }), 'Lage'),
        );
      if (action === 'merge') mergeInto(copy.writer, partner.path);
      if (action === 'clone') {
        retired.push(copy.path);
        clone(copy, partner, folder);
      }
    }
    for (const [index, path] of retired.entries()) mergeInto(copies[index % 3].writer, path);
    for (const [to, from] of ['10', '12', '01', '21'])
      copies[to].writer.receive(copies[from].wireEvents());

    const { state } = readIncident(copies[0].path);
    for (const { state: theirs, writer } of copies)
      expect([pictureOf(theirs), headsOf(writer)]).toEqual([
        pictureOf(state),
        headsOf(copies[0].writer),
      ]);
    expect(state.lines).toHaveLength(4 + acknowledged.length);
    for (const { id, number } of acknowledged) expect(state.linesById.get(id).number).toBe(number);
    expect(state.identities.size).toBe(steps.filter(({ action }) => action === 'name').length);
    const marks = state.lines.map(
      ({ number, origin }) => `${number} ${namesakeNote(state, origin)}`,
    );
    expect(new Set(marks).size).toBe(marks.length);
    const branches = [...state.logs.keys()].filter((log) => log.includes('~'));
    forks += Math.sign(branches.length);
    if (
      [...Map.groupBy(branches, (log) => log.split('~')[0]).values()].some(
        ({ length }) => length > 3,
      )
    )
      nested++;
  };
  fc.assert(fc.property(fc.array(step, { minLength: 25, maxLength: 35 }), play), {
    seed: 3,
    numRuns: 12,
    unbiased: true,
    endOnFailure: true,
  });
  expect(forks).toBeGreaterThan(6);
  expect(nested).toBeGreaterThan(1);
});

test('a card registered on both sides of a fork is a conflict, and a third station knew only its side', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 3);
  const [a, b, c] = copies;
  clone(b, a, folder);
  const here = a.do(NAMED);
  mergeInto(c.writer, a.path);
  const witness = c.do(entry('weiß von hier'));
  const there = b.do(NAMED);
  mergeInto(c.writer, b.path);
  expect(c.conflicts.map(({ title }) => title)).toEqual([expect.stringContaining('SE 1')]);
  expect([here, there].map((id) => knew(c.state, { id: witness }, { id }))).toEqual([true, false]);
});

test('a clock correction from before the merge moves only the entries that it meant', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  const [a, b] = copies;
  clone(b, a, folder);
  const right = b.do(entry('richtige Uhr'));
  a.skew = 3_600_000;
  const wrong = a.do(entry('falsche Uhr'));
  a.skew = 0;
  a.do(correctClock.with(correctionFor(a.state, a.writer.events, a.writer.log, a.time.now)));
  const times = [a.state.linesById.get(wrong).at, b.state.linesById.get(right).at];
  mergeInto(b.writer, a.path);
  expect([wrong, right].map((id) => b.state.linesById.get(id).at)).toEqual(times);
});

test('two stations that drew the same letters are told apart, and both take new ones', () => {
  using folder = scratchFolder();
  using copies = copiesIn(folder, 2);
  for (const copy of copies) {
    copy.writer.log = `ZZZ-${randomUUID()}`;
    expect(copy.try(entry(copy.id)).number).toBe('ZZZ1');
  }
  const [a, b] = copies;
  mergeInto(a.writer, b.path);
  mergeInto(b.writer, a.path);
  expect(a.state.lines.slice(-2).map(({ origin }) => namesakeNote(a.state, origin))).toEqual([
    expect.stringContaining('ELW 1'),
    expect.stringContaining('ELW 2'),
  ]);
  for (const copy of copies) expect(copy.try(entry('weiter')).number).not.toMatch(/^ZZZ/);
});

test('a restored data folder goes on under new letters, and opening the later copy merges it', async () => {
  using folder = scratchFolder();
  const [data, saved, later] = ['Daten', 'Gesichert', 'Später'].map(folder.file);
  let station = new Station(data);
  const key = await station.create({ id: randomUUID(), author: '' });
  station.close();
  cpSync(data, saved, { recursive: true, preserveTimestamps: true });
  station = new Station(data);
  expect(say(station.writer(key), 'vorher')).toBe('A2');
  const { id } = station;
  station.close();
  cpSync(data, later, { recursive: true });
  cpSync(saved, data, { recursive: true, preserveTimestamps: true });

  using restored = stationIn(data);
  expect(restored.id).toBe(id);
  expect(say(restored.writer(key), 'danach')).toMatch(/^[B-Z]{2}1$/);
  expect(await restored.adopt(`${later}/Einsaetze/${key}.elw`)).toBe(key);
  expect(restored.files.keys()).toEqual([key]);
  expect(textsIn(restored.pathOf(key))).toEqual(['vorher', 'danach']);
});

test('a rescue after a fork takes nothing twice from a backup that is older than the merge', async () => {
  using folder = scratchFolder();
  using station = stationIn(folder.path);
  const key = await station.adopt(appPath('tests/frozen/forked-a.elw'));
  station.enter(key);
  await station.backups.catchUp();
  expect(await station.adopt(appPath('tests/frozen/forked-b.elw'))).toBe(key);
  station.writer(key).close();
  await rescue(station, key, 'readable');
  const { lines } = station.writer(key).state;
  expect(lines).toHaveLength(8);
  expect(lines.at(-1).text).not.toContain('Es fehlen');
});

test('stations with forked copies pair, and then follow each other', async () => {
  using folder = scratchFolder();
  for (const side of ['a', 'b'])
    cpSync(
      appPath('tests/frozen', `forked-${side}.elw`),
      folder.file(`${side}/Einsaetze/Einsatz.elw`),
    );
  await using host = await serve(folder.file('a'));
  await using guest = await serve(folder.file('b'));
  expect(await join(guest, host, 'Einsatz')).toBe('Einsatz');
  await host.submit('Einsatz', entry('vom Gastgeber'));
  await guest.submit('Einsatz', entry('vom Gast'));
  const all = [
    'danach',
    'gemeinsam',
    'vom Gast',
    'vom Gastgeber',
    'vor dem Zurückspielen',
    'zuletzt',
  ];
  for (const station of [host, guest])
    await expect.poll(() => textsIn(station.fileOf('Einsatz')).sort()).toEqual(all);
});
