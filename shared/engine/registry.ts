import * as alertingCommands from '../coordination/alerting/commands';
import * as alertingEvents from '../coordination/alerting/events';
import * as attachmentCommands from '../coordination/attachments/commands';
import * as attachmentEvents from '../coordination/attachments/events';
import * as cbrnCommands from '../coordination/cbrn/commands';
import * as cbrnEvents from '../coordination/cbrn/events';
import * as checklistsCommands from '../coordination/checklists/commands';
import * as checklistsEvents from '../coordination/checklists/events';
import * as communicationsCommands from '../coordination/communications/commands';
import * as communicationsEvents from '../coordination/communications/events';
import * as conflictsCommands from '../coordination/conflicts/commands';
import * as conflictsEvents from '../coordination/conflicts/events';
import * as lebeCommands from '../coordination/lebe/commands';
import * as lebeEvents from '../coordination/lebe/events';
import * as mapCommands from '../coordination/map/commands';
import * as mapEvents from '../coordination/map/events';
import * as proposalCommands from '../coordination/proposal/commands';
import * as publicWarningCommands from '../coordination/public-warning/commands';
import * as publicWarningEvents from '../coordination/public-warning/events';
import * as radioCommands from '../coordination/radio/commands';
import * as radioEvents from '../coordination/radio/events';
import * as rosterCommands from '../coordination/roster/commands';
import * as rosterEvents from '../coordination/roster/events';
import * as reportCommands from '../coordination/situation-report/commands';
import * as reportEvents from '../coordination/situation-report/events';
import * as worksheetCommands from '../coordination/worksheet/commands';
import * as worksheetEvents from '../coordination/worksheet/events';
import * as alarmCommands from '../office/alarm/commands';
import * as bedListCommands from '../office/bed-list/commands';
import * as closingCommands from '../office/closing/commands';
import type { CommandDefinition } from '../record/define-command';
import type { EventDefinition } from '../record/define-event';
import * as arrangementCommands from '../scene/arrangements/commands';
import * as arrangementEvents from '../scene/arrangements/events';
import * as deathCommands from '../scene/deaths/commands';
import * as deathEvents from '../scene/deaths/events';
import * as doubtCommands from '../scene/doubts/commands';
import * as doubtEvents from '../scene/doubts/events';
import * as evacuationCommands from '../scene/evacuation/commands';
import * as evacuationEvents from '../scene/evacuation/events';
import * as hospitalCommands from '../scene/hospitals/commands';
import * as hospitalEvents from '../scene/hospitals/events';
import * as incidentCommands from '../scene/incident/commands';
import * as incidentEvents from '../scene/incident/events';
import * as inquiryCommands from '../scene/inquiries/commands';
import * as inquiryEvents from '../scene/inquiries/events';
import * as landingSiteCommands from '../scene/landing-site/commands';
import * as landingSiteEvents from '../scene/landing-site/events';
import * as logbookCommands from '../scene/logbook/commands';
import * as logbookEvents from '../scene/logbook/events';
import * as patientCommands from '../scene/patients/commands';
import * as patientEvents from '../scene/patients/events';
import * as personalDataCommands from '../scene/personal-data/commands';
import * as personalDataEvents from '../scene/personal-data/events';
import * as retriageCommands from '../scene/retriage/commands';
import * as retriageEvents from '../scene/retriage/events';
import * as sectionCommands from '../scene/sections/commands';
import * as sectionEvents from '../scene/sections/events';
import * as situationCommands from '../scene/situation/commands';
import * as situationEvents from '../scene/situation/events';
import * as staffingCommands from '../scene/staffing/commands';
import * as staffingEvents from '../scene/staffing/events';
import * as tallyCommands from '../scene/tallies/commands';
import * as tallyEvents from '../scene/tallies/events';
import * as transportCommands from '../scene/transports/commands';
import * as transportEvents from '../scene/transports/events';
import * as vehicleCommands from '../scene/vehicles/commands';
import * as vehicleEvents from '../scene/vehicles/events';
import * as drillCommands from './drill/commands';
import * as drillEvents from './drill/events';
import * as entryLineCommands from './entry-line/commands';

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
  { commands: deathCommands, events: deathEvents },
  { commands: retriageCommands, events: retriageEvents },
  { commands: landingSiteCommands, events: landingSiteEvents },
  { commands: inquiryCommands, events: inquiryEvents },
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
  { commands: radioCommands, events: radioEvents },
  { commands: drillCommands, events: drillEvents },
  { commands: proposalCommands, events: {} },
  { commands: alarmCommands, events: {} },
  { commands: bedListCommands, events: {} },
  { commands: closingCommands, events: {} },
  { commands: entryLineCommands, events: {} },
];

/** Throws as the program starts if a type is defined twice, since one would silently win. */
export function byType<D extends { readonly type: string }>(
  definitions: readonly D[],
): ReadonlyMap<string, D> {
  const known = new Map<string, D>();
  for (const definition of definitions) {
    if (known.has(definition.type))
      throw new Error(`The type ${definition.type} is defined twice.`);
    known.set(definition.type, definition);
  }
  return known;
}

export const COMMANDS = byType(SUBJECTS.flatMap(({ commands }) => Object.values(commands)));
export const EVENTS = byType(SUBJECTS.flatMap(({ events }) => Object.values(events)));
