import { hospitalLabel } from '../hospitals/hospital';
import { patientById } from '../patients/patients';
import type { IncidentState } from '../record/state';
import { sectionName } from '../sections/section';
import type { BedCategory } from '../triage/categories';
import type { Proposal } from './proposal';

interface NamedLine {
  /** Missing for a patient known only from a count. */
  readonly card?: string;
  readonly section: string;
  readonly category: BedCategory;
  readonly priority: boolean;
  readonly hospital?: string;
  readonly reason: string;
}

/** The output of `elw propose --json`. Programs rely on it: fields may be added, never changed. */
export interface NamedProposal {
  readonly assignments: readonly NamedLine[];
  readonly unplaced: readonly NamedLine[];
  readonly request: string;
}

/** One line for each patient. */
export function proposalByName(state: IncidentState, proposal: Proposal): NamedProposal {
  const named = (line: Proposal['unplaced'][number] & { hospitalId?: string }): NamedLine[] => {
    const hospital = state.hospitals.get(line.hospitalId ?? '');
    return Array.from({ length: line.count }, (_, index) => ({
      card: patientById(state, line.patientId)?.label,
      section: sectionName(state, line.sectionId),
      category: line.category,
      priority: index < line.priority,
      hospital: hospital && hospitalLabel(state, hospital),
      reason: line.reason,
    }));
  };
  return {
    assignments: proposal.lines.flatMap(named),
    unplaced: proposal.unplaced.flatMap(named),
    request: proposal.request,
  };
}
