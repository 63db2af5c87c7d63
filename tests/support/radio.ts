import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

/** `npm test` installs it on Debian. Windows has no pseudo-terminals. */
export const HAS_SOCAT = spawnSync('socat', ['-V']).status === 0;

export const frame = (service, from, hex, bits = hex.length * 4) =>
  `\r\n+CTSDSR: ${service},${from},0,9000000,0,${bits}\r\n${hex.toUpperCase()}\r\n`;
export const statusFrame = (from, fms) => frame(13, from, (0x8002 + fms).toString(16));
export const textFrame = (from, text) =>
  frame(12, from, `82020101${Buffer.from(text, 'latin1').toString('hex')}`);
export const speakerLine = (from) => `\r\n+CTXG: 1,3,0,0,0,${from}\r\n`;

export function positionFrame(from, { lat, lng }, { age = 0, error = 1 } = {}) {
  const bits = (value, width) =>
    BigInt.asUintN(width, BigInt(Math.round(value)))
      .toString(2)
      .padStart(width, '0');
  const report = [
    bits(age, 4),
    bits((lng * 2 ** 25) / 360, 25),
    bits((lat * 2 ** 24) / 180, 24),
    bits(error, 3),
    bits(0, 24),
  ];
  return frame(
    12,
    from,
    `0A${BigInt(`0b${report.join('')}`)
      .toString(16)
      .padStart(20, '0')}`,
  );
}

/** An invented radio. Like a real one, it passes on only what it has been asked for since power-on. */
class SimulatedRadio {
  /** Every line that it has been sent. */
  received = [];
  /** Commands that it turns down. */
  refuses = [];
  routing = new Map();
  isOn = true;
  echoes = true;
  output;

  attach(input, output) {
    this.output = output.on('error', () => undefined);
    createInterface({ input, crlfDelay: Infinity })
      .on('line', (line) => this.answer(line))
      .on('error', () => undefined);
  }

  answer(line) {
    this.received.push(line);
    if (!this.isOn) return;
    if (this.echoes) this.emit(`${line}\r`);
    if (this.refuses.includes(line)) return this.emit('\r\n+CME ERROR: 4\r\n');
    const [, profile, service] = /^AT\+CTSP=(\d),(\d+,\d+)$/.exec(line) ?? [];
    if (service && this.routing.get(service) === profile)
      return this.emit('\r\n+CME ERROR: 38\r\n');
    if (service) this.routing.set(service, profile);
    if (line === 'ATE0') this.echoes = false;
    const said = { 'AT+GMI': '+GMI: PROBE', 'AT+GMM': '+GMM: F1' }[line] ?? '+MCCFG: 0';
    this.emit(`\r\n${said}\r\n\r\nOK\r\n`);
  }

  passesOn = (service) => (this.routing.get(service) ?? '0') !== '0';
  emit = (bytes) => void this.output?.write(bytes, 'latin1');
  status = (from, fms) => this.passesOn('2,20') && this.emit(statusFrame(from, fms));
  speak = (from) => this.passesOn('0,0') && this.emit(speakerLine(from));
  text = (from, text) => this.passesOn('3,130') && this.emit(textFrame(from, text));
  position = (...report) => this.passesOn('3,10') && this.emit(positionFrame(...report));

  switchOff() {
    this.isOn = false;
    this.echoes = true;
    this.routing.clear();
  }

  switchOn() {
    this.isOn = true;
  }
}

/** Behind a serial-to-TCP server, on loopback. */
export async function tcpRadio() {
  const radio = new SimulatedRadio();
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket);
    radio.attach(socket, socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const unplug = async () => {
    sockets.forEach((socket) => socket.destroy());
    await new Promise((resolve) => server.close(resolve));
  };
  return Object.assign(radio, {
    address: { kind: 'tcp', host: '127.0.0.1', port },
    unplug,
    plugIn: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    [Symbol.asyncDispose]: unplug,
  });
}

/** On a real pseudo-terminal, which appears at `path` while it is plugged in. */
export async function serialRadio(path) {
  const radio = new SimulatedRadio();
  let socat;
  async function plugIn() {
    socat = spawn('socat', [`PTY,link=${path},raw,echo=0`, 'STDIO'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    radio.attach(socat.stdout, socat.stdin);
    while (!existsSync(path)) await sleep(20);
  }
  async function unplug() {
    if (socat.exitCode === null && socat.kill()) await once(socat, 'exit');
  }
  await plugIn();
  return Object.assign(radio, {
    address: { kind: 'serial', path, baudRate: 38400 },
    plugIn,
    unplug,
    [Symbol.asyncDispose]: unplug,
  });
}
