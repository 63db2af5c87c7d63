import type { BedCategory, TransportCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { hospitalLabel } from '../../scene/hospitals/hospital';
import { patientById } from '../../scene/patients/patients';
import { sectionName } from '../../scene/sections/section';
import type { Offer, Proposal } from './proposal';

interface NamedLine {
  /** Missing for a patient known only from a count. */
  readonly card?: string;
  readonly section: string;
  readonly category: TransportCategory;
  readonly priority: boolean;
  readonly needs: readonly string[];
  readonly hospital?: string;
  readonly bed?: BedCategory;
  /** The needs for which that hospital has no place. */
  readonly unmet?: readonly string[];
  readonly reason: string;
}

/** The output of `elw propose --json`. Programs rely on it: fields may be added, never changed. */
export interface NamedProposal {
  readonly assignments: readonly NamedLine[];
  readonly unplaced: readonly NamedLine[];
  readonly offers: readonly Pick<Offer, 'kind' | 'text'>[];
  readonly request: string;
}

/** One line for each patient. */
export function proposalByName(state: IncidentState, proposal: Proposal): NamedProposal {
  const named = (line: Proposal['unplaced'][number] & { hospitalId?: string }): NamedLine[] => {
    const hospital = state.hospitals.get(line.hospitalId ?? '');
    return line.parts.flatMap(({ count, priority, needs, unmet, reason }) =>
      Array.from({ length: count }, () => ({
        card: patientById(state, line.patientId)?.label,
        section: sectionName(state, line.sectionId),
        category: line.category,
        priority,
        needs,
        ...(hospital && { hospital: hospitalLabel(state, hospital), bed: line.bed, unmet }),
        reason,
      })),
    );
  };
  return {
    assignments: proposal.lines.flatMap(named),
    unplaced: proposal.unplaced.flatMap(named),
    offers: proposal.offers.map(({ kind, text }) => ({ kind, text })),
    request: proposal.request,
  };
}
