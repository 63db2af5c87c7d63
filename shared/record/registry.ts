import * as hospitalCommands from '../hospitals/commands';
import * as hospitalEvents from '../hospitals/events';
import * as incidentCommands from '../incident/commands';
import * as incidentEvents from '../incident/events';
import * as logbookCommands from '../logbook/commands';
import * as logbookEvents from '../logbook/events';
import * as sectionCommands from '../sections/commands';
import * as sectionEvents from '../sections/events';
import * as reportCommands from '../situation-report/commands';
import * as reportEvents from '../situation-report/events';
import * as situationCommands from '../situation/commands';
import * as situationEvents from '../situation/events';
import * as transportCommands from '../transports/commands';
import * as transportEvents from '../transports/events';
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
  { commands: reportCommands, events: reportEvents },
  { commands: hospitalCommands, events: hospitalEvents },
  { commands: transportCommands, events: transportEvents },
];

function byType<D extends { readonly type: string }>(definitions: D[]): ReadonlyMap<string, D> {
  return new Map(definitions.map((definition) => [definition.type, definition]));
}

export const COMMANDS = byType(SUBJECTS.flatMap(({ commands }) => Object.values(commands)));
export const EVENTS = byType(SUBJECTS.flatMap(({ events }) => Object.values(events)));
