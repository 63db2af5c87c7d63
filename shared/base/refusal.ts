import { z } from 'zod';

/** An error with a German message for the crew. `field` names the input that it is about. */
export class Refusal extends Error {
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const GERMAN_MESSAGES = z.locales.de().localeError;

/** Refuses at the first faulty field. With `naming`, the message also says where that is. */
export function parseOrRefuse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  { naming = false } = {},
): z.output<Schema> {
  const result = schema.safeParse(input, { error: GERMAN_MESSAGES });
  if (result.success) return result.data;
  const { message = 'Ungültige Eingabe.', path = [] } = result.error.issues[0] ?? {};
  const place = naming && path.length > 0 ? `Feld „${path.map(String).join('.')}“: ` : '';
  const field = path.findLast((step) => typeof step === 'string');
  throw new Refusal(place + message, field);
}
