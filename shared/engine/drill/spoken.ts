import type { Step } from '../exercises/exercise';

export type StepOf<Verb extends Step['do']> = Extract<Step, { do: Verb }>;

/** How a step is heard. Each wording, with the aside, holds all that the crew needs to enter it. */
export interface Spoken {
  readonly from: string;
  readonly wordings: readonly string[];
  /** Particulars that only a form takes, such as a drive's minutes. */
  readonly aside?: string;
}
