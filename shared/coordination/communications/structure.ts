import type { Task } from '../../base/roles';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import {
  activeSections,
  holdsVehicles,
  isLoadingArea,
  kindLabel,
  treatsPatients,
  type Section,
} from '../../scene/sections/section';
import { declaration } from '../alerting/alerting';
import { bySeniority, holderOf, stationName } from '../roster/roster';
import { statedReach, unitName, type Reach } from './communications';
import { groupFor, groupInUse, outsideTheBlock, workingGroups } from './radio-groups';

/** A place in the command structure. Where nothing was entered, the plan's values stand. */
export interface Unit extends Reach {
  readonly id: string;
  readonly name: string;
  readonly detail: string;
  /** The group that links it with the place above. */
  readonly uplink: string;
  /** The radio group on which it is allotted beds, if that is a separate one. */
  readonly bedGroup: string;
  readonly subordinates: readonly Unit[];
}

export interface Structure {
  /** Leitstelle, OrgL, LNA and ELW. */
  readonly head: readonly Unit[];
  readonly subordinates: readonly Unit[];
  readonly warnings: readonly string[];
}

const SPAN_OF_CONTROL = 5;

/** Where the plan reads a type from a call sign's middle pair, its six digits are the short dial. */
function shortDialOf({ plan }: IncidentState, callSign: string): string {
  const [, ...pairs] = /\b(\d\d)[-/ ](\d\d)[-/ ](\d\d)\b/.exec(callSign) ?? [];
  return Object.hasOwn(plan.callSignTypes, pairs[1] ?? '') ? pairs.join('') : '';
}

function unitOf(state: IncidentState, id: string, planned: Partial<Unit>): Unit {
  const reach = statedReach(state, id);
  return {
    ...{ id, name: unitName(state, id), detail: '', uplink: '', bedGroup: '', subordinates: [] },
    ...reach,
    ...planned,
    radioGroup: groupInUse(state, reach.radioGroup) || (planned.radioGroup ?? ''),
    shortDial: reach.shortDial || shortDialOf(state, reach.callSign || reach.leader),
  };
}

/** The name of the further ELW that holds a task, if one does. */
function otherHolder(state: IncidentState, task: Task): string {
  const holder = holderOf(state, task);
  return holder === bySeniority(state)[0] ? '' : stationName(state, holder);
}

/** From the level that brings a second ELW, or once one has taken the transports over. */
export function hasOwnTransportLead(state: IncidentState): boolean {
  return (
    (declaration(state, 'medical')?.forces.ELW ?? 0) > 1 || otherHolder(state, 'transport') !== ''
  );
}

function sectionUnit(state: IncidentState, section: Section, uplink: string): Unit {
  const radioGroup = workingGroups(state).get(section.id) ?? '';
  const task = holdsVehicles(section) ? 'vehicle-area' : 'loading-zone';
  const holder = servesTransport(section) ? otherHolder(state, task) : '';
  const getsBeds = hasOwnTransportLead(state) && treatsPatients(section) && !section.parentId;
  return unitOf(state, section.id, {
    detail: joined([kindLabel(section), holder !== otherHolder(state, 'transport') && holder]),
    uplink,
    radioGroup,
    bedGroup: getsBeds ? groupFor(state, 'Bettenzuteilung') : '',
    subordinates: activeSections(state)
      .filter(({ parentId }) => parentId === section.id)
      .map((subsection) => sectionUnit(state, subsection, radioGroup || uplink)),
  });
}

const servesTransport = (section: Section): boolean =>
  holdsVehicles(section) || isLoadingArea(section);

function spanWarnings(name: string, subordinates: readonly Unit[]): string[] {
  const warning = `${name} führt ${subordinates.length} Stellen. Mehr als fünf sind kaum zu führen: Bitte Abschnitte zusammenfassen.`;
  return [
    ...(subordinates.length > SPAN_OF_CONTROL ? [warning] : []),
    ...subordinates.flatMap((unit) => spanWarnings(unit.name, unit.subordinates)),
  ];
}

export const commandStructure = view((state): Structure => {
  const command = groupFor(state, 'Führung');
  const active = activeSections(state);
  const top = active.filter(({ parentId }) => !active.some(({ id }) => id === parentId));
  const stranded = joined(outsideTheBlock(state).map(({ name }) => name));
  const split = hasOwnTransportLead(state);
  const transport = unitOf(state, 'transport', {
    detail: otherHolder(state, 'transport'),
    uplink: command,
    radioGroup: groupFor(state, 'Bettenzuteilung'),
    subordinates: top
      .filter(servesTransport)
      .map((section) => sectionUnit(state, section, groupFor(state, 'Ladezone'))),
  });
  const subordinates = [
    ...top
      .filter((section) => !(split && servesTransport(section)))
      .map((section) => sectionUnit(state, section, command)),
    ...(split ? [transport] : []),
  ];
  return {
    head: [
      unitOf(state, 'dispatch', {}),
      ...['orgl', 'lna', 'elw'].map((id) => unitOf(state, id, { radioGroup: command })),
    ],
    subordinates,
    warnings: [
      ...spanWarnings('Die Einsatzleitung', subordinates),
      ...(stranded ? [`Nicht im TMO-Block: ${stranded}.`] : []),
    ],
  };
});

export interface Tier {
  /** Who leads it, on which group. */
  readonly label: string;
  readonly units: readonly Unit[];
}

/** The rows of boxes under the head. The Transportorganisation and its sections get their own. */
export function tiersOf({ head, subordinates }: Structure, perRow: number): Tier[] {
  const rows = (label: string, units: readonly Unit[]): Tier[] =>
    Array.from({ length: Math.ceil(units.length / perRow) }, (_, row) => ({
      label: row > 0 ? `ebenfalls: ${label}` : label,
      units: units.slice(row * perRow, (row + 1) * perRow),
    }));
  const led = joined(['Einsatzleitung', subordinates[0]?.uplink ?? head[1]?.radioGroup], ' auf ');
  const transport = subordinates.filter(({ id }) => id === 'transport');
  return [
    ...rows(
      led,
      subordinates.filter((unit) => !transport.includes(unit)),
    ),
    ...transport.flatMap(({ subordinates: below, ...unit }) => [
      ...rows(`ebenfalls: ${led}`, [{ ...unit, subordinates: [] }]),
      ...rows(joined([unit.name, below[0]?.uplink], ' auf '), below),
    ]),
  ];
}

/** The lines of a unit's box, the same on screen and on paper. */
export function reachLines(unit: Unit): (readonly [string, string])[] {
  const { leader, callSign, radioGroup, bedGroup, phone, shortDial } = unit;
  return [
    ['Leitung', leader],
    ['Rufname', callSign],
    ['Gruppe', radioGroup],
    ...(bedGroup ? [['Betten', bedGroup] as const] : []),
    ['Telefon', phone],
    ['Kurzwahl', shortDial],
  ];
}
