import { POSITION_LABELS, POSITIONS, type Position } from '../../../shared/base/positions';
import {
  announcedUrgency,
  URGENCIES,
  URGENCY_LABELS,
  type Urgency,
} from '../../../shared/scene/logbook/urgency';

/** An empty `urgency` follows the text's first word. `passTo` has positions with spaces between. */
export type HandlingValues = Record<'text' | 'urgency' | 'passTo', string>;

export interface ChosenHandling {
  readonly urgency: Urgency;
  readonly passTo: Position[];
}

export function readHandling({ text, urgency, passTo }: HandlingValues): ChosenHandling {
  return {
    urgency: URGENCIES.find((known) => known === urgency) ?? announcedUrgency(text).urgency,
    passTo: POSITIONS.filter((position) => passTo.split(' ').includes(position)),
  };
}

/** Its key is its first letter, which no two of them share. */
export interface HandlingChoice {
  readonly label: string;
  readonly chosen: boolean;
  /** What picking it changes. */
  readonly change: Partial<HandlingValues>;
}

export function urgencyChoices(values: HandlingValues): HandlingChoice[] {
  const unmarked = announcedUrgency(values.text).urgency === 'normal' ? '' : 'normal';
  return URGENCIES.filter((urgency) => urgency !== 'normal').map((urgency) => {
    const chosen = urgency === readHandling(values).urgency;
    return {
      label: URGENCY_LABELS[urgency],
      chosen,
      change: { urgency: chosen ? unmarked : urgency },
    };
  });
}

export function positionChoices(values: HandlingValues): HandlingChoice[] {
  const { passTo } = readHandling(values);
  return POSITIONS.map((position) => {
    const chosen = passTo.includes(position);
    const next = chosen ? passTo.filter((other) => other !== position) : [...passTo, position];
    return { label: POSITION_LABELS[position], chosen, change: { passTo: next.join(' ') } };
  });
}

export function choiceForKey(values: HandlingValues, key: string): HandlingChoice | undefined {
  return [...urgencyChoices(values), ...positionChoices(values)].find(
    ({ label }) => label.charAt(0) === key.toUpperCase(),
  );
}
