import * as alertingCommands from '../alerting/commands';
import * as alertingEvents from '../alerting/events';
import * as arrangementCommands from '../arrangements/commands';
import * as arrangementEvents from '../arrangements/events';
import * as attachmentCommands from '../attachments/commands';
import * as attachmentEvents from '../attachments/events';
import * as cbrnCommands from '../cbrn/commands';
import * as cbrnEvents from '../cbrn/events';
import * as checklistsCommands from '../checklists/commands';
import * as checklistsEvents from '../checklists/events';
import * as communicationsCommands from '../communications/commands';
import * as communicationsEvents from '../communications/events';
import * as conflictsCommands from '../conflicts/commands';
import * as conflictsEvents from '../conflicts/events';
import * as doubtCommands from '../doubts/commands';
import * as doubtEvents from '../doubts/events';
import * as drillCommands from '../drill/commands';
import * as drillEvents from '../drill/events';
import * as evacuationCommands from '../evacuation/commands';
import * as evacuationEvents from '../evacuation/events';
import * as hospitalCommands from '../hospitals/commands';
import * as hospitalEvents from '../hospitals/events';
import * as incidentCommands from '../incident/commands';
import * as incidentEvents from '../incident/events';
import * as lebeCommands from '../lebe/commands';
import * as lebeEvents from '../lebe/events';
import * as logbookCommands from '../logbook/commands';
import * as logbookEvents from '../logbook/events';
import * as mapCommands from '../map/commands';
import * as mapEvents from '../map/events';
import * as patientCommands from '../patients/commands';
import * as patientEvents from '../patients/events';
import * as personalDataCommands from '../personal-data/commands';
import * as personalDataEvents from '../personal-data/events';
import * as proposalCommands from '../proposal/commands';
import * as publicWarningCommands from '../public-warning/commands';
import * as publicWarningEvents from '../public-warning/events';
import * as rosterCommands from '../roster/commands';
import * as rosterEvents from '../roster/events';
import * as sectionCommands from '../sections/commands';
import * as sectionEvents from '../sections/events';
import * as reportCommands from '../situation-report/commands';
import * as reportEvents from '../situation-report/events';
import * as situationCommands from '../situation/commands';
import * as situationEvents from '../situation/events';
import * as staffingCommands from '../staffing/commands';
import * as staffingEvents from '../staffing/events';
import * as tallyCommands from '../tallies/commands';
import * as tallyEvents from '../tallies/events';
import * as transportCommands from '../transports/commands';
import * as transportEvents from '../transports/events';
import * as vehicleCommands from '../vehicles/commands';
import * as vehicleEvents from '../vehicles/events';
import * as worksheetCommands from '../worksheet/commands';
import * as worksheetEvents from '../worksheet/events';
import type { CommandDefinition, EventDefinition } from './definitions';

interface Subject {
  readonly commands: Readonly<Record<string, CommandDefinition>>;
  readonly events: Readonly<Record<string, EventDefinition>>;
}

/** Whatever a subject's commands.ts and events.ts export is registered. */
const SUBJECTS: readonly Subject[] = [
  { commands: incidentCommands, events: incidentEvents },
  { commands: logbookCommands, events: logbookEvents },
  { commands: sectionCommands, events: sectionEvents },
  { commands: situationCommands, events: situationEvents },
  { commands: doubtCommands, events: doubtEvents },
  { commands: reportCommands, events: reportEvents },
  { commands: hospitalCommands, events: hospitalEvents },
  { commands: transportCommands, events: transportEvents },
  { commands: arrangementCommands, events: arrangementEvents },
  { commands: evacuationCommands, events: evacuationEvents },
  { commands: patientCommands, events: patientEvents },
  { commands: personalDataCommands, events: personalDataEvents },
  { commands: staffingCommands, events: staffingEvents },
  { commands: tallyCommands, events: tallyEvents },
  { commands: vehicleCommands, events: vehicleEvents },
  { commands: alertingCommands, events: alertingEvents },
  { commands: checklistsCommands, events: checklistsEvents },
  { commands: lebeCommands, events: lebeEvents },
  { commands: cbrnCommands, events: cbrnEvents },
  { commands: publicWarningCommands, events: publicWarningEvents },
  { commands: rosterCommands, events: rosterEvents },
  { commands: conflictsCommands, events: conflictsEvents },
  { commands: attachmentCommands, events: attachmentEvents },
  { commands: mapCommands, events: mapEvents },
  { commands: worksheetCommands, events: worksheetEvents },
  { commands: communicationsCommands, events: communicationsEvents },
  { commands: drillCommands, events: drillEvents },
  { commands: proposalCommands, events: {} },
];

function byType<D extends { readonly type: string }>(definitions: D[]): ReadonlyMap<string, D> {
  return new Map(definitions.map((definition) => [definition.type, definition]));
}

export const COMMANDS = byType(SUBJECTS.flatMap(({ commands }) => Object.values(commands)));
export const EVENTS = byType(SUBJECTS.flatMap(({ events }) => Object.values(events)));
