import { once } from 'node:events';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { bookmarkOf } from '../../../shared/engine/protocol/bookmark';
import { RESUMING_FEED } from '../../../shared/engine/protocol/protocol';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { patientByCard } from '../../../shared/scene/patients/patients';
import { formSection } from '../../../shared/scene/sections/commands';
import { stationAt } from '../../support/in-process';
import { times, writeIncident } from '../../support/incident-file';
import { pair, switchOn } from '../../support/lan';
import { scratchFolder, serve } from '../../support/processes';
import { follow } from '../../support/simulated-seat';

test('an entry made while a seat is still being sent the record follows it, once', async () => {
  using folder = scratchFolder();
  await using elw = await stationAt(folder.path);
  const steps = times(3000, (n) => ({ min: 1, do: 'log', from: 'A', to: 'B', text: `Nr. ${n}` }));
  await writeIncident(`${elw.station.files.path}/lang.elw`, steps);
  const writer = elw.station.writer('lang');
  const before = [...writer.events];

  const socket = new WebSocket(`${elw.origin.replace('http', 'ws')}/api/incidents/lang/events`, {
    headers: { authorization: `Bearer ${elw.token}` },
  });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  await once(socket, 'open');
  expect(messages).toEqual([]);
  const command = writeEntry.with({ text: 'Dazwischen' });
  writer.submit({ id: 'x', author: '', position: '', command }, { now: Date.now() });

  await expect.poll(() => messages.length).toBeGreaterThanOrEqual(2);
  socket.terminate();
  expect(messages[0]).toMatchObject({ whole: true, events: JSON.parse(JSON.stringify(before)) });
  expect(messages[1].events.map(({ data }) => data.text)).toEqual(['Dazwischen']);
});

test('a seat that resumes gets what it lacks, and everything anew where what it has no longer holds', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  const make = async (id, command) =>
    expect((await station.submit(key, command, { id, reason: 'Lage' })).status).toBe('saved');
  for (const id of ['nord', 'sued'])
    await make(id, formSection.with({ name: `PA ${id}`, kind: 'patientenablage' }));
  const register = (id, card, sectionId) =>
    make(
      id,
      registerPatient.with({
        card,
        sectionId,
        triage: { category: 'green' },
        identity: { name: id },
      }),
    );
  await register('anna', 'SE 1', 'nord.0');
  const address = await switchOn(station);
  const headers = await pair(station, address, key, { role: 'section', sectionId: 'nord.0' });

  async function resume(bookmark) {
    const url = `wss://${address}/api/incidents/${key}/events`;
    const socket = new WebSocket(url, RESUMING_FEED, { rejectUnauthorized: false, headers });
    await once(socket, 'open');
    socket.send(JSON.stringify(bookmark));
    const [data] = await once(socket, 'message');
    socket.terminate();
    const { whole = false, events, identities, view } = JSON.parse(data);
    return { whole, events, view, names: Object.values(identities).map(({ name }) => name) };
  }
  const first = await resume(bookmarkOf([], ''));
  expect(first).toMatchObject({ whole: true, names: ['anna'] });

  await register('bert', 'SE 2', 'nord.0');
  await register('carl', 'SE 3', 'sued.0');
  const bookmark = bookmarkOf(first.events, first.view);
  const second = await resume(bookmark);
  expect(second).toMatchObject({ whole: false, names: ['bert'] });
  expect(second.events.map(({ id }) => id)).toEqual(['bert.0', 'carl.0']);

  const [end] = bookmark.ends;
  for (const unfit of [
    { ...bookmark, ends: [{ ...end, id: 'anders' }] },
    { ...bookmark, ends: [{ ...end, seq: 99 }] },
    { ...bookmark, count: 2 },
    'kein Lesezeichen',
  ])
    expect(await resume(unfit)).toMatchObject({ whole: true, names: ['anna', 'bert'] });

  const later = bookmarkOf([...first.events, ...second.events], second.view);
  expect(await resume(later)).toMatchObject({ whole: false, events: [] });
  await make('umzug', updatePatient.with({ patientId: 'anna.0', sectionId: 'sued.0' }));
  expect(await resume(later)).toMatchObject({ whole: true, names: ['bert'] });
});

test('a tablet is shown a patient who comes and loses one who goes, without being sent the record again', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  const make = async (id, command) =>
    expect((await station.submit(key, command, { id, reason: 'Lage' })).status).toBe('saved');
  for (const id of ['nord', 'sued'])
    await make(id, formSection.with({ name: `PA ${id}`, kind: 'patientenablage' }));
  const person = { identity: { name: 'Erfunden' }, details: { injuries: 'Fraktur' } };
  const triage = { category: 'green' };
  await make(
    'anna',
    registerPatient.with({ card: 'SE 1', sectionId: 'sued.0', triage, ...person }),
  );
  const address = await switchOn(station);
  const headers = await pair(station, address, key, { role: 'section', sectionId: 'nord.0' });
  const url = `wss://${address}/api/incidents/${key}/events`;
  const sent = [];
  using tablet = follow(url, headers, (events) => sent.push(...events.map(({ id }) => id)));
  const shown = () => {
    const { sectionId, identity, details } = patientByCard(tablet.record.state, 'SE 1') ?? {};
    return [sectionId, identity?.name, details?.injuries];
  };
  await expect.poll(shown).toEqual(['sued.0', '', '']);
  sent.length = 0;

  await make('hin', updatePatient.with({ patientId: 'anna.0', sectionId: 'nord.0' }));
  await expect.poll(shown).toEqual(['nord.0', 'Erfunden', 'Fraktur']);
  await make('her', updatePatient.with({ patientId: 'anna.0', sectionId: 'sued.0' }));
  await expect.poll(shown).toEqual(['sued.0', '', '']);
  expect(sent).toEqual(['hin.0', 'her.0']);
  expect(tablet.record.state.identities.size).toBe(0);
  expect(JSON.stringify(tablet.record.events)).not.toContain('Fraktur');

  const socket = new WebSocket(url, RESUMING_FEED, { rejectUnauthorized: false, headers });
  await once(socket, 'open');
  socket.send(JSON.stringify(tablet.record.bookmark));
  const [data] = await once(socket, 'message');
  socket.terminate();
  expect(JSON.parse(data)).toMatchObject({ events: [] });
});
