import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../shared/record/refusal';
import { appPath } from '../app-paths';
import { type DocumentJob, documentReplySchema } from './job';

async function run(job: DocumentJob): Promise<Buffer> {
  const worker = new Worker(appPath('dist/main/document-worker.js'), { workerData: job });
  const messages: unknown[] = await once(worker, 'message');
  const reply = documentReplySchema.parse(messages[0]);
  if ('refusal' in reply) throw new Refusal(reply.refusal);
  return Buffer.from(reply.pdf);
}

let previous: Promise<unknown> = Promise.resolve();

/**
 * The worker reads the incident file by itself and ends with its job, so the station neither waits
 * for a document nor keeps its memory. One runs at a time, which leaves a core for entries.
 */
export function renderInWorker(job: DocumentJob): Promise<Buffer> {
  const rendering = previous.then(() => run(job));
  previous = rendering.catch(() => undefined);
  return rendering;
}
