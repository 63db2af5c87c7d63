import { programmeSchema } from '../../shared/proposal/programme';
import { answerJobs } from '../workers/answer-jobs';
import { solveWithHighs } from './highs-solver';

answerJobs(programmeSchema, solveWithHighs);
