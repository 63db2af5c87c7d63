import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun } from 'fontkit';

/** A form's usual words fit many times over. Its numbers do not, and are forgotten in turn. */
const WORDS_KEPT = 2000;

function parseFont(bytes: Buffer): Font {
  const font = create(bytes);
  if ('layout' in font) return font;
  throw new Error('A collection of fonts.');
}

/** pdfkit scales the positions in place. */
function copyOf(run: GlyphRun): GlyphRun {
  const positions = run.positions.map((position) => ({ ...position }));
  const copy: GlyphRun = { ...run, positions };
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(run));
  return copy;
}

/**
 * A font that serves many PDFs. Given a file, pdfkit would parse it and shape every word anew for
 * each slice of a long table.
 */
export function openFont(file: string): Font {
  const bytes = readFileSync(file);
  const font = parseFont(bytes);
  // A second one, since a glyph that was first met as a part of another has no character to copy.
  const shaper = parseFont(bytes);
  const runs = new Map<string, GlyphRun>();
  font.layout = (word, features) => {
    if (typeof features === 'object') return shaper.layout(word, features);
    if (runs.size >= WORDS_KEPT) runs.clear();
    const run = runs.get(word) ?? shaper.layout(word);
    runs.set(word, run);
    return copyOf(run);
  };
  return font;
}
