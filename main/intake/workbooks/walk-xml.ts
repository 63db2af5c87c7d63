import { SaxesParser } from 'saxes';
import type { Part } from './archive';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Element names come without their prefix, attribute names with it. */
export interface Walker {
  readonly open: (name: string, attributes: Attributes) => void;
  readonly close?: (name: string) => void;
  readonly text?: (text: string) => void;
}

/** A quicker way through elements of a known form. It tells the walker what the parser would. */
export interface Shortcut {
  /** The end tag behind which it is tried. */
  readonly after: string;
  /** Returns where the element at `start` ends, or `start` if that is not of the form. */
  readonly read: (xml: string, start: number, walker: Walker) => number;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function encodingOf(start: Uint8Array = new Uint8Array()): string {
  if (start[0] === 0xff) return 'utf-16le';
  if (start[0] === 0xfe) return 'utf-16be';
  const declaration = Buffer.from(start.subarray(0, 100)).toString('latin1');
  return /encoding=["'](iso-8859-1|windows-1252)/i.test(declaration) ? 'windows-1252' : 'utf-8';
}

function writeAround(
  { after, read }: Shortcut,
  xml: string,
  walker: Walker,
  parser: { write(xml: string): unknown },
): void {
  let start = 0;
  for (let found = xml.indexOf(after); found >= 0; found = xml.indexOf(after, start)) {
    let end = found + after.length;
    parser.write(xml.slice(start, end));
    do {
      start = end;
      end = read(xml, start, walker);
    } while (end > start);
  }
  parser.write(xml.slice(start));
}

/** Throws at malformed XML. Entities that a document defines are never expanded. */
export function walkXml(part: Part | undefined, walker: Walker, shortcut?: Shortcut): void {
  if (!part) return;
  const { open, close, text } = walker;
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('opentag', ({ name, attributes }) => open(local(name), attributes));
  // Always the same handlers, since parsers of several shapes slow down its inner loops.
  parser.on('closetag', ({ name }) => close?.(local(name)));
  parser.on('text', (content) => text?.(content));
  parser.on('cdata', (content) => text?.(content));
  const decoder = new TextDecoder(encodingOf(part.find(({ length }) => length > 0)));
  let usable = shortcut;
  for (const chunk of part) {
    const xml = decoder.decode(chunk, { stream: true });
    // In a comment, CDATA or an instruction, a tag is no tag. A chunk may end after the `<`.
    if (/<!|<\?(?!xml )|^[!?]/.test(xml)) usable = undefined;
    if (usable) writeAround(usable, xml, walker, parser);
    else parser.write(xml);
  }
  parser.close();
}

export const isSet = (value: string | undefined): boolean => value === '1' || value === 'true';
