import { positionLabel, POSITIONS, type Position } from '../../base/positions';
import { joined, quoted } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, stands, type Fact } from '../../record/facts';
import type { Line } from '../../record/line';
import { put } from '../../record/undo';
import { logbookView } from '../../record/view';
import { incidentTime } from '../incident/incident';
import { URGENCIES, type Urgency } from './urgency';

// How urgent a message is, and whom it was passed to. That belongs to the message with all its
// corrections, and is no part of its line: it books nothing, and is not struck with it.

/** Each list is in the order of the record, on which all stations agree. */
export interface Handling {
  readonly urgencies: (Fact & { readonly urgency: Urgency })[];
  readonly passings: (Fact & { readonly position: Position })[];
  /** `lineId` is the wording that was read. */
  readonly acknowledgements: (Fact & { readonly position: Position; readonly lineId: string })[];
}

/** The id of the line that a message began with, before any correction. */
export function firstVersionOf(state: IncidentState, lineId: string): string {
  return state.firstVersions.get(lineId) ?? lineId;
}

const handlingOf = (state: IncidentState, lineId: string): Handling | undefined =>
  state.handlings.get(firstVersionOf(state, lineId));

/** For an event's `evolve`, to add to. */
export function openHandling(state: IncidentState, lineId: string): Handling {
  const handling = handlingOf(state, lineId) ?? {
    urgencies: [],
    passings: [],
    acknowledgements: [],
  };
  put(state.handlings, firstVersionOf(state, lineId), handling);
  return handling;
}

export function urgencyOf(state: IncidentState, lineId: string): Urgency {
  const urgencies = handlingOf(state, lineId)?.urgencies;
  return urgencies?.findLast((fact) => stands(state, fact))?.urgency ?? 'normal';
}

export interface Receipt {
  readonly position: Position;
  /** The passings that it has not answered. */
  readonly awaited: readonly Fact[];
  /** Set when nothing is awaited. */
  readonly acknowledged: Fact | undefined;
}

/** One for each position passed to. Whoever acknowledged other words has yet to read these. */
export function receiptsOf(state: IncidentState, line: Line): Receipt[] {
  const handling = handlingOf(state, line.id);
  if (!handling) return [];
  const passings = standing(state, handling.passings);
  // A printout may hand in a line whose text it has shortened.
  const textOf = (lineId: string): string | undefined => state.linesById.get(lineId)?.text;
  const answers = standing(state, handling.acknowledgements).filter(
    ({ lineId }) => textOf(lineId) === textOf(line.id),
  );
  return POSITIONS.flatMap((position) => {
    const theirs = passings.filter((passing) => passing.position === position);
    const last = theirs.at(-1);
    if (!last) return [];
    const answerTo = ({ order }: Fact): Fact | undefined =>
      answers.find((answer) => answer.position === position && answer.order > order);
    const awaited = theirs.filter((passing) => !answerTo(passing));
    return { position, awaited, acknowledged: answerTo(last) };
  });
}

export function awaitedFrom(state: IncidentState, line: Line): Position[] {
  return receiptsOf(state, line).flatMap(({ position, acknowledged }) =>
    acknowledged ? [] : position,
  );
}

export function wasPassedTo(state: IncidentState, lineId: string, position: Position): boolean {
  return handlingOf(state, lineId)?.passings.some((fact) => fact.position === position) ?? false;
}

export interface PassedLine {
  readonly line: Line;
  readonly urgency: Urgency;
  readonly positions: readonly Position[];
}

/** The messages that some position has yet to acknowledge: the most urgent first, then the oldest. */
export const unacknowledged = logbookView((state): readonly PassedLine[] => {
  if (state.handlings.size === 0) return [];
  const corrections = [...state.firstVersions.keys()];
  const rank = ({ urgency }: PassedLine): number => URGENCIES.indexOf(urgency);
  return [...state.handlings.keys(), ...corrections]
    .flatMap((id) => state.linesById.get(id) ?? [])
    .filter((line) => stands(state, line))
    .map((line) => ({
      line,
      urgency: urgencyOf(state, line.id),
      positions: awaitedFrom(state, line),
    }))
    .filter(({ positions }) => positions.length > 0)
    .sort((a, b) => rank(b) - rank(a) || byOccurrence(a.line, b.line));
});

export function passedTo(state: IncidentState, position: Position): PassedLine[] {
  return unacknowledged(state).filter(({ positions }) => positions.includes(position));
}

const listed = (positions: readonly Position[]): string => joined(positions.map(positionLabel));

export interface ReceiptNote {
  readonly text: string;
  readonly open: boolean;
}

/** Who acknowledged when, and who has not. A struck line awaits nobody. */
export function receiptNotes(state: IncidentState, line: Line): ReceiptNote[] {
  const given = receiptsOf(state, line).flatMap(({ position, acknowledged }) => {
    if (!acknowledged) return [];
    const who = joined([positionLabel(position), acknowledged.author]);
    return { text: `Quittiert ${incidentTime(state, acknowledged.at)}: ${who}`, open: false };
  });
  const awaited = stands(state, line) ? awaitedFrom(state, line) : [];
  if (awaited.length === 0) return given;
  return [...given, { text: `Nicht quittiert: ${listed(awaited)}`, open: true }];
}

export function describeUnacknowledged({ line, positions }: PassedLine): string {
  return `${line.number} ${quoted(line.text)} ist nicht quittiert von: ${listed(positions)}`;
}
