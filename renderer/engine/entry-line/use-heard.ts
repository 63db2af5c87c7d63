import { useMemo, useState, type KeyboardEvent } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { HOUR } from '../../../shared/base/time/durations';
import { cautionsOf } from '../../../shared/engine/entry-line/cautions';
import { previewOf, type PreviewRow } from '../../../shared/engine/entry-line/preview';
import {
  NOTHING_READ,
  type HeardStep,
  type Reading,
} from '../../../shared/engine/entry-line/reading';
import { bookingsOf } from '../../../shared/engine/entry-line/step-bookings';
import { understand } from '../../../shared/engine/entry-line/understand';
import type { IncidentState } from '../../../shared/engine/state';
import type { Command } from '../../../shared/record/define-command';
import { typedTimeIfAny } from '../../controls/time-field';
import { incidentNow } from '../../shell/clock';
import { foresee } from '../../shell/foresee';
import { useStationId } from '../../shell/session-context';

/** What Enter would book. With a `refusal`, that is nothing. */
interface Outcome {
  readonly rows: readonly PreviewRow[];
  readonly bookings: readonly Command[];
  readonly warnings: readonly string[];
  readonly refusal: string | undefined;
}

export interface Heard extends Outcome {
  readonly reading: Reading;
  /** When it happened, if that was not just now. */
  readonly at: number | undefined;
  readonly choose: (index: number) => void;
  readonly forgetChoice: () => void;
}

const NOTHING: Outcome = { rows: [], bookings: [], warnings: [], refusal: undefined };

function outcomeOf(
  state: IncidentState,
  steps: readonly HeardStep[],
  at: number | undefined,
  station: string | undefined,
): Outcome {
  if (steps.length === 0) return NOTHING;
  try {
    const rows = previewOf(state, steps, at);
    const bookings = bookingsOf(state, steps);
    const foreseen = bookings.map((booking) => foresee(state, booking, { at, station }));
    const refusal = foreseen.find((answer) => answer.refusal !== undefined)?.refusal;
    if (refusal !== undefined) return { ...NOTHING, refusal };
    const warnings = foreseen.flatMap((answer) => answer.warnings.map(({ message }) => message));
    return {
      rows,
      bookings,
      warnings: [...new Set([...cautionsOf(state, steps, at), ...warnings])],
      refusal,
    };
  } catch (error) {
    return { ...NOTHING, refusal: messageOf(error) };
  }
}

const UNREAD: Reading = { ...NOTHING_READ, holdsFigures: true };
const LONG_AGO = 6 * HOUR;

/** A fault in the reading must never keep the words from being saved. */
function read(
  state: IncidentState,
  text: string,
  from: string,
  given: number | undefined,
): { reading: Reading; at: number | undefined } {
  try {
    const reading = text === '' ? NOTHING_READ : understand(state, text, from, given);
    const spoken =
      given === undefined && reading.time ? typedTimeIfAny(state, reading.time) : undefined;
    // A time that is still to come reads as yesterday's, and reports nothing that has happened.
    if (spoken !== undefined && spoken < incidentNow() - LONG_AGO)
      return { reading: UNREAD, at: given };
    return spoken === undefined
      ? { reading, at: given }
      : { reading: understand(state, text, from, spoken), at: spoken };
  } catch {
    return { reading: UNREAD, at: given };
  }
}

/** Follows a text as it is typed. `givenAt` is its time, if one was entered beside it. */
export function useHeard(
  state: IncidentState,
  text: string,
  from: string,
  givenAt: number | undefined,
): Heard {
  const station = useStationId();
  const [chosen, setChosen] = useState<string>();
  const { reading, at } = useMemo(
    () => read(state, text, from, givenAt),
    [state, text, from, givenAt],
  );
  const { question } = reading;
  const keys = question?.choices.map(({ label }) => `${question.text} ${label}`) ?? [];
  const steps = question?.choices[keys.indexOf(chosen ?? '')]?.steps ?? reading.steps;
  // Judging a departure takes milliseconds, so it is not done again for a key that changes no step.
  const stepsKey = JSON.stringify(steps);
  const outcome = useMemo(
    () => outcomeOf(state, steps, at, station),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- stepsKey stands for steps
    [state, stepsKey, at, station],
  );
  return {
    ...outcome,
    reading,
    at,
    choose: (index) => setChosen(keys[index] ?? chosen),
    forgetChoice: () => setChosen(undefined),
  };
}

/** The index that Alt+1 … 9 stands for. The key is then kept from the screen's other lists. */
export function takeChoiceKey(event: KeyboardEvent, count: number): number | undefined {
  const index = Number(/^Digit([1-9])$/.exec(event.code)?.[1]) - 1;
  if (!event.altKey || event.ctrlKey || !(index < count)) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return index;
}
