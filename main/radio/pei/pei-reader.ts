import { optionalText } from '../../../shared/base/fields';
import { issiSchema } from '../../../shared/coordination/radio/issi';
import type { RadioMessage, Skipped } from '../../../shared/coordination/radio/messages';
import { LongTexts } from './long-texts';
import { readShortData } from './short-data';

/** The longest message has 2,047 bits, which are 512 digits. */
const MAX_LINE = 1024;
const MAX_TEXT = 5000;
const SHORT_DATA = 12;
const STATUS = 13;
const EMERGENCY = 0x0000;
const FMS_0 = 0x8002;

/** What a radio says besides its messages: answers, echoes and other notices. */
const ASIDE = /^(OK|ERROR|AT[ -~]*|\+[A-Z]+ ?[A-Z]*:[ -~]*)$/;

interface Header {
  readonly service: number;
  readonly from: string | null;
  readonly bits: number;
}

interface Listener {
  readonly onMessage: (message: RadioMessage) => void;
  readonly onAside?: (line: string) => void;
}

/** Type 1 puts country and network before the ISSI. Other types are no radios. */
function issiOf(identity = '', type = ''): string | null {
  const isLong = type === '1' && /^\d{15,17}$/.test(identity);
  if (!isLong && type !== '0' && type !== '') return null;
  return issiSchema.safeParse(isLong ? identity.slice(-8) : identity).data ?? null;
}

function readHeader(fields: readonly string[]): Header | undefined {
  const hasSender = fields.length === 6 || fields.length === 7;
  if (fields.length < 3 || fields.length > 7) return undefined;
  if (!fields.every((field) => /^[\d*#+]*$/.test(field))) return undefined;
  const bits = Number(fields[hasSender ? 5 : Math.min(fields.length - 1, 3)]);
  return {
    service: Number(fields[0]),
    from: hasSender ? issiOf(fields[1], fields[2]) : null,
    bits,
  };
}

/** One maker fills the last byte, and another only the last digit. */
function fits({ bits }: Header, hex: string): boolean {
  return [Math.ceil(bits / 4), Math.ceil(bits / 8) * 2].includes(hex.length);
}

/** Turns the bytes of a radio's data port into messages. No bytes make it throw, or hold on to much. */
export class PeiReader {
  readonly skipped: Skipped = { noFix: 0, other: 0, unreadable: 0 };
  private readonly listener: Listener;
  private readonly longTexts = new LongTexts(({ from, text, incomplete }) =>
    this.giveText(from, text, incomplete),
  );
  /** The line so far. It stops growing just beyond the longest that can be read. */
  private line = '';
  private header: Header | undefined;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  /** `now` times the parts of long texts. */
  read(bytes: Buffer, now = 0): void {
    const [first = '', ...others] = bytes.toString('latin1').split(/[\r\n]+/);
    this.line = (this.line + first).slice(0, MAX_LINE + 1);
    for (const next of others) {
      this.readLine(this.line, now);
      this.line = next.slice(0, MAX_LINE + 1);
    }
  }

  /** After a break in the link, a half-read message must not be finished by another's bytes. */
  restart(): void {
    this.line = '';
    this.dropHeader();
  }

  expire(now: number): void {
    this.longTexts.expire(now);
  }

  /** At the end of a file or a link: gives whatever is still waiting. */
  finish(): void {
    this.read(Buffer.from('\n'));
    this.dropHeader();
    this.expire(Infinity);
  }

  private dropHeader(): void {
    if (this.header) this.skipped.unreadable++;
    this.header = undefined;
  }

  private readLine(raw: string, now: number): void {
    const line = raw.length > MAX_LINE ? '?' : raw.trim();
    if (line === '') return;
    const { header } = this;
    if (header && /^[\da-f]+$/i.test(line) && fits(header, line)) {
      this.header = undefined;
      this.readPayload(header, line, now);
      return;
    }
    const [, name, list = ''] = /^\+(CTSDSR|CTXG|CTICN):(.*)$/.exec(line) ?? [];
    const fields = list.split(',').map((field) => field.trim());
    if (name === 'CTSDSR') {
      this.dropHeader();
      this.header = readHeader(fields);
      if (!this.header) this.skipped.unreadable++;
    } else if (name) {
      const from = name === 'CTXG' ? issiOf(fields[5], fields[4]) : issiOf(fields[4], fields[3]);
      if (from !== null) this.listener.onMessage({ kind: 'speaker', from });
    } else if (ASIDE.test(line)) {
      this.listener.onAside?.(line);
    } else {
      // This may have been the payload, and the next one would then go to the wrong sender.
      this.header = undefined;
      this.skipped.unreadable++;
    }
  }

  private readPayload({ service, from, bits }: Header, hex: string, now: number): void {
    if (service === STATUS && bits === 16) {
      this.giveStatus(from, parseInt(hex, 16));
      return;
    }
    const bytes = Buffer.from(hex.length % 2 === 0 ? hex : `${hex}0`, 'hex');
    const reading = service === SHORT_DATA ? readShortData(bytes) : 'other';
    if (typeof reading === 'string') this.skipped[reading]++;
    else if (reading.kind === 'position') this.listener.onMessage({ ...reading, from });
    else if (reading.part) this.longTexts.add(from, reading.part, reading.text, now);
    else this.giveText(from, reading.text, false);
  }

  private giveStatus(from: string | null, code: number): void {
    const fms = code - FMS_0;
    if (code === EMERGENCY) this.listener.onMessage({ kind: 'emergency', from });
    else if (fms >= 0 && fms <= 9) this.listener.onMessage({ kind: 'status', from, fms });
    else this.listener.onMessage({ kind: 'other-status', from, code });
  }

  /** Invisible characters are taken out, since some would turn a line's figures around. */
  private giveText(from: string | null, raw: string, hasGaps: boolean): void {
    const isCut = raw.length > MAX_TEXT;
    const shown = isCut ? `${raw.slice(0, MAX_TEXT)} […]` : raw;
    const text = optionalText.parse(shown.replace(/\p{Cf}/gu, ''));
    const incomplete = hasGaps || isCut;
    if (text === '') this.skipped.other++;
    else this.listener.onMessage({ kind: 'text', from, text, ...(incomplete && { incomplete }) });
  }
}
