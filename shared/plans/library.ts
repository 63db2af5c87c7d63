import { z } from 'zod';
import { nameKey } from '../base/text/names';
import { planSchema } from './plan';

export const librarySchema = z.object({
  bundled: z.array(planSchema),
  own: z.array(planSchema),
  /** The id of the plan that a new incident starts with. */
  usual: z.string(),
  /** What the assistant fills in. */
  frame: planSchema,
});
export type Library = z.infer<typeof librarySchema>;

export function freePlanId(title: string, taken: readonly { readonly id: string }[]): string {
  const words = nameKey(title).match(/[a-z0-9]+/g) ?? ['plan'];
  const stem = words.join('-').slice(0, 50);
  let id = stem;
  for (let serial = 2; taken.some((plan) => plan.id === id); serial++) id = `${stem}-${serial}`;
  return id;
}
