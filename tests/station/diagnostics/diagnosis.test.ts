import { expect, test, vi } from 'vitest';
import { logFault } from '../../../main/diagnostics/fault-log';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { stationAt } from '../../support/in-process';
import { scratchFolder } from '../../support/processes';
import { NAMED } from '../../support/storage';

vi.spyOn(console, 'error').mockImplementation(() => undefined);

test('the diagnosis has the faults and nothing that was entered', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const key = await station.newIncident({ author: 'Mustermann' });
  await station.submit(key, NAMED, { reason: 'Mustermann' });
  station.protect(key, true);
  await station.submit(key, writeEntry.with({ text: 'Mustermann' }));
  logFault('test', new TypeError('Mustermann ist kein Text'));
  const text = await (await station.request('GET', '/api/diagnosis')).text();
  expect(text).toMatch(
    /patient-registered\/1: 1[^]*commands SqliteError SQLITE_READONLY[^]*test TypeError diagnosis.test.ts:\d+/,
  );
  expect(text).not.toMatch(/Mustermann|SE 1|Prüfung/);
});
