import { QUARTER_HOUR } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { stands } from '../../record/facts';
import type { Line } from '../../record/line';

/** The last Lagemeldung to the Leitstelle, whether drafted or typed into the entry line. */
export function lastSituationReport(state: IncidentState): Line | undefined {
  return state.situationReports.findLast(
    (line) => stands(state, line) && /leitstelle|\b(lst|ils|irls|krls)\b/i.test(line.to ?? ''),
  );
}

export function nextSituationReportAt(state: IncidentState): number {
  return (lastSituationReport(state)?.at ?? state.openedAt) + QUARTER_HOUR;
}
