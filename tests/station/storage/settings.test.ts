import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { StationSettings } from '../../../main/storage/station-settings';

const PORT = { name: 'port', schema: z.object({ path: z.string() }) };
const KEY = { name: 'key', schema: z.string() };

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'elw-settings-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

test('a setting outlasts a restart, is private to the user, and can be removed', async () => {
  const path = folder();
  await new StationSettings(path).set(PORT, { path: 'COM3' });
  const settings = new StationSettings(path);
  expect(settings.get(PORT)).toEqual({ path: 'COM3' });
  if (process.platform !== 'win32')
    expect(statSync(join(path, 'port.json')).mode & 0o777).toBe(0o600);
  await settings.set(PORT, undefined);
  expect(settings.get(PORT)).toBeUndefined();
});

test('a damaged setting counts as not set, and costs no other', async () => {
  const path = folder();
  const settings = new StationSettings(path);
  await settings.set(KEY, 'abc');
  writeFileSync(join(path, 'port.json'), '{"path":');
  expect([settings.get(PORT), settings.get(KEY)]).toEqual([undefined, 'abc']);
});
