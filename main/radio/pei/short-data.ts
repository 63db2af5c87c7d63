import type { RadioMessage, Skipped } from '../../../shared/coordination/radio/messages';
import { decodeText } from './codings';

const SIMPLE_TEXTS = [0x02, 0x09];
const TEXT_WITH_HEADER = 0x8a;
const TRANSPORTED_TEXTS = [0x82, 0x89, TEXT_WITH_HEADER];
const POSITION = 0x0a;

/** In bytes, by the type of a store-and-forward address. */
const ADDRESS_LENGTHS: Readonly<Partial<Record<number, number>>> = { 0: 1, 1: 3, 2: 6, 7: 0 };
const MAX_AGES = [5, 300, 1800];
const ACCURACIES = [2, 20, 200, 2000, 20_000, 200_000, 20_000_000];
const SHORT_REPORT_BITS = 64;

export interface Part {
  readonly reference: number;
  readonly count: number;
  /** From 1. */
  readonly number: number;
}

interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly part?: Part;
}

type Position = Omit<Extract<RadioMessage, { kind: 'position' }>, 'from'>;
type Reading = Text | Position | keyof Skipped;

function readPosition(bytes: Buffer): Reading {
  if ((bytes[1] ?? 0) >> 6 !== 0) return 'other';
  if (bytes.length * 8 < SHORT_REPORT_BITS) return 'unreadable';
  const bits = bytes.readBigUInt64BE();
  const from = (first: number, width: number): bigint =>
    bits >> BigInt(SHORT_REPORT_BITS - first - width);
  const field = (first: number, width: number): number =>
    Number(BigInt.asUintN(width, from(first, width)));
  const degrees = (first: number, width: number, range: number): number =>
    Number(((Number(BigInt.asIntN(width, from(first, width))) * range) / 2 ** width).toFixed(5));
  const lon = degrees(12, 25, 360);
  const lat = degrees(37, 24, 180);
  if (lat === 0 && lon === 0) return 'noFix';
  const maxAge = MAX_AGES[field(10, 2)] ?? null;
  return { kind: 'position', lat, lon, maxAge, accuracy: ACCURACIES[field(61, 3)] ?? null };
}

/** A header is a row of elements. Two of them number a part, with a reference of one byte or of two. */
function partIn(header: Buffer): Part | undefined {
  for (let at = 0; at + 2 <= header.length; at += 2 + header.readUInt8(at + 1)) {
    const value = header.subarray(at + 2, at + 2 + header.readUInt8(at + 1));
    const width = value.length - 2;
    if (!((header[at] === 0 && width === 1) || (header[at] === 8 && width === 2))) continue;
    const [count = 0, number = 0] = value.subarray(width);
    if (number >= 1 && number <= count)
      return { reference: value.readUIntBE(0, width), count, number };
  }
  return undefined;
}

/** Some radios append their own number, which the entry line would take for a figure. */
function withoutSignature(text: string): string {
  const end = text.length - 16;
  const isSigned = /^\d{16}$/.test(text.slice(end));
  const mark = ['\r\r', '\x1a\0', '\u1a00'].find((one) => text.endsWith(one, end));
  return isSigned && mark ? text.slice(0, end - mark.length) : text;
}

function textOf(coding: number, bytes: Buffer, headerLength = 0): string {
  const unsigned = bytes.subarray(0, withoutSignature(bytes.toString('latin1')).length);
  return withoutSignature(decodeText(coding & 0x7f, unsigned, headerLength));
}

function readTransported(bytes: Buffer): Reading {
  const [protocol, flags = 0] = bytes;
  if (flags >> 4 !== 0) return 'other';
  let at = 3;
  if (flags & 1) {
    const length = ADDRESS_LENGTHS[(bytes[at] ?? 0) & 7];
    if (length === undefined) return 'unreadable';
    at += 1 + length;
  }
  const coding = bytes[at] ?? 0;
  at += coding & 0x80 ? 4 : 1;
  const headerLength = protocol === TEXT_WITH_HEADER ? 1 + (bytes[at] ?? 0) : 0;
  if (at + headerLength > bytes.length) return 'unreadable';
  return {
    kind: 'text',
    text: textOf(coding, bytes.subarray(at + headerLength), headerLength),
    part: partIn(bytes.subarray(at + 1, at + headerLength)),
  };
}

/** Reads the payload of a short data message, whose first byte names its protocol. */
export function readShortData(bytes: Buffer): Reading {
  const [protocol = 0, coding = 0] = bytes;
  if (protocol === POSITION) return readPosition(bytes);
  if (TRANSPORTED_TEXTS.includes(protocol)) return readTransported(bytes);
  if (!SIMPLE_TEXTS.includes(protocol)) return 'other';
  return { kind: 'text', text: textOf(coding, bytes.subarray(2)) };
}
