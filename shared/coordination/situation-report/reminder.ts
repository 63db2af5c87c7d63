import { QUARTER_HOUR } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { timeSince } from '../../scene/situation/poll-clock';

/** The last Lagemeldung to the Leitstelle, whether drafted or typed into the entry line. */
export function lastSituationReport(state: IncidentState): Line | undefined {
  return state.situationReports.findLast(
    (line) => stands(state, line) && /leitstelle|\b(lst|ils|irls|krls)\b/i.test(line.to ?? ''),
  );
}

const lastReportedAt = (state: IncidentState): number =>
  lastSituationReport(state)?.at ?? state.openedAt;

/** By the wall clock. */
export function nextSituationReportAt(state: IncidentState): number {
  return lastReportedAt(state) + QUARTER_HOUR;
}

/** Zero or less once it is due. In exercise time, if one is played. */
export function timeToSituationReport(state: IncidentState, now: number): number {
  return QUARTER_HOUR - timeSince(state, lastReportedAt(state), now);
}
