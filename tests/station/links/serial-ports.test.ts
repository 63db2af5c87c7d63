import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { logFault } from '../../../main/diagnostics/fault-log';
import { portsNamedIn, serialPorts } from '../../../main/links/serial-connection';

vi.mock('../../../main/diagnostics/fault-log');
vi.mock('serialport', () => ({
  SerialPort: {
    list: () => Promise.reject(Object.assign(new Error('spawn udevadm'), { code: 'ENOENT' })),
  },
}));

test('a system without udevadm is no fault', async () => {
  expect(await serialPorts()).toEqual(await portsNamedIn('/dev'));
  expect(logFault).not.toHaveBeenCalled();
});

test('ports are then told by their names', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'elw-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['ttyACM0', 'ttyUSB1', 'ttyS0', 'tty1']) writeFileSync(join(folder, name), '');
  expect((await portsNamedIn(folder)).map(({ path }) => path)).toEqual([
    `${folder}/ttyACM0`,
    `${folder}/ttyUSB1`,
  ]);
});
