import { z } from 'zod';

/** For a schema that reads every event or row. It is compiled on first use, where code may be generated. */
export function compiled<Schema extends z.ZodType>(schema: Schema): () => Schema {
  let fast: Schema | undefined;
  return () => (fast ??= z.config().jitless ? schema : z.compile(schema));
}
