import type { IncidentState } from '../../engine/state';
import type { Fact } from '../../record/facts';

export const OUTCOMES = ['found', 'ruled-out', 'closed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Finding extends Fact {
  readonly outcome: Outcome;
  /** Who was found or ruled out. */
  readonly personId: string | null;
}

/** All by the id of the inquiry, each list by occurrence. Who is meant is in `identities` alone. */
export interface InquiriesState {
  readonly soughtEntries: Map<string, Fact[]>;
  readonly inquirerEntries: Map<string, Fact[]>;
  readonly findings: Map<string, Finding[]>;
}

export function emptyInquiries(): InquiriesState {
  return { soughtEntries: new Map(), inquirerEntries: new Map(), findings: new Map() };
}

/** The number of the line that noted it. */
export function inquiryNumber(state: IncidentState, inquiryId: string): string {
  return state.linesById.get(inquiryId)?.number ?? '';
}
