import { emptyAlerting, type AlertingState } from '../coordination/alerting/alerting';
import { emptyAttachments, type AttachmentsState } from '../coordination/attachments/attachment';
import { emptyCbrn, type CbrnState } from '../coordination/cbrn/cbrn';
import { emptyChecklists, type ChecklistsState } from '../coordination/checklists/tick';
import {
  emptyCommunications,
  type CommunicationsState,
} from '../coordination/communications/communications';
import { emptyConflicts, type ConflictsState } from '../coordination/conflicts/conflict';
import { emptyLebe, type LebeState } from '../coordination/lebe/lebe';
import { emptyMap, type MapState } from '../coordination/map/map';
import {
  emptyPublicWarning,
  type PublicWarningState,
} from '../coordination/public-warning/announcement';
import { emptyRadio, type RadioState } from '../coordination/radio/radio';
import { emptyRoster, type RosterState } from '../coordination/roster/roster';
import { emptyWorksheet, type WorksheetState } from '../coordination/worksheet/worksheet';
import { amendmentsOf, type Amendments } from '../record/amendments';
import type { Journal } from '../record/journal';
import type { LogEnd } from '../record/origin';
import { emptyArrangements, type ArrangementsState } from '../scene/arrangements/arrangements';
import { emptyDeaths, type DeathsState } from '../scene/deaths/formality';
import { emptyDoubts, type DoubtsState } from '../scene/doubts/rulings';
import { emptyEvacuation, type EvacuationState } from '../scene/evacuation/evacuee';
import { emptyHospitals, type HospitalsState } from '../scene/hospitals/hospital';
import { emptyIncident, type IncidentHead } from '../scene/incident/incident';
import { emptyInquiries, type InquiriesState } from '../scene/inquiries/inquiry';
import { emptyLandingSites, type LandingSiteState } from '../scene/landing-site/landing-site';
import { emptyLogbook, type LogbookState } from '../scene/logbook/logbook';
import { emptyPatients, type PatientsState } from '../scene/patients/record';
import { emptyPersonalData, type PersonalDataState } from '../scene/personal-data/identity';
import { emptyRetriage, type RetriageState } from '../scene/retriage/rounds';
import { emptySections, type SectionsState } from '../scene/sections/section';
import { emptySituation, type SituationState } from '../scene/situation/reports';
import { emptyStaffing, type StaffingState } from '../scene/staffing/staff';
import { emptyTallies, type TalliesState } from '../scene/tallies/tally';
import { emptyTransports, type TransportsState } from '../scene/transports/departure';
import { emptyVehicles, type VehiclesState } from '../scene/vehicles/vehicle';
import { emptyDrill, type DrillState } from './drill/drill';

interface RecordState {
  eventCount: number;
  readonly logs: Map<string, LogEnd>;
  readonly amendments: Amendments;
  /** What has changed, for the views that are kept up to date. */
  readonly journal: Journal;
  /** Another object after every event but a typed or withheld one. Views are cached by it. */
  revision: object;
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
  DeathsState &
  RetriageState &
  LandingSiteState &
  InquiriesState &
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
  RadioState &
  DrillState &
  VehiclesState;

export function emptyState(): IncidentState {
  return {
    eventCount: 0,
    logs: new Map(),
    amendments: amendmentsOf([]),
    journal: [],
    revision: {},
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
    ...emptyDeaths(),
    ...emptyRetriage(),
    ...emptyLandingSites(),
    ...emptyInquiries(),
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
    ...emptyRadio(),
    ...emptyDrill(),
    ...emptyVehicles(),
  };
}
