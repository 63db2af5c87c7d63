import type { z } from 'zod';
import { useSessionValue } from './session-context';

/**
 * A section's newest report that still waits for the link. The next one has to start from it, or
 * its untouched fields would report the older figures again.
 */
export function useUndelivered<Input extends { readonly sectionId: string }>(
  type: string,
  schema: z.ZodType<Input>,
  sectionId: string,
): Input | undefined {
  const input = useSessionValue(
    ({ outbox }) =>
      outbox.snapshot.items.findLast(
        ({ submission: { command }, rejection }) =>
          !rejection &&
          command.type === type &&
          schema.safeParse(command.input).data?.sectionId === sectionId,
      )?.submission.command.input,
  );
  return input === undefined ? undefined : schema.parse(input);
}
