import { bedTable } from '../scene/hospitals/beds';
import { byCardKey } from '../scene/patients/patients';
import { presentSituation } from '../scene/situation/figures';
import { queueOf } from '../scene/transports/section-queue';
import { byCallSign } from '../scene/vehicles/fleet';
import type { IncidentState } from './state';

const READ_BY_COMMANDS = [bedTable, byCardKey, byCallSign];

/** Brings the tables up to date between two commands, so that the next need not. It changes no result. */
export function catchUpTables(state: IncidentState): void {
  for (const read of READ_BY_COMMANDS) read(state);
  for (const row of presentSituation(state).rows) queueOf(state, row);
}
