import type { ComponentType } from 'react';
import type { Screen } from '../../shared/incident/screens';
import { ConflictsScreen } from '../conflicts/conflicts-screen';
import { PrintScreen } from '../documents/print-screen';
import { ClosingScreen } from '../incident/closing-screen';
import { ProposalScreen } from '../proposal/proposal-screen';
import { CbrnScreen, HazmatScreen, LebeScreen, LevelScreen } from './alarm-plans';
import { SituationScreen, StaffingScreen } from './command';
import { CareScreen, EvacuationScreen, LogbookScreen, PatientsScreen } from './documentation';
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
  network: NetworkScreen,
  conflicts: ConflictsScreen,
  print: PrintScreen,
  closing: ClosingScreen,
};
