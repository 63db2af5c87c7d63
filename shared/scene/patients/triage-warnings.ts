import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { warnIf } from '../../record/define-command';
import type { Warning } from '../../record/event';
import { arrangementsAt } from '../arrangements/arrangements';
import type { Triage } from './record';

export function requireRedForPriority(category: string | null, priority: boolean): void {
  if (priority && category !== 'red')
    throw new Refusal('Transportpriorität gibt es nur bei ROT.', 'category');
}

export function triageWarnings(state: IncidentState, triage: Triage, at: number): Warning[] {
  const { category, priority, physician, contaminated } = triage;
  requireRedForPriority(category, priority);
  return [
    ...warnIf(
      !physician && (priority || category === 'blue' || category === 'white'),
      'physician-only',
      'TP, BLAU und WEISS vergibt nur ein Arzt.',
    ),
    ...warnIf(
      category === 'blue' && !arrangementsAt(state, at).blueReleased,
      'blue-not-released',
      'Der LNA hat BLAU nicht freigegeben; bis dahin gilt ROT.',
    ),
    ...warnIf(
      category === 'white' && contaminated,
      'white-contaminated',
      'Wer kontaminiert ist, gilt nicht als WEISS.',
    ),
  ];
}

export function leavingWarnings(label: string, { physician, contaminated }: Triage): Warning[] {
  return [
    ...warnIf(!physician, 'not-seen', `${label} wurde noch nicht ärztlich gesichtet.`),
    ...warnIf(contaminated, 'contaminated', `${label} ist als kontaminiert gekennzeichnet.`),
  ];
}

/** For someone who leaves without a hospital bed. */
export function releaseWarnings(category: Triage['category']): Warning[] {
  const urgent = category === 'red' || category === 'yellow' || category === 'blue';
  return warnIf(urgent, 'needs-hospital', 'ROT, GELB und BLAU brauchen ein Krankenhaus.');
}
