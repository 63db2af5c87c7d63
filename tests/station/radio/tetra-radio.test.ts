import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { CommandPort, RADIO_COMMANDS } from '../../../main/radio/pei/command-port';
import { TetraRadio } from '../../../main/radio/tetra-radio';
import { stationAt } from '../../support/in-process';
import { scratchFolder, serve } from '../../support/processes';
import { HAS_SOCAT, serialRadio, statusFrame, tcpRadio, textFrame } from '../../support/radio';
import { diceOf } from '../../support/random-commands';

const TAKE_TEXTS = ['AT+CTSP=1,3,130', 'AT+CTSP=1,3,137', 'AT+CTSP=1,3,138'];
const RETURN_TEXTS = ['AT+CTSP=0,3,130', 'AT+CTSP=0,3,137', 'AT+CTSP=0,3,138'];
const LISTEN = ['ATE0', 'AT+GMI', 'AT+GMM', 'AT+CTSP=2,2,20', 'AT+CTSP=2,0,0'];
const ALLOWED = [...LISTEN, 'AT+CTSP=1,3,10', 'AT+CTSP=0,3,10', ...TAKE_TEXTS, ...RETURN_TEXTS];

/** Its routing is renewed so rarely that only a noticed restart sets it again. */
function listenTo({ address }, settings = {}, renewal = 3_600_000) {
  const messages = [];
  let isOpen = false;
  const driver = new TetraRadio(
    { address, positions: true, texts: false, ...settings },
    {
      loan: { isOpen: () => isOpen, note: async (open) => (isOpen = open) },
      onMessage: (message) => messages.push(message),
      pace: { beat: 250, renewal },
    },
  );
  return Object.assign(driver, { messages, [Symbol.asyncDispose]: () => driver.close() });
}

const routed = (radio, service = '3,10') => expect.poll(() => radio.passesOn(service)).toBe(true);
const setupOf = async (station) => (await station.request('GET', '/api/radio')).json();

describe('the radio comes to no harm', () => {
  test('the list of commands is this one, and no other can be asked for', () => {
    expect(Object.values(RADIO_COMMANDS).toSorted()).toEqual(ALLOWED.toSorted());
    const written = [];
    const port = new CommandPort((bytes) => written.push(bytes));
    for (const other of ['ATZ', 'AT+CTOM=1', 'AT+CTSP=1,2,20', 'ATE0', 'toString', '__proto__'])
      expect(() => port.ask(other)).toThrow();
    expect(() => (RADIO_COMMANDS.noEcho = 'ATZ')).toThrow();
    expect(written).toEqual([]);
  });

  test('only the command port writes to its link', () => {
    const writes = globSync('main/radio/**/*.ts', { cwd: appPath() }).flatMap(
      (file) => readFileSync(appPath(file), 'utf8').match(/^.*\.write\b.*$/gm) ?? [],
    );
    expect(writes.map((line) => line.trim()).toSorted()).toEqual([
      'private readonly port = new CommandPort((bytes) => this.bytes.write(bytes));',
      'this.write = write;',
      "this.write(Buffer.from(`${text}\\r\\n`, 'latin1'));",
    ]);
  });

  test('whatever it says, it is sent nothing but the list', async () => {
    await using radio = await tcpRadio();
    const driver = listenTo(radio, { texts: true }, 1);
    await routed(radio, '3,138');
    const { below, pick } = diceOf(1);
    const noise = () => Buffer.from(Array.from({ length: 50 }, () => below(256)));
    const lines = ['ATZ', 'AT+CTOM=1', '+GMI: ATD110', 'ERROR', 'OK', textFrame(1, '\r\nATZ\r\n')];
    for (let count = 0; count < 1000; count++)
      radio.emit(pick([noise(), `\r\n${pick(lines)}\r\n`]));
    radio.status(2, 3);
    await expect.poll(() => driver.messages.at(-1)).toEqual({ kind: 'status', from: '2', fms: 3 });
    await driver.close();
    await expect.poll(() => new Set(radio.received)).toEqual(new Set(ALLOWED));
  });

  test('without the choice, neither texts nor positions are touched', async () => {
    await using radio = await tcpRadio();
    const driver = listenTo(radio, { positions: false });
    await routed(radio, '0,0');
    await driver.close();
    expect(new Set(radio.received)).toEqual(new Set(LISTEN));
  });

  test('a command waits for the answer to the one before', async () => {
    const written = [];
    const port = new CommandPort((bytes) => written.push(String(bytes)));
    const answers = [port.ask('maker', 60_000), port.ask('model', 60_000)];
    await expect.poll(() => written).toEqual(['AT+GMI\r\n']);
    for (const line of ['+MCCFG: 0', '+GMI: PROBE', 'OK']) port.hear(line);
    await expect.poll(() => written).toHaveLength(2);
    port.hear('+CME ERROR: 3');
    expect(await Promise.all(answers)).toMatchObject([{ said: 'PROBE' }, { result: 'error' }]);
  });

  test('its texts are given back when the station is told to end', async () => {
    using folder = scratchFolder();
    await using radio = await tcpRadio();
    const station = await serve(folder.path);
    await station.request('POST', '/api/radio', { address: radio.address, texts: true });
    await routed(radio, '3,138');
    await station.stop();
    await expect.poll(() => radio.received.slice(-4)).toEqual([...RETURN_TEXTS, 'AT+CTSP=0,3,10']);
  });

  test('texts that could not be given back are owed over a restart, until it is there again', async () => {
    using folder = scratchFolder();
    await using radio = await tcpRadio();
    const { address } = radio;
    await using first = await stationAt(folder.path);
    await first.request('POST', '/api/radio', { address, texts: true });
    await routed(radio, '3,138');
    await radio.unplug();
    await first.request('POST', '/api/radio', { address, texts: false });
    await first.stop();

    await using second = await stationAt(folder.path);
    expect((await setupOf(second)).textsOwed).toBe(true);
    await radio.plugIn();
    await expect.poll(async () => (await setupOf(second)).textsOwed).toBe(false);
    expect(['3,130', '3,137', '3,138'].filter(radio.passesOn)).toEqual([]);
  });
});

describe('the link', () => {
  test.for(HAS_SOCAT ? ['tcp', 'serial'] : ['tcp'])('by %s outlasts unplugging', async (kind) => {
    using folder = scratchFolder();
    await using radio = await (kind === 'tcp' ? tcpRadio() : serialRadio(folder.file('tty')));
    await using driver = listenTo(radio);
    for (const fms of [3, 4]) {
      await routed(radio);
      radio.status(1, fms);
      await expect.poll(() => driver.messages.at(-1)?.fms).toBe(fms);
      await expect
        .poll(() => [driver.link.phase, driver.device])
        .toEqual(['listening', 'PROBE F1']);
      await radio.unplug();
      radio.routing.clear();
      await expect.poll(() => driver.link.phase).toBe('down');
      await radio.plugIn();
    }
  });

  test('shows a radio that is switched off, and sets its routing again after a long or a brief pause', async () => {
    await using radio = await tcpRadio();
    await using driver = listenTo(radio);
    await routed(radio);
    radio.switchOff();
    await expect.poll(() => driver.link.problem).toContain('antwortet nicht');
    radio.switchOn();
    await routed(radio);
    radio.switchOff();
    radio.switchOn();
    await routed(radio);
  });

  test('renews the routing of a radio that lost it without a sign', async () => {
    await using radio = await tcpRadio();
    await using driver = listenTo(radio, {}, 300);
    await routed(radio);
    radio.routing.clear();
    await routed(radio, '2,20');
    await expect.poll(() => driver.link).toEqual({ phase: 'listening' });
  });

  test('goes on after a refusal, and names it', async () => {
    await using radio = await tcpRadio();
    radio.refuses = ['AT+CTSP=2,2,20'];
    await using driver = listenTo(radio, {}, 300);
    await routed(radio);
    await expect.poll(() => driver.link.problem).toBe('Das Funkgerät lehnt ab: Status.');
  });

  test('hears a radio that answers no command, and says so', async () => {
    await using radio = await tcpRadio();
    radio.switchOff();
    await using driver = listenTo(radio);
    await expect
      .poll(() => {
        radio.emit(statusFrame(1, 3));
        return driver.link;
      })
      .toEqual({ phase: 'listening', problem: expect.stringContaining('keine Befehle') });
    expect(new Set(radio.received)).toEqual(new Set(['ATE0']));
  });

  test.runIf(process.platform !== 'win32')(
    'never writes to a file that was taken for a port',
    async () => {
      using folder = scratchFolder();
      writeFileSync(folder.file('Notizen'), 'wichtig');
      const address = { kind: 'serial', path: folder.file('Notizen'), baudRate: 9600 };
      await using driver = listenTo({ address });
      await expect.poll(() => driver.link.problem).toBe('Das ist kein serieller Anschluss.');
      expect(readFileSync(address.path, 'utf8')).toBe('wichtig');
    },
  );
});

test('a station has no radio until it is set up, and refuses settings that cannot be right', async () => {
  using folder = scratchFolder();
  await using station = await stationAt(folder.path);
  const address = { kind: 'tcp', host: '127.0.0.1', port: 0 };
  const refusal = await (await station.request('POST', '/api/radio', { address })).json();
  expect(refusal.message).toContain('Port von 1 bis 65535');
  expect(await setupOf(station)).toMatchObject({ settings: null, link: { phase: 'off' } });
  expect(await (await station.request('GET', '/api/serial-ports')).json()).toBeInstanceOf(Array);
});
