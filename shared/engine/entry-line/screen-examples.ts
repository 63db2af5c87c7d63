import type { Screen } from '../../base/screens';
import { view } from '../../record/view';
import type { IncidentState } from '../state';
import { examplePhrases } from './phrases';

const KIND_BY_SCREEN: Readonly<Partial<Record<Screen, string>>> = {
  command: 'estimate',
  staffing: 'staff',
  documentation: 'patient',
  patients: 'patient',
  transport: 'hospital',
  dispatch: 'depart',
  proposal: 'allot',
  vehicles: 'vehicle',
  'loading-zone': 'depart',
  arrivals: 'depart',
};

const phrases = view(examplePhrases);

/** A phrase that fits a screen's work, and that can be booked as far as the incident has got. */
export function exampleFor(state: IncidentState, screen: Screen): string {
  const wanted = KIND_BY_SCREEN[screen] ?? 'count';
  const needsHospital = ['hospital', 'depart', 'allot'].includes(wanted);
  const isReady = needsHospital ? state.hospitals.size > 0 : state.sections.size > 1;
  const kind = isReady ? wanted : 'estimate';
  return phrases(state).find((row) => row.kind === kind)?.examples[0] ?? '';
}
