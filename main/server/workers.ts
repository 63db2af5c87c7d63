import { z } from 'zod';
import { HOUR, MINUTE, SECOND } from '../../shared/base/time/durations';
import { contentsSchema, type Contents } from '../../shared/coordination/attachments/attachment';
import type { ListReading } from '../../shared/office/lists/reading';
import type { DocumentJob } from '../documents/job';
import type { ExportJob } from '../exports/export-incident';
import type { FileJob } from '../intake/file-worker';
import type { ListJob } from '../intake/read-list-file';
import type { MapJob } from '../maps/worker';
import { bytesSchema } from '../workers/answer-jobs';
import { JobWorker } from '../workers/job-worker';

const maxHeap = 512;
/** The final report of 50,000 events fits well within it. */
const DOCUMENT_HEAP = 1024;

export const documentWorker = new JobWorker<DocumentJob, Uint8Array>(
  'document-worker',
  bytesSchema,
  {
    idleTime: 20 * SECOND,
    deadline: 15 * MINUTE,
    youngHeap: 24,
    maxHeap: DOCUMENT_HEAP,
  },
);

/** Only for the Zwischenstand, the print from which a crew continues by hand. It never queues. */
export const urgentDocumentWorker = new JobWorker<DocumentJob, Uint8Array>(
  'document-worker',
  bytesSchema,
  {
    idleTime: 20 * SECOND,
    maxHeap: DOCUMENT_HEAP,
  },
);

export const fileWorker = new JobWorker<FileJob, Contents>('file-worker', contentsSchema, {
  idleTime: SECOND,
  maxHeap,
});

/** Its answer is not validated row by row, which would take a tenth of the whole import's time. */
export const listWorker = new JobWorker<ListJob, ListReading>(
  'list-worker',
  z.custom<ListReading>((reading) => typeof reading === 'object'),
  { idleTime: 20 * SECOND, maxHeap },
);

export const exportWorker = new JobWorker<ExportJob, Uint8Array>('export-worker', bytesSchema, {
  idleTime: SECOND,
});

export const mapWorker = new JobWorker<MapJob, unknown>('map-worker', z.unknown(), {
  idleTime: HOUR,
  maxHeap,
});
