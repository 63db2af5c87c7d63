import { SaxesParser } from 'saxes';
import type { Part } from './archive';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Element names come without their prefix, attribute names with it. */
export interface Walker {
  readonly open: (name: string, attributes: Attributes) => void;
  readonly close?: (name: string) => void;
  readonly text?: (text: string) => void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function encodingOf(start: Uint8Array = new Uint8Array()): string {
  if (start[0] === 0xff) return 'utf-16le';
  if (start[0] === 0xfe) return 'utf-16be';
  const declaration = Buffer.from(start.subarray(0, 100)).toString('latin1');
  return /encoding=["'](iso-8859-1|windows-1252)/i.test(declaration) ? 'windows-1252' : 'utf-8';
}

/** Throws at malformed XML. Entities that a document defines are never expanded. */
export function walkXml(part: Part | undefined, { open, close, text }: Walker): void {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('opentag', ({ name, attributes }) => open(local(name), attributes));
  if (close) parser.on('closetag', ({ name }) => close(local(name)));
  if (text) parser.on('text', text);
  if (text) parser.on('cdata', text);
  const decoder = new TextDecoder(encodingOf(part.find(({ length }) => length > 0)));
  for (const chunk of part) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

export const isSet = (value: string | undefined): boolean => value === '1' || value === 'true';
