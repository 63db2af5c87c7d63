import { describeCounts } from '../../base/triage/categories';
import { excess } from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { reportCount } from '../../scene/situation/commands';
import { presentSituation } from '../../scene/situation/figures';
import { ledger } from '../../scene/situation/ledger';
import type { Conflict } from './conflict';

/** A section's last count lacks patients whom another station had added, unknown to its writer. */
export function countConflicts(state: IncidentState): Conflict[] {
  return presentSituation(state).rows.flatMap(({ section, counts, special, report }) => {
    const last = ledger(state).get(section.id)?.lastCount;
    if (!last?.kept) return [];
    const without = excess(counts, last.kept.counts);
    without.priority = Math.min(without.priority, without.red);
    const lacking = describeCounts(last.kept.counts) || `${last.kept.counts.priority} TP`;
    const input = { sectionId: section.id, counts: without, special, forces: report?.forces };
    return {
      key: `count/${last.id}`,
      title: `Zwei Stände für ${section.name}`,
      advice: `Der letzten Meldung fehlt, was eine andere Station eingetragen hatte: ${lacking}. Bis zur Entscheidung zählt das mit. Fragen Sie den Abschnitt.`,
      lineIds: [...last.kept.lineIds, last.id],
      remedies: [
        {
          label: `Es gilt: ${describeCounts(without) || 'keine Personen'}`,
          command: reportCount.with(input),
        },
      ],
      acceptable: `Beides stimmt: ${describeCounts(counts) || 'keine Personen'}`,
    };
  });
}
