import { programmeSchema } from '../../shared/coordination/proposal/programme';
import { answerJobs } from '../workers/answer-jobs';
import { solveWithHighs } from './highs-solver';

answerJobs(programmeSchema, solveWithHighs);
