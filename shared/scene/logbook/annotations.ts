import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { submissionIdOf } from '../../record/event';
import type { Line } from '../../record/line';
import { incidentTime } from '../incident/incident';
import { receiptNotes, urgencyOf } from './handling';
import { isOrderKind } from './logbook';
import { namesakeNote } from './namesakes';
import { completionOf } from './orders';
import { partsOf } from './parts';
import { describeDeviation } from './reasons';
import { urgencyMark } from './urgency';

const byWhom = (author: string): string => author && ` von ${author}`;

export function describeProgress(state: IncidentState, line: Line): string {
  if (!isOrderKind(line.kind)) return '';
  const done = completionOf(state, line);
  const ended = done?.withdrawn ? 'zurückgenommen' : 'erledigt';
  const progress = done ? `${ended} ${incidentTime(state, done.at)}` : 'offen';
  return joined([
    typeof line.dueAt === 'number' && `Frist ${incidentTime(state, line.dueAt)}`,
    !state.strikes.has(line.id) && progress,
  ]);
}

/** What screen and paper both note beneath a line's text. */
export function notesOf(state: IncidentState, line: Line): string[] {
  const strike = state.strikes.get(line.id);
  const corrected = line.corrects === undefined ? undefined : state.linesById.get(line.corrects);
  return [
    namesakeNote(state, line.origin),
    line.afterClosing && 'Nachtrag nach Abschluss',
    line.late && `Nachgetragen ${incidentTime(state, line.recordedAt)}`,
    corrected && `Korrektur zu ${corrected.number}`,
    describeProgress(state, line),
    describeDeviation(state, line),
    strike &&
      `Gestrichen ${incidentTime(state, strike.at)}${byWhom(strike.author)}: ${strike.reason}`,
  ].filter((note): note is string => Boolean(note));
}

/** For paper and exports: with the urgency and the receipts, which the screen draws by itself. */
export function annotationsOf(state: IncidentState, line: Line): string[] {
  return [
    urgencyMark(urgencyOf(state, line.id)),
    ...notesOf(state, line),
    ...receiptNotes(state, line).map(({ text }) => text),
  ].filter(Boolean);
}

export interface BookedPart {
  readonly id: string;
  /** With its own running number, and what differs from the line that holds it. */
  readonly text: string;
  readonly struck: boolean;
}

/** What screen and paper show inside a line: all that was booked from it. */
export function bookedParts(state: IncidentState, line: Line): BookedPart[] {
  const submissions = new Set([submissionIdOf(line.id)]);
  return partsOf(state, line).map((part) => {
    const strike = state.strikes.get(part.id);
    const beginsLaterBooking = !submissions.has(submissionIdOf(part.id));
    submissions.add(submissionIdOf(part.id));
    const notes = joined(
      [
        namesakeNote(state, part.origin),
        beginsLaterBooking &&
          `Gebucht ${incidentTime(state, part.recordedAt)}${byWhom(part.author)}`,
        beginsLaterBooking && describeDeviation(state, part),
        strike &&
          !state.strikes.has(line.id) &&
          `Gestrichen ${incidentTime(state, strike.at)}: ${strike.reason}`,
      ],
      ' · ',
    );
    return {
      id: part.id,
      text: `${part.number} ${part.text}${notes && ` [${notes}]`}`,
      struck: strike !== undefined,
    };
  });
}
