import { z } from 'zod';

/** An integer programme over columns from 0 up, in a form that can be sent to a worker. */
export const programmeSchema = z.object({
  columns: z.int(),
  /** The sum of these columns is at most `limit`. */
  limits: z.array(z.object({ columns: z.array(z.int()), limit: z.number() })),
  /** Minimised one after the other, each without giving up any of the ones before. */
  objectives: z.array(z.object({ columns: z.array(z.int()), costs: z.array(z.number()) })),
});
export type Programme = z.infer<typeof programmeSchema>;

/** Gives the value of each column in an optimal solution. */
export type Solver = (programme: Programme) => Promise<readonly number[]>;
