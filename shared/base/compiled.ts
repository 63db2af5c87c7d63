import { z } from 'zod';

/** Compiles a much-used schema on first use, if the environment allows generated code. */
export function compiled<Schema extends z.ZodType>(schema: Schema): () => Schema {
  let fast: Schema | undefined;
  return () => (fast ??= z.config().jitless ? schema : z.compile(schema));
}
