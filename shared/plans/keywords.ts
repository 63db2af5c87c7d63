import type { Forces } from './forces';
import { PLACEHOLDER, type Plan } from './plan';

export interface Keyword {
  readonly keyword: string;
  readonly forces: Forces;
  readonly note: string;
}

const squeezed = (text: string): string => text.replace(/\s+/g, '').toUpperCase();

function digitsOf(form: string, word: string): Forces | undefined {
  const units = [...form.matchAll(PLACEHOLDER)].map(([, unit = '']) => unit);
  const pattern = squeezed(form.replace(PLACEHOLDER, '#'));
  if (pattern.length !== word.length) return undefined;
  const forces: Record<string, number> = {};
  for (let index = 0; index < word.length; index++) {
    const wanted = pattern.charAt(index);
    const found = word.charAt(index);
    if (wanted === '#' && /\d/.test(found)) forces[units.shift() ?? ''] = Number(found);
    else if (wanted !== found) return undefined;
  }
  return forces;
}

/** The plan's keyword that the text begins with, such as `R53` in `R 53 Verkehrsunfall`. */
export function readKeyword(plan: Plan, text: string): Keyword | undefined {
  const keyword = squeezed(/^\s*\p{L}+\s*\d+/u.exec(text)?.[0] ?? text);
  for (const { form, forces, note } of plan.keywords) {
    const digits = digitsOf(form, keyword);
    if (digits) return { keyword, forces: { ...digits, ...forces }, note };
  }
  return undefined;
}
