import { z } from 'zod';

const minutes = (usual: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(1440).default(usual);

/** What the proposal adds to a drive, in minutes. No source gives these: they are our own choice. */
export const weightsSchema = z.strictObject({
  /** For each patient of that category who is sent to the same hospital before them. */
  waitRed: minutes(5),
  waitYellow: minutes(2),
  /** How long a departure counts as "before them". */
  recent: minutes(30),
  /** For ROT, for each care level below 3. */
  careLevel: minutes(10),
  /** A flight without a stated time takes this, plus the drive divided by the factor. */
  takeOffAndLanding: minutes(5),
  flightSpeedFactor: z.number().min(1).max(20).default(3),
});
export type Weights = z.output<typeof weightsSchema>;

const USUAL = weightsSchema.parse({});

export const proposalWeights = (plan: { readonly proposal?: Weights }): Weights =>
  plan.proposal ?? USUAL;
