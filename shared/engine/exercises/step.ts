import { z } from 'zod';

const A_YEAR_IN_MINUTES = 525_600;

/** The schema of a step: its verb, its minute and its own fields. */
export function step<const Name extends string, Shape extends z.ZodRawShape>(
  verb: Name,
  shape: Shape,
): z.ZodObject<{ do: z.ZodLiteral<Name>; min: z.ZodNumber } & Shape, z.core.$strict> {
  const min = z.number().min(-A_YEAR_IN_MINUTES).max(A_YEAR_IN_MINUTES);
  return z.strictObject({ do: z.literal(verb), min, ...shape });
}
