import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { appPath } from '../../../main/app-paths';
import { PeiReader } from '../../../main/radio/pei/pei-reader';
import { radioMessageSchema } from '../../../shared/coordination/radio/messages';
import { elw, scratchFolder } from '../../support/processes';
import { frame, positionFrame, statusFrame, textFrame } from '../../support/radio';
import { diceOf } from '../../support/random-commands';

// Invented traffic, with what it holds.
const FILE = appPath('tests/radio/traffic.pei');
const TRAFFIC = readFileSync(FILE);
const EXPECTED = JSON.parse(readFileSync(appPath('tests/radio/traffic.json'), 'utf8'));

function listening() {
  const messages = [];
  return { messages, reader: new PeiReader({ onMessage: (message) => messages.push(message) }) };
}

function decode(...reads) {
  const { messages, reader } = listening();
  for (const bytes of reads) reader.read(Buffer.from(bytes, 'latin1'));
  reader.finish();
  return messages;
}

const textsOf = (...reads) => decode(...reads).map(({ text }) => text);
const hex = (text) => Buffer.from(text, 'latin1').toString('hex');
const part = (from, count, number, text) =>
  frame(12, from, `8A020101050003C90${count}0${number}${hex(text)}`);

describe('elw tetra decode', () => {
  test('gives the messages of a recording, and counts what it skips', () => {
    expect(JSON.parse(elw('tetra', 'decode', FILE, '--json').stdout)).toMatchObject({
      messages: EXPECTED,
      skipped: { noFix: 1, other: 1, unreadable: 0 },
    });
    expect(elw('tetra', 'decode', FILE).stdout).toContain('9000002  Status 5 (Sprechwunsch)');
  });

  test('takes an empty file, and names one that is missing or a folder', () => {
    using folder = scratchFolder();
    writeFileSync(folder.file('leer'), '');
    const empty = elw('tetra', 'decode', folder.file('leer'), '--json');
    expect(JSON.parse(empty.stdout).messages).toEqual([]);
    expect(elw('tetra', 'decode', folder.file('fehlt')).stderr).toMatch(/^elw: .*fehlt/);
    expect(elw('tetra', 'decode', folder.path).stderr).toContain('ist keine Datei');
  });
});

describe('a text', () => {
  test.each([
    ['packed in seven bits', '0200E8329BFD4697D9EC37', 'hellohello'],
    ['of seven packed characters', '020031D98C56B3DD00', '1234567'],
    ['packed after a header', '8A020100050003C90101D06536FB0D', 'hello'],
    ['in ISO 8859-15', '020D35A4', '5€'],
    ['in CP437', '020E67728194E1', 'grüöß'],
    ['in CP850', '02109D84', 'Øä'],
    ['in UTF-16', '021A041600FC', 'Жü'],
    ['stored and forwarded by ISSI', `8903010901020301${hex('Tor')}`, 'Tor'],
    ['stored and forwarded without address', `8203010F01${hex('Tor')}`, 'Tor'],
    ['signed after two returns', `0201${hex('3 rot\r\r1234567890123456')}`, '3 rot'],
    ['signed after 1A 00', `0201${hex('3 rot\x1a\x001234567890123456')}`, '3 rot'],
    ['with control characters', `0201${hex('a\x1b[2Jb\0')}`, 'a [2Jb'],
    ['with a mark that turns the writing round', '021A202E00310032', '12'],
  ])('is read %s', (_, payload, text) => {
    expect(textsOf(frame(12, 1, payload))).toEqual([text]);
  });

  test('is joined by sender, in any order, and once although a part comes again', () => {
    const parts = [part(1, 2, 2, 'B'), part(2, 2, 1, 'x'), part(1, 2, 1, 'A'), part(1, 2, 2, 'B')];
    expect(textsOf(...parts, part(2, 2, 2, 'y'))).toEqual(['AB', 'xy']);
  });

  test('whose parts stay away is given after a minute, with its gaps marked', () => {
    const { messages, reader } = listening();
    reader.read(Buffer.from(part(1, 5, 1, '3 rot') + part(1, 5, 4, 'grün')), 0);
    reader.expire(59_000);
    expect(messages).toEqual([]);
    reader.expire(60_000);
    expect(messages).toEqual([
      { kind: 'text', from: '1', text: '3 rot […] grün […]', incomplete: true },
    ]);
  });
});

test.each([
  ['+CTSDSR: 13,9000000,0,16\r\n8005', { kind: 'status', from: null, fms: 3 }],
  ['+CTSDSR: 13,9000000,16\r\n8005', { kind: 'status', from: null, fms: 3 }],
  ['+CTSDSR: 13,,,9000000,0,16\r\n8005', { kind: 'status', from: null, fms: 3 }],
  ['+CTSDSR: 13,7,0,9,0,16,1\r\nOK\r\n800b', { kind: 'status', from: '7', fms: 9 }],
  ['+CTSDSR: 13,7,0,9,0,16\r\n0000', { kind: 'emergency', from: '7' }],
  ['+CTSDSR: 13,7,0,9,0,16\r\n80F2', { kind: 'other-status', from: '7', code: 0x80f2 }],
  ['+CTICN: 1,0,0,1,262100100000042,1,1,0', { kind: 'speaker', from: '42' }],
])('%j is read', (lines, message) => {
  expect(decode(lines)).toEqual([message]);
});

test('a position is read south and west too, with its age and error', () => {
  const [position] = decode(positionFrame(1, { lat: -33.5, lng: -70.25 }, { age: 1, error: 2 }));
  expect(position).toMatchObject({ maxAge: 300, accuracy: 200 });
  expect([position.lat.toFixed(4), position.lon.toFixed(4)]).toEqual(['-33.5000', '-70.2500']);
});

test.each([
  ['the own radio sending', '+CTXG: 1,0,0,0\r\n'],
  ['a payload that is cut', '+CTSDSR: 12,1,0,9,0,56\r\n02013132\r\n'],
  ['a payload after a garbled one', '+CTSDSR: 13,1,0,9,0,16\r\n80?5\r\n8009\r\n'],
  ['a payload after a garbled header', '+CTSDSR: 13,1,0,9,0,16\r\n+CTSDSR: 13,2,\xff\r\n8009\r\n'],
  ['a position of another format', frame(12, 1, '0A4C6C16C26789A9288810')],
])('%s gives no message', (_, bytes) => {
  expect(decode(bytes)).toEqual([]);
});

test('a message that a break in the link has cut is not finished by the next', () => {
  const { messages, reader } = listening();
  reader.read(Buffer.from('+CTSDSR: 13,1,0,9,0,16\r\n80'));
  reader.restart();
  reader.read(Buffer.from(`09\r\n${statusFrame(2, 3)}`));
  expect(messages).toEqual([{ kind: 'status', from: '2', fms: 3 }]);
});

test('neither an endless line nor endless first parts are held in memory', () => {
  const { messages, reader } = listening();
  for (let count = 0; count < 2000; count++) reader.read(Buffer.alloc(65_536, 'A'));
  expect(reader.line.length).toBeLessThan(2000);
  for (let from = 1; from <= 2000; from++) reader.read(Buffer.from(part(from, 9, 1, 'x')));
  expect(reader.longTexts.texts.size).toBeLessThan(100);
  reader.read(Buffer.from(textFrame(1, 'Ende')));
  expect(messages.at(-1).text).toBe('Ende');
});

describe('with seeded dice', () => {
  function cut(bytes, { below }) {
    const reads = [];
    for (let start = 0; start < bytes.length; start += reads.at(-1).length)
      reads.push(bytes.subarray(start, start + 1 + below(40)));
    return reads;
  }

  function garbled(bytes, { below, pick }) {
    const at = below(bytes.length + 1);
    const before = bytes.subarray(0, at);
    const noise = (length, choose) => Buffer.from(Array.from({ length }, choose));
    const damage = pick([
      () => [noise(1, () => below(256)), bytes.subarray(at + 1)],
      () => [noise(1, () => pick(Buffer.from('0123456789ABCDEF,\r\n'))), bytes.subarray(at + 1)],
      () => [noise(below(60), () => below(256)), bytes.subarray(at)],
      () => [Buffer.alloc(below(5000), pick(['F', ',', ' ', '+', '\r'])), bytes.subarray(at)],
      () => [bytes.subarray(at + below(80))],
      () => [bytes.subarray(Math.max(0, at - below(80)))],
    ]);
    return Buffer.concat([before, ...damage()]);
  }

  /** Whatever came before, the reader gives only sound messages, and reads the next one. */
  function expectSurvival(reads, seed) {
    const messages = decode(...reads, statusFrame(4711, 7));
    for (const message of messages) {
      radioMessageSchema.parse(message);
      if (message.kind === 'text') expect(message.text, `seed ${seed}`).toMatch(/^[\P{Cc}\n]+$/u);
    }
    expect(messages, `seed ${seed}`).toContainEqual({ kind: 'status', from: '4711', fms: 7 });
    return messages.length - 1;
  }

  test('reads that end anywhere give the same messages', () => {
    for (let seed = 1; seed <= 200; seed++)
      expect(decode(...cut(TRAFFIC, diceOf(seed))), `seed ${seed}`).toMatchObject(EXPECTED);
  });

  test('cut and garbled traffic never stops the reader', () => {
    const counts = new Set();
    for (let seed = 1; seed <= 1500; seed++) {
      const dice = diceOf(seed);
      let bytes = TRAFFIC;
      for (let count = dice.below(30); count >= 0; count--) bytes = garbled(bytes, dice);
      counts.add(expectSurvival(cut(bytes, dice), seed));
    }
    // The damage ranges from none that matters to nearly everything.
    expect([counts.has(EXPECTED.length), counts.has(2)]).toEqual([true, true]);
  });

  test('nor does any payload under a sound header', () => {
    let read = 0;
    for (let seed = 1; seed <= 500; seed++) {
      const { below, pick } = diceOf(seed);
      const byte = () => pick([0, 1, 2, 3, 5, 8, 13, 26, 0x81, below(256)]);
      const payload = () => [
        pick([2, 9, 10, 0x82, 0x89, 0x8a]),
        ...Array.from({ length: below(24) }, byte),
      ];
      const frames = Array.from({ length: 20 }, () =>
        frame(12, 1 + below(2), Buffer.from(payload()).toString('hex')),
      );
      read += expectSurvival(frames, seed);
    }
    expect(read).toBeGreaterThan(2000);
  });
});
