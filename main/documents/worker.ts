import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../shared/record/refusal';
import { documentJobSchema } from './job';
import { renderDocument } from './render-document';

try {
  parentPort?.postMessage({ pdf: await renderDocument(documentJobSchema.parse(workerData)) });
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage({ refusal: error.message });
}
