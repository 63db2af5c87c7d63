import { joined, sentences } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import type { Line } from '../../record/line';
import { incidentTime } from '../incident/incident';
import { isOrderKind } from './logbook';
import { namesakeNote } from './namesakes';
import { completionOf } from './orders';

export function describeDeviation({ deviation }: Line): string {
  if (!deviation) return '';
  const warnings = deviation.warnings.map(({ message }) => message);
  return `${sentences(warnings)} Begründung: ${deviation.reason}`.trim();
}

const byWhom = (author: string): string => author && ` von ${author}`;

function describeProgress(state: IncidentState, line: Line): string {
  if (!isOrderKind(line.kind)) return '';
  const done = completionOf(state, line);
  const progress = done ? `erledigt ${incidentTime(state, done.at)}` : 'offen';
  return joined([
    typeof line.dueAt === 'number' && `Frist ${incidentTime(state, line.dueAt)}`,
    !state.strikes.has(line.id) && progress,
  ]);
}

/** What screen and paper both note beneath a line's text. */
export function annotationsOf(state: IncidentState, line: Line): string[] {
  const strike = state.strikes.get(line.id);
  const corrected = line.corrects === undefined ? undefined : state.linesById.get(line.corrects);
  return [
    namesakeNote(state, line.origin),
    line.afterClosing && 'Nachtrag nach Abschluss',
    line.late && `Nachgetragen ${incidentTime(state, line.recordedAt)}`,
    corrected && `Korrektur zu ${corrected.number}`,
    describeProgress(state, line),
    describeDeviation(line),
    strike &&
      `Gestrichen ${incidentTime(state, strike.at)}${byWhom(strike.author)}: ${strike.reason}`,
  ].filter((note): note is string => Boolean(note));
}
