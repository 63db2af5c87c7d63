import { parentPort } from 'node:worker_threads';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';

export const bytesSchema = z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array);

/** A large file changes threads without being copied. */
function movable(result: unknown): ArrayBuffer[] {
  if (!(result instanceof Uint8Array)) return [];
  const buffer: unknown = result.buffer;
  return buffer instanceof ArrayBuffer && buffer.byteLength === result.length ? [buffer] : [];
}

/** The worker's side of `JobWorker`. Any error but a refusal ends the thread. */
export function answerJobs<Job>(
  schema: z.ZodType<Job>,
  work: (job: Job) => Promise<unknown>,
): void {
  parentPort?.on('message', (job: unknown) => {
    void work(schema.parse(job)).then(
      (result) => parentPort?.postMessage({ result }, movable(result)),
      (error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        parentPort?.postMessage({ refusal: error.message });
      },
    );
  });
}
