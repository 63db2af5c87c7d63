import { emptyHospitals, type HospitalsState } from '../hospitals/hospital';
import { emptyIncident, type IncidentHead } from '../incident/incident';
import { emptyLogbook, type LogbookState } from '../logbook/line';
import { emptySections, type SectionsState } from '../sections/section';
import { emptySituation, type SituationState } from '../situation/reports';
import { emptyTransports, type TransportsState } from '../transports/departure';

interface RecordState {
  eventCount: number;
  /** Events of a type or shape that this version does not know. They stay in the file. */
  unreadableCount: number;
  lastRecordedAt: number;
  /** The latest time that the wall clock was seen to go backwards between two events. */
  clockSetBack: { readonly from: number; readonly to: number } | null;
}

/** All that is derived from an incident's events. Only an event's `evolve` may change it. */
export type IncidentState = RecordState &
  IncidentHead &
  LogbookState &
  SectionsState &
  SituationState &
  HospitalsState &
  TransportsState;

export function emptyState(): IncidentState {
  return {
    eventCount: 0,
    unreadableCount: 0,
    lastRecordedAt: 0,
    clockSetBack: null,
    ...emptyIncident(),
    ...emptyLogbook(),
    ...emptySections(),
    ...emptySituation(),
    ...emptyHospitals(),
    ...emptyTransports(),
  };
}
