import { emptyAlerting, type AlertingState } from '../alerting/alerting';
import { emptyArrangements, type ArrangementsState } from '../arrangements/arrangements';
import { emptyAttachments, type AttachmentsState } from '../attachments/attachment';
import { emptyCbrn, type CbrnState } from '../cbrn/cbrn';
import { emptyChecklists, type ChecklistsState } from '../checklists/tick';
import { emptyCommunications, type CommunicationsState } from '../communications/communications';
import { emptyConflicts, type ConflictsState } from '../conflicts/conflict';
import { emptyDoubts, type DoubtsState } from '../doubts/rulings';
import { emptyDrill, type DrillState } from '../drill/drill';
import { emptyEvacuation, type EvacuationState } from '../evacuation/evacuee';
import { emptyHospitals, type HospitalsState } from '../hospitals/hospital';
import { emptyIncident, type IncidentHead } from '../incident/incident';
import { emptyLebe, type LebeState } from '../lebe/lebe';
import { emptyLogbook, type LogbookState } from '../logbook/line';
import { emptyMap, type MapState } from '../map/map';
import { emptyPatients, type PatientsState } from '../patients/record';
import { emptyPersonalData, type PersonalDataState } from '../personal-data/identity';
import { emptyPublicWarning, type PublicWarningState } from '../public-warning/announcement';
import { emptyRoster, type RosterState } from '../roster/roster';
import { emptySections, type SectionsState } from '../sections/section';
import { emptySituation, type SituationState } from '../situation/reports';
import { emptyStaffing, type StaffingState } from '../staffing/staff';
import { emptyTallies, type TalliesState } from '../tallies/tally';
import { emptyTransports, type TransportsState } from '../transports/departure';
import { emptyVehicles, type VehiclesState } from '../vehicles/vehicle';
import { emptyWorksheet, type WorksheetState } from '../worksheet/worksheet';
import { amendmentsOf, type Amendments } from './amendments';
import type { LogEnd } from './origin';

interface RecordState {
  eventCount: number;
  readonly logs: Map<string, LogEnd>;
  readonly amendments: Amendments;
  /** Another object after every event but a typed entry. Views are cached by it. */
  revision: object;
  /** The same, but it also outlasts the events that move nobody. */
  movements: object;
  /** Events of a type or shape that this version does not know. They stay in the file. */
  unreadableCount: number;
  /** Events whose code threw. Each has a marked line, and may have had no effect. */
  readonly faults: { readonly id: string; readonly message: string }[];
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
  DoubtsState &
  HospitalsState &
  TransportsState &
  ArrangementsState &
  EvacuationState &
  PatientsState &
  PersonalDataState &
  StaffingState &
  TalliesState &
  AlertingState &
  ChecklistsState &
  LebeState &
  CbrnState &
  PublicWarningState &
  RosterState &
  ConflictsState &
  AttachmentsState &
  MapState &
  WorksheetState &
  CommunicationsState &
  DrillState &
  VehiclesState;

export function emptyState(): IncidentState {
  return {
    eventCount: 0,
    logs: new Map(),
    amendments: amendmentsOf([]),
    revision: {},
    movements: {},
    unreadableCount: 0,
    faults: [],
    lastRecordedAt: 0,
    clockSetBack: null,
    ...emptyIncident(),
    ...emptyLogbook(),
    ...emptySections(),
    ...emptySituation(),
    ...emptyDoubts(),
    ...emptyHospitals(),
    ...emptyTransports(),
    ...emptyArrangements(),
    ...emptyEvacuation(),
    ...emptyPatients(),
    ...emptyPersonalData(),
    ...emptyStaffing(),
    ...emptyTallies(),
    ...emptyAlerting(),
    ...emptyChecklists(),
    ...emptyLebe(),
    ...emptyCbrn(),
    ...emptyPublicWarning(),
    ...emptyRoster(),
    ...emptyConflicts(),
    ...emptyAttachments(),
    ...emptyMap(),
    ...emptyWorksheet(),
    ...emptyCommunications(),
    ...emptyDrill(),
    ...emptyVehicles(),
  };
}
