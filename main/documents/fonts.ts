import { createRequire } from 'node:module';
import type { Font } from 'fontkit';
import type { ContentText } from 'pdfmake/interfaces';
import { openFont } from './open-font';

type Family = Readonly<Record<'normal' | 'bold' | 'italics' | 'bolditalics', Font>>;

declare module 'pdfmake' {
  /** pdfkit takes an open font in place of a file, which pdfmake's types leave out. */
  export function setFonts(fonts: Readonly<Record<string, Family>>): void;
}

const locate = (file: string): string => createRequire(import.meta.url).resolve(file);

export const BODY_FONT_FILE = locate('pdfmake/fonts/Roboto/Roboto-Regular.ttf');
const BOLD_FONT_FILE = locate('pdfmake/fonts/Roboto/Roboto-Medium.ttf');
const FALLBACK_FONT_FILE = locate('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

const opened = new Map<string, Font>();

function fontIn(file: string): Font {
  const font = opened.get(file) ?? openFont(file);
  opened.set(file, font);
  return font;
}

function family(normalFile: string, boldFile: string): Family {
  const normal = fontIn(normalFile);
  const bold = fontIn(boldFile);
  return { normal, bold, italics: normal, bolditalics: bold };
}

/** Roboto covers Latin, Greek and Cyrillic; DejaVu stands in for arrows, ticks and other scripts. */
export const FONTS = {
  Roboto: family(BODY_FONT_FILE, BOLD_FONT_FILE),
  Fallback: family(FALLBACK_FONT_FILE, FALLBACK_FONT_FILE),
};

function covers(file: string, character: string): boolean {
  return fontIn(file).hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

const advances = new Map([['\n', Infinity]]);

function advanceOf(character: string): number {
  const known = advances.get(character);
  if (known !== undefined) return known;
  const widths = [BODY_FONT_FILE, BOLD_FONT_FILE]
    .map(fontIn)
    .map(
      (font) =>
        font.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth / font.unitsPerEm,
    );
  const advance = Math.max(...widths);
  advances.set(character, advance);
  return advance;
}

/** The words at the start of a text that are sure to fit in so many points, in regular or bold. */
export function fittingWords(text: string, fontSize: number, width: number): string {
  let room = width / fontSize;
  let end = 0;
  for (const character of text) {
    room -= advanceOf(character);
    if (room < 0) return text.slice(0, text.lastIndexOf(' ', end - 1) + 1);
    end += character.length;
  }
  return text;
}

const BREAK = '\u200b';
const UNUSUAL = /([^\n\u0020-\u007e\u00a0-\u017f„“–…\u200b])/u;
const LONGEST_WORD = 80;

/**
 * Adds invisible break points to long words. pdfmake would cut them letter by letter and measure
 * the rest each time, which takes gigabytes for 20,000 letters.
 */
function breakable(text: string): string {
  if (text.length <= LONGEST_WORD) return text;
  return text
    .split(/(?<=\n)|(?<=[\p{L}\p{N}.,;:!?] )(?=[\p{L}\p{N}])/u)
    .map((stretch) =>
      stretch.length > LONGEST_WORD ? stretch.replace(/.{12}(?=\P{M})/gsu, `$&${BREAK}`) : stretch,
    )
    .join('');
}

const codeOf = (character: string): string =>
  `[U+${character.codePointAt(0)?.toString(16).toUpperCase() ?? ''}]`;

/** A drawing has the body font alone. What that lacks is printed as its code, not as an empty box. */
export function printableSvg(svg: string): string {
  return svg.replace(/\P{ASCII}/gu, (sign) => (covers(BODY_FONT_FILE, sign) ? sign : codeOf(sign)));
}

/** Splits text into runs by font. A character that neither font has is printed as its code. */
export function printable(text: string): ContentText['text'] {
  if (!UNUSUAL.test(text)) return breakable(text);
  const runs: { text: string; font: string }[] = [];
  for (const part of breakable(text.replace(/\p{Default_Ignorable_Code_Point}/gu, '')).split(
    UNUSUAL,
  )) {
    const foreign = UNUSUAL.test(part) && !covers(BODY_FONT_FILE, part);
    const font = foreign && covers(FALLBACK_FONT_FILE, part) ? 'Fallback' : 'Roboto';
    const shown = foreign && font === 'Roboto' ? codeOf(part) : part;
    const last = runs.at(-1);
    if (last?.font === font) last.text += shown;
    else if (shown !== '') runs.push({ text: shown, font });
  }
  return runs;
}
