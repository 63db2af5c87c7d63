import { isoDay } from '../../base/time/format-time';
import type { IncidentState } from '../../engine/state';
import { incidentTitle } from '../../scene/incident/incident';

/** A file name, without extension, that Windows, macOS and Linux all accept. */
export function fileStem(state: IncidentState, subject: string): string {
  const words = [isoDay(state.openedAt, state.zone), state.exercise ? 'Übung' : '', subject];
  const title = incidentTitle(state).slice(0, 60);
  return [...words, title]
    .join(' ')
    .replace(/[^\p{L}\p{N}-]+/gu, ' ')
    .trim();
}
