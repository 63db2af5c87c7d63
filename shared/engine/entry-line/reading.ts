import type { z } from 'zod';
import type { stepSchema } from '../exercises/exercise';

type WithoutMinute<Step> = Step extends unknown ? Omit<Step, 'min'> : never;
type Bookable =
  | 'count'
  | 'estimate'
  | 'vehicles'
  | 'hospital'
  | 'allot'
  | 'staff'
  | 'strength'
  | 'vehicle'
  | 'patient'
  | 'triage'
  | 'move'
  | 'transfer'
  | 'depart';

/** An exercise step without its minute, with full names and whole resulting rows. */
export type HeardStep = WithoutMinute<Extract<z.input<typeof stepSchema>, { do: Bookable }>>;

export interface Question {
  readonly text: string;
  /** Each with all that the line then books. There may be none to offer. */
  readonly choices: readonly { readonly label: string; readonly steps: readonly HeardStep[] }[];
}

/** What the entry line makes of a text. */
export interface Reading {
  /** What Enter would book. Empty while there is a question. */
  readonly steps: readonly HeardStep[];
  readonly question: Question | null;
  /** It seems to report figures, whether or not they were understood. A request or a plan does not. */
  readonly holdsFigures: boolean;
  /** It asks for something, and could become an Anforderung. */
  readonly isRequest: boolean;
  /** The time that the text gives for what it reports, as typed. */
  readonly time?: string;
}

export const NOTHING_READ: Reading = {
  steps: [],
  question: null,
  holdsFigures: false,
  isRequest: false,
};
