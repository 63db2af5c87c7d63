import { spawn } from 'node:child_process';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Fixes } from '../../../main/gps/fixes';
import { gpsOnTcp, gpsSecond, sentence } from '../../support/gps';
import { stationAt } from '../../support/in-process';
import { scratchFolder } from '../../support/processes';
import { HAS_SOCAT } from '../../support/radio';

const SCENE = { lat: expect.closeTo(53.9187, 6), lng: expect.closeTo(10.1234, 6) };

function after(...reads) {
  const fixes = new Fixes();
  reads.forEach((text, second) => fixes.read(Buffer.from(text, 'latin1'), second * 1000));
  return fixes.at((reads.length - 1) * 1000);
}

test('GGA or RMC of any talker gives the position, whatever the date', () => {
  expect(after('$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\r\n')).toEqual({
    lat: expect.closeTo(48.1173, 6),
    lng: expect.closeTo(11.516667, 5),
  });
  expect(after(sentence('GARMC,123519,A,5355.122,N,01007.404,E,0,0,010180,,'))).toEqual(SCENE);
});

test.each([
  ['no fix', gpsSecond(1, { valid: false })],
  [
    'a warning with the last position',
    sentence('GPRMC,123519,V,5355.122,N,01007.404,E,0,0,140326,,'),
  ],
  ['dead reckoning', sentence('GPRMC,123519,A,5355.122,N,01007.404,E,0,0,140326,,,E')],
  ['a simulation', sentence('GPGGA,123519,5355.122,N,01007.404,E,8,08,0.9,5,M,4,M,,')],
  ['a fix without numbers', sentence('GPGGA,123519,,,,,1,08,0.9,5,M,4,M,,')],
  ['a fix without its side', sentence('GPGGA,123519,5355.122,,01007.404,E,1,08,0.9,5,M,4,M,,')],
  ['noughts', sentence('GPGGA,123519,0000.000,N,00000.000,E,1,08,0.9,5,M,4,M,,')],
  ['99 degrees north', sentence('GPGGA,123519,9955.122,N,01007.404,E,1,08,0.9,5,M,4,M,,')],
])('%s is no position, even just after a good one', (_name, text) => {
  expect(after(gpsSecond(0), text)).toContain('keine Position');
});

test('a rough fix and a moving vehicle give no scene', () => {
  expect(after(gpsSecond(1, { dilution: 25 }))).toContain('zu ungenau');
  expect(after(gpsSecond(1, { knots: 30 }))).toContain('fährt noch');
});

test('a fix lapses when the receiver falls silent, hangs, or sends noise', () => {
  const fixes = new Fixes();
  fixes.read(Buffer.from(gpsSecond(1)), 0);
  expect([fixes.at(5000), fixes.at(5001)]).toEqual([SCENE, 'Der Empfänger sendet nichts.']);
  expect(after(...Array(7).fill(gpsSecond(1)))).toContain('keine Position');
  expect(after(gpsSecond(1), ...Array(6).fill('\xfe\x80x'.repeat(50_000)))).toContain('Baudrate');
});

test('cut and garbled bytes never give another position, and the next whole second is read', () => {
  const stream = gpsSecond(1) + gpsSecond(2);
  const place = fc.nat(stream.length - 1);
  const property = fc.property(place, fc.nat(255), fc.array(place), (spot, byte, cuts) => {
    const bytes = Buffer.from(stream);
    bytes[spot] = byte;
    const fixes = new Fixes();
    const ends = [...cuts.sort((a, b) => a - b), bytes.length];
    ends.forEach((end, index) => {
      fixes.read(bytes.subarray(ends[index - 1] ?? 0, end), 0);
      expect(fixes.at(0)).toBeOneOf([SCENE, expect.any(String)]);
    });
    fixes.read(Buffer.from(gpsSecond(3)), 10_000);
    expect(fixes.at(10_000)).toEqual(SCENE);
  });
  fc.assert(property, { seed: 18, numRuns: 500 });
});

const viewOf = (station) => async () =>
  (await (await station.request('GET', '/api/gps')).json()).gps;

test('a receiver on TCP is only listened to, survives unplugging and a restart, and can be switched off', async () => {
  using folder = scratchFolder();
  using receiver = await gpsOnTcp();
  await using first = await stationAt(folder.path);
  expect(await viewOf(first)()).toBeNull();
  await first.request('POST', '/api/gps', { kind: 'tcp', host: '127.0.0.1', port: receiver.port });
  await expect.poll(viewOf(first)).toMatchObject({ place: SCENE });
  receiver.sending = null;
  receiver.unplug();
  await expect.poll(viewOf(first)).not.toHaveProperty('place');
  receiver.sending = {};
  await expect.poll(viewOf(first)).toMatchObject({ place: SCENE });
  await first.stop();

  await using second = await stationAt(folder.path);
  await expect.poll(viewOf(second)).toMatchObject({ place: SCENE });
  await second.request('DELETE', '/api/gps');
  await expect.poll(receiver.connections).toBe(0);
  expect([await viewOf(second)(), receiver.received]).toEqual([null, 0]);
});

test.skipIf(!HAS_SOCAT)('a receiver on a serial port is found once it is plugged in', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const path = folder.file('gps');
  await station.request('POST', '/api/gps', { kind: 'serial', path, baudRate: 4800 });
  await expect.poll(viewOf(station)).toMatchObject({ problem: expect.any(String) });

  const socat = spawn('socat', ['PTY,link=gps,raw,echo=0', 'STDIO'], { cwd: folder.path });
  let second = 0;
  const timer = setInterval(() => socat.stdin.write(gpsSecond(second++)), 200);
  onTestFinished(() => {
    clearInterval(timer);
    socat.kill();
  });
  await expect.poll(viewOf(station)).toMatchObject({ place: SCENE });
});
