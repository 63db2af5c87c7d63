import { answerJobs } from '../workers/answer-jobs';
import { documentJobSchema } from './job';
import { renderDocument } from './render-document';

answerJobs(documentJobSchema, renderDocument);
