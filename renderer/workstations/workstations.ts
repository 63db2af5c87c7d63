import type { ComponentType } from 'react';
import type { Screen } from '../../shared/base/screens';
import { CommunicationsScreen } from '../coordination/communications/communications-screen';
import { ConflictsScreen } from '../coordination/conflicts/conflicts-screen';
import { MapScreen } from '../coordination/map/map-screen';
import { ProposalScreen } from '../coordination/proposal/proposal-screen';
import { WorksheetScreen } from '../coordination/worksheet/worksheet-screen';
import { BriefingScreen } from '../office/briefing/briefing-screen';
import { ClosingScreen } from '../office/closing/closing-screen';
import { PrintScreen } from '../office/documents/print-screen';
import { DebriefingScreen } from '../office/review/debriefing-screen';
import { CbrnScreen, HazmatScreen, LebeScreen, LevelScreen } from './alarm-plans';
import { SituationScreen, StaffingScreen } from './command';
import { CareScreen, EvacuationScreen, LogbookScreen, PatientsScreen } from './documentation';
import { FilesScreen } from './files';
import { NetworkScreen } from './network';
import { RadioScreen, TalliesScreen } from './radio';
import {
  ArrivalsScreen,
  BedsScreen,
  DispatchScreen,
  LoadingZoneScreen,
  VehiclesScreen,
} from './transport';

export const WORKSTATIONS: Readonly<Record<Screen, ComponentType>> = {
  command: SituationScreen,
  staffing: StaffingScreen,
  level: LevelScreen,
  lebe: LebeScreen,
  cbrn: CbrnScreen,
  hazmat: HazmatScreen,
  radio: RadioScreen,
  tallies: TalliesScreen,
  documentation: LogbookScreen,
  patients: PatientsScreen,
  care: CareScreen,
  evacuation: EvacuationScreen,
  transport: BedsScreen,
  dispatch: DispatchScreen,
  proposal: ProposalScreen,
  vehicles: VehiclesScreen,
  'loading-zone': LoadingZoneScreen,
  arrivals: ArrivalsScreen,
  map: MapScreen,
  briefing: BriefingScreen,
  communications: CommunicationsScreen,
  worksheet: WorksheetScreen,
  debriefing: DebriefingScreen,
  network: NetworkScreen,
  conflicts: ConflictsScreen,
  files: FilesScreen,
  print: PrintScreen,
  closing: ClosingScreen,
};
