import { z } from 'zod';
import { withBookings } from '../../shared/engine/entry-line/booking';
import { useSessionValue } from './session-context';

const placeSchema = z.object({ sectionId: z.string() });

/**
 * A section's newest report that is still in the outbox. The next report must start from it, or its
 * untouched fields would report the older figures again.
 */
export function useUndelivered<Input extends { readonly sectionId: string }>(
  type: string,
  schema: z.ZodType<Input>,
  sectionId: string,
): Input | undefined {
  const input = useSessionValue(
    ({ outbox }) =>
      outbox.snapshot.items
        .flatMap(({ submission, rejection }) => (rejection ? [] : withBookings(submission.command)))
        .findLast(
          (command) =>
            command.type === type &&
            placeSchema.safeParse(command.input).data?.sectionId === sectionId,
        )?.input,
  );
  return input === undefined ? undefined : schema.safeParse(input).data;
}
