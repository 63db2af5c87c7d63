import { Refusal } from '../../../base/refusal';
import { describeStrength, readStrength } from '../../../scene/vehicles/strength';
import { vehiclesByLabel } from '../names/call-signs';
import { hasKind, isCue, termsOf, type Match, type Term, type TermOf } from '../term';
import { isNumber, textOf, type Token } from '../tokens';
import type { Cue } from '../words/cues';
import { matchPhrase } from '../words/vocabulary';
import {
  allOf,
  consistsOf,
  sectionOf,
  soleSection,
  vehicleOf,
  type Clause,
  type Context,
  type Steps,
} from './statement';

const SIGNS = ['/', ':', '+', '='];
const CUES: readonly Cue[] = ['forces', 'report', 'correction', 'new', 'total'];

const isStrengthWord = (term: Term): boolean =>
  isCue(term, 'forces') && /st(ä|ae)rke/i.test(term.text);

/** `Stärke 1/2/9/12`, `Stärke PA Nord 12`. In `Stärke 2 NA` the number has its own unit. */
export function matchStrength(
  tokens: readonly Token[],
  start: number,
  before: readonly Term[],
): Match | undefined {
  const word = before.findLastIndex(isStrengthWord);
  if (word < 0 || hasKind(before.slice(word), 'unit', 'number', 'strength')) return undefined;
  if (['+', '-'].includes(tokens[start - 1]?.key ?? '')) return undefined;
  let end = start + 1;
  for (let index = end; index < tokens.length; index++) {
    const key = tokens[index]?.key ?? '';
    if (isNumber(key) && index > end) end = index + 1;
    else if (!SIGNS.includes(key)) break;
  }
  const isClock = /^\d\d?:\d\d$|^\d{4}$/.test(textOf(tokens.slice(start, end)));
  const next = matchPhrase(tokens, tokens[end]?.key === 'x' ? end + 1 : end)?.meaning;
  if (isClock || (next?.is === 'unit' && next.unit.key !== 'persons')) return undefined;
  return { meaning: { is: 'strength' }, length: end - start + (next?.is === 'unit' ? 1 : 0) };
}

function spelled({ ask }: Context, { text }: TermOf<'strength'>): string | undefined {
  try {
    const strength = readStrength(text);
    return strength ? describeStrength(strength) : undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return ask<string>(error.message, []);
  }
}

/** A Stärke by itself, with a vehicle's status, or beside a section's figures, which `readRest` reads. */
export function readWithStrength(
  context: Context,
  clause: Clause,
  readRest: (context: Context, rest: Clause) => Steps,
): Steps {
  const [term, second] = termsOf(clause, 'strength');
  const isPlain = term && !second && (term.role === undefined || term.role === 'with');
  const strength = isPlain ? spelled(context, term) : undefined;
  const section = soleSection(clause);
  const [vehicle, otherVehicle] = termsOf(clause, 'vehicle');
  if (strength === undefined || section === null || otherVehicle) return undefined;
  const isAlone =
    consistsOf(clause, ['section', 'vehicle', 'strength'], CUES) && !(section && vehicle);
  const rest = clause.filter((other) => other !== term && !isStrengthWord(other));
  const others = isAlone ? [] : readRest(context, rest);
  const [first, ...further] = others ?? [];
  if (first?.do === 'vehicle')
    return further.length === 0 ? [{ ...first, crew: strength }] : undefined;

  const signs = vehicle?.options ?? (section ? [] : context.sender.vehicles);
  if (signs.length > 0) {
    const callSign = vehicleOf(context, signs)?.label ?? '';
    const isListed = vehiclesByLabel(context.state).has(callSign);
    return isAlone && isListed ? [{ do: 'strength', callSign, strength }] : undefined;
  }
  if (section?.role !== undefined && section.role !== 'at') return undefined;
  const name =
    first && 'section' in first ? first.section : sectionOf(context, section, () => 1)?.name;
  const isOfPlace = others?.every((step) => ['count', 'staff', 'vehicles'].includes(step.do));
  return name && isOfPlace
    ? allOf([others, [{ do: 'strength', section: name, strength }]])
    : undefined;
}
