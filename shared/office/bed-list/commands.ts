import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import { BED_CATEGORIES } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand, type CommandContext } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import type { HospitalBeds } from '../../scene/hospitals/beds';
import { addHospital, lapseCapacity, restateHospital } from '../../scene/hospitals/commands';
import {
  capacityReported,
  hospitalListed,
  hospitalProfileChanged,
  partialCapacityReported,
} from '../../scene/hospitals/events';
import { hospitalKey, listingSchema } from '../../scene/hospitals/hospital';
import { leavingUnsaid } from '../../scene/hospitals/unconfirmed';
import { bedListSchema, matchBedList, meaningMatters, type BedListRow } from './bed-list';

/** One with an unknown figure comes on the board unconfirmed, and its other figures are then reported. */
function adding(
  state: IncidentState,
  { data, site, unsaid }: BedListRow,
  context: CommandContext,
): readonly NewEvent[] {
  if (unsaid.length === 0) return addHospital.decide(state, { ...data, site }, context).events;
  const { red, yellow, green, special, minutes, flightMinutes, ...details } = data;
  const hospitalId = context.eventId(0);
  const events = [hospitalListed.with(listingSchema.parse({ ...details, site }))];
  if (minutes !== null || flightMinutes !== null)
    events.push(hospitalProfileChanged.with({ hospitalId, ...details, minutes, flightMinutes }));
  const adds = leavingUnsaid(unsaid);
  if (unsaid.length < BED_CATEGORIES.length || Object.keys(special).length > 0)
    events.push(partialCapacityReported.with({ hospitalId, red, yellow, green, special, adds }));
  return events;
}

const REPORTS: readonly string[] = [capacityReported.type, partialCapacityReported.type];

/** A figure lapses first, so that the report's line does not repeat the old one. */
function restating(
  state: IncidentState,
  { data, unsaid, restates, reports }: BedListRow,
  known: HospitalBeds,
  context: CommandContext,
): readonly NewEvent[] {
  const hospitalId = known.hospital.id;
  const categories = unsaid.filter((category) => !(category in known.unconfirmed));
  const restated = { ...data, hospitalId, adds: leavingUnsaid(unsaid) };
  const events = restates ? restateHospital.decide(state, restated, context).events : [];
  return [
    ...(categories.length > 0
      ? lapseCapacity.decide(state, { hospitalId, categories }, context).events
      : []),
    ...events.filter(({ type }) => reports || !REPORTS.includes(type)),
  ];
}

/** The Leitstelle's list in one step. Hospitals that it does not name stay as they are. */
export const takeBedList = defineCommand({
  type: 'take-bed-list',
  input: bedListSchema,
  givenBy: ['command', 'transport'],
  decide(state, list, context) {
    const rows = matchBedList(state, list);
    if (list.meaning === undefined && meaningMatters(rows, list.free))
      throw new Refusal('Nennt die Liste die Plätze insgesamt, oder die noch freien?', 'meaning');
    const twice = [...Map.groupBy(rows, ({ data }) => hospitalKey(data)).values()].find(
      (namesakes) => namesakes.length > 1,
    );
    const unclear = twice?.[0] ?? rows.find(({ ambiguous }) => ambiguous);
    if (unclear)
      throw new Refusal(`${quoted(unclear.data.name)} ist nicht eindeutig. Bitte den Ort angeben.`);
    const events: NewEvent[] = [];
    for (const row of rows) {
      const before = events.length;
      const shifted = { ...context, eventId: (index: number) => context.eventId(before + index) };
      events.push(
        ...(row.known ? restating(state, row, row.known, shifted) : adding(state, row, shifted)),
      );
    }
    if (events.length === 0) throw new Refusal('Die Liste ändert nichts an der Tafel.');
    return { events };
  },
});
