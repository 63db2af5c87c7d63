import type { Fact } from '../../record/facts';

/** What follows a death, in its order. A later one cannot be done without a physician's finding. */
export const FORMALITIES = ['confirmed', 'certified', 'cleared'] as const;
export type Formality = (typeof FORMALITIES)[number];

export const FORMALITY_LABELS: Readonly<Record<Formality, string>> = {
  confirmed: 'Tod ärztlich festgestellt',
  certified: 'vorläufige Todesbescheinigung ausgestellt',
  cleared: 'zum Transport freigegeben',
};

export const FORMALITY_TITLES: Readonly<Record<Formality, string>> = {
  confirmed: 'Feststellung',
  certified: 'Bescheinigung',
  cleared: 'Freigabe',
};

export interface FormalityFact extends Fact {
  readonly formality: Formality;
  /** The physician, or whoever cleared the transport. */
  readonly by: string;
  /** Null for the dead without a card. */
  readonly patientId: string | null;
  /** For how many of the dead without a card it has been done so far. 1 for a card. */
  readonly count: number;
}

export interface DeathsState {
  /** By occurrence. */
  readonly formalities: FormalityFact[];
}

export function emptyDeaths(): DeathsState {
  return { formalities: [] };
}
