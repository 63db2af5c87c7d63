import { MAX_COUNT } from '../fields';
import { Refusal } from '../refusal';
import { listOf, matchChoices, type Choice, type Choices } from './names';
import { quoted } from './phrases';

/** An empty field counts as 0. */
export function readCount(typed: string, field: string): number {
  const text = typed.trim();
  if (!/^\d*$/.test(text)) {
    throw new Refusal(`${quoted(text)} ist keine Anzahl. Bitte eine ganze Zahl ab 0.`, field);
  }
  const count = Number(text);
  if (count > MAX_COUNT) throw new Refusal('Mehr als 100.000 ist nicht möglich.', field);
  return count;
}

/** `25`, `7,5` or `25 min`. An empty field is unknown, not zero. */
export function readMinutes(typed: string, field: string): number | null {
  const text = typed.trim();
  if (text === '') return null;
  const [, number] = /^(\d+(?:[.,]\d{1,2})?)\s*(?:min\.?|minuten)?$/i.exec(text) ?? [];
  if (number === undefined) throw new Refusal(`${quoted(text)} ist keine Zahl von Minuten.`, field);
  return Number(number.replace(',', '.'));
}

/** In years; `0,5` for an infant. An empty field is unknown. */
export function readAge(typed: string, field: string): number | null {
  const text = typed.trim();
  if (!/^(\d{1,3}([.,]\d)?)?$/.test(text))
    throw new Refusal(`${quoted(text)} ist kein Alter in Jahren.`, field);
  return text === '' ? null : Number(text.replace(',', '.'));
}

/** For previews: undefined unless the text matches one choice. Errors are shown on submitting. */
export function choiceIfAny<Value>(typed: string, choices: Choices<Value>): Value | undefined {
  const [first, second] = typed.trim() === '' ? [] : matchChoices(typed, listOf(choices));
  return second ? undefined : first?.value;
}

/** The one choice that the typed text stands for. It never guesses between several. */
export function readChoice<Value>(typed: string, choices: Choices<Value>, field: string): Value {
  if (typed.trim() === '') throw new Refusal('Bitte auswählen.', field);
  const [first, second] = matchChoices(typed, listOf(choices));
  if (!first)
    throw new Refusal(
      `${quoted(typed.trim())} steht nicht zur Auswahl. Pfeil nach unten zeigt die Liste.`,
      field,
    );
  if (second) {
    throw new Refusal(`Nicht eindeutig: ${first.label} oder ${second.label}?`, field);
  }
  return first.value;
}

export function choicesOf<Key extends string>(
  keys: readonly Key[],
  labels: Readonly<Record<Key, string>>,
): Choice<Key>[] {
  return keys.map((value) => ({ value, label: labels[value] }));
}
