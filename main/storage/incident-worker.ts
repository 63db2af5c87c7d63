import { answerJobs } from '../workers/answer-jobs';
import { doIncidentJob, incidentJobSchema } from './incident-jobs';

answerJobs(incidentJobSchema, doIncidentJob);
