import { readdirSync } from 'node:fs';
import { writeEntry } from '../../shared/scene/logbook/commands';

export const post = async (station, path, body) =>
  (await station.request('POST', path, body)).json();

export async function write(station, key, from, to) {
  for (let n = from; n <= to; n++)
    await station.submit(key, writeEntry.with({ text: `Meldung ${n}.` }));
}

export const incidentsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.elw'));
