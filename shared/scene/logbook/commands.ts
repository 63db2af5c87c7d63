import { z } from 'zod';
import { id, instant, optionalText } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { EVERY_SEAT } from '../../base/roles';
import { HOUR, QUARTER_HOUR } from '../../base/time/durations';
import { formatDateTime } from '../../base/time/format-time';
import type { IncidentState } from '../../engine/state';
import { always, defineCommand, warnIf, type Sender } from '../../record/define-command';
import { stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { incidentTime } from '../incident/incident';
import { requireSection } from '../sections/section';
import { entrySchema, type Entry } from './entry';
import { entryWritten, lineStruck, milestoneRecorded, orderCompleted, reasonGiven } from './events';
import { isOrderKind } from './logbook';
import { milestoneReached, MILESTONES } from './milestones';
import { completionOf } from './orders';
import { standingParts } from './parts';
import { reasonOf } from './reasons';

const reason = optionalText.min(1, 'Bitte einen Grund angeben.');

/** An order without a deadline would never turn overdue, so it gets one polling interval. */
function withDeadline(entry: Entry, at: number): Entry {
  if (!isOrderKind(entry.kind)) return { ...entry, dueAt: null };
  if (entry.to === '')
    throw new Refusal('Aufträge und Anforderungen brauchen einen Empfänger.', 'to');
  return { ...entry, dueAt: entry.dueAt ?? at + QUARTER_HOUR };
}

function requireStandingLine(state: IncidentState, lineId: string): Line {
  const line = state.linesById.get(lineId);
  if (!line) throw new Refusal('Diese Zeile gibt es nicht.');
  if (!stands(state, line)) throw new Refusal(`${line.number} ist bereits gestrichen.`);
  return line;
}

/** A seat's own lines, and those of others that belong to its work. */
function mayStrike(
  state: IncidentState,
  { lineId }: { readonly lineId: string },
  { role, position }: Sender,
): boolean {
  const line = state.linesById.get(lineId);
  const runsTheTransports = role === 'transport' || role === 'loading-zone';
  const isTheirs = ({ kind, position: enteredAt, alsoStruckBy }: Line): boolean =>
    enteredAt === position ||
    alsoStruckBy.includes(role) ||
    (runsTheTransports && (kind === 'transport' || kind === 'vehicle'));
  return line !== undefined && [line, ...standingParts(state, line)].every(isTheirs);
}

export const writeEntry = defineCommand({
  type: 'write-entry',
  input: entrySchema,
  givenBy: EVERY_SEAT,
  permits: always,
  decide(state, input, { at }) {
    const entry = withDeadline(input, at);
    const dueAt = entry.dueAt ?? at;
    const warnings = warnIf(
      dueAt > at + 20 * HOUR,
      'distant-deadline',
      `Die Frist wäre erst ${formatDateTime(dueAt, state.zone)}.`,
    );
    return { events: [entryWritten.with(entry)], warnings };
  },
});

export const strikeLine = defineCommand({
  type: 'strike-line',
  input: z.strictObject({ lineId: id, reason }),
  givenBy: EVERY_SEAT,
  permits: mayStrike,
  namesLines: true,
  decide(state, input, { eventId }) {
    const line = requireStandingLine(state, input.lineId);
    if (!line.strikable) {
      throw new Refusal(
        `${line.number} lässt sich nicht streichen, nur durch neue Angaben ändern.`,
      );
    }
    const parts = standingParts(state, line)
      .filter(({ strikable }) => strikable)
      .map((part) => ({ ...lineStruck.with({ ...input, lineId: part.id }), partOf: eventId(0) }));
    return { events: [lineStruck.with(input), ...parts] };
  },
});

/** The strike happens now; the corrected entry at `occurredAt`, by default the old one's time. */
export const correctEntry = defineCommand({
  type: 'correct-entry',
  input: z.strictObject({ lineId: id, reason, entry: entrySchema, occurredAt: instant.optional() }),
  givenBy: EVERY_SEAT,
  permits: mayStrike,
  decide(state, { lineId, reason, entry, occurredAt }) {
    const line = requireStandingLine(state, lineId);
    if (!line.typed || standingParts(state, line).length > 0)
      throw new Refusal(`${line.number} bitte streichen und neu erfassen.`);
    const at = occurredAt ?? line.at;
    return {
      events: [
        lineStruck.with({ lineId, reason }),
        { ...entryWritten.with({ ...withDeadline(entry, at), corrects: lineId }), at },
      ],
    };
  },
});

export const giveReason = defineCommand({
  type: 'give-reason',
  input: z.strictObject({ lineId: id, reason }),
  givenBy: POSITIONS,
  namesLines: true,
  decide(state, input) {
    const line = requireStandingLine(state, input.lineId);
    if (!line.deviation || reasonOf(state, line))
      throw new Refusal(`Zu ${line.number} fehlt keine Begründung.`);
    return { events: [reasonGiven.with(input)] };
  },
});

export const completeOrder = defineCommand({
  type: 'complete-order',
  input: z.strictObject({ orderId: id, note: optionalText.default('') }),
  givenBy: POSITIONS,
  decide(state, input) {
    const order = requireStandingLine(state, input.orderId);
    if (!isOrderKind(order.kind)) throw new Refusal(`${order.number} ist kein Auftrag.`);
    if (completionOf(state, order)) throw new Refusal(`${order.number} ist bereits erledigt.`);
    return { events: [orderCompleted.with(input)] };
  },
});

export const recordMilestone = defineCommand({
  type: 'record-milestone',
  input: z.strictObject({ milestone: z.enum(MILESTONES), sectionId: id.nullable().default(null) }),
  givenBy: POSITIONS,
  decide(state, input) {
    const { milestone } = input;
    const sectionId =
      milestone === 'care-secured' ? requireSection(state, input.sectionId ?? '').id : null;
    const reached = milestoneReached(state, milestone, sectionId);
    if (reached) throw new Refusal(`Schon für ${incidentTime(state, reached.at)} vermerkt.`);
    return { events: [milestoneRecorded.with({ milestone, sectionId })] };
  },
});
