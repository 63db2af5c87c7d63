import { z } from 'zod';
import { id, instant, optionalText } from '../../base/fields';
import { POSITION_LABELS, POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { EVERY_SEAT } from '../../base/roles';
import { HOUR, QUARTER_HOUR } from '../../base/time/durations';
import { formatDateTime } from '../../base/time/format-time';
import type { IncidentState } from '../../engine/state';
import { always, defineCommand, warnIf, type Sender } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { refuseIfBooked } from '../hospitals/withdrawal';
import { incidentTime } from '../incident/incident';
import { requireSection } from '../sections/section';
import { entrySchema, positionsSchema, type Entry, type Words } from './entry';
import {
  entryWritten,
  lineAcknowledged,
  linePassed,
  lineStruck,
  milestoneRecorded,
  orderCompleted,
  reasonGiven,
  urgencySet,
} from './events';
import { awaitedFrom, receiptsOf, urgencyOf, wasPassedTo } from './handling';
import { isOrderKind } from './logbook';
import { milestoneReached, MILESTONES } from './milestones';
import { completionOf } from './orders';
import { standingParts } from './parts';
import { reasonOf } from './reasons';

const reason = optionalText.min(1, 'Bitte einen Grund angeben.');

/** An order without a deadline would never turn overdue, so it gets one polling interval. */
function withDeadline(entry: Words, at: number): Words {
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

function requireStandingEntry(state: IncidentState, lineId: string): Line {
  const line = requireStandingLine(state, lineId);
  if (!line.typed) throw new Refusal(`${line.number} ist kein geschriebener Eintrag.`);
  return line;
}

/** The events for what is new, measured against `before`, the message as it is recorded so far. */
function handlingEvents(
  state: IncidentState,
  lineId: string,
  { urgency, passTo = [] }: Pick<Entry, 'urgency' | 'passTo'>,
  before?: Line,
): NewEvent[] {
  const present = before ? urgencyOf(state, before.id) : 'normal';
  const awaited = before ? awaitedFrom(state, before) : [];
  const added = POSITIONS.filter((to) => passTo.includes(to) && !awaited.includes(to));
  return [
    ...(urgency && urgency !== present ? [urgencySet.with({ lineId, urgency })] : []),
    ...added.map((position) => linePassed.with({ lineId, position })),
  ];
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
  decide(state, { urgency, passTo, ...words }, { at, eventId }) {
    const entry = withDeadline(words, at);
    const dueAt = entry.dueAt ?? at;
    const warnings = warnIf(
      dueAt > at + 20 * HOUR,
      'distant-deadline',
      `Die Frist wäre erst ${formatDateTime(dueAt, state.zone)}.`,
    );
    const handling = handlingEvents(state, eventId(0), { urgency, passTo });
    return { events: [entryWritten.with(entry), ...handling], warnings };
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
    refuseIfBooked(state, line.id);
    const parts = standingParts(state, line)
      .filter(({ strikable }) => strikable)
      .map((part) => ({ ...lineStruck.with({ ...input, lineId: part.id }), partOf: eventId(0) }));
    return { events: [lineStruck.with(input), ...parts] };
  },
});

/**
 * The strike happens now; the corrected entry at `occurredAt`, by default the old one's time. It
 * keeps the old one's urgency unless it names one, and goes to the same positions and any it adds.
 */
export const correctEntry = defineCommand({
  type: 'correct-entry',
  input: z.strictObject({ lineId: id, reason, entry: entrySchema, occurredAt: instant.optional() }),
  givenBy: EVERY_SEAT,
  permits: mayStrike,
  decide(state, { lineId, reason, entry, occurredAt }, { eventId }) {
    const line = requireStandingLine(state, lineId);
    if (!line.typed || standingParts(state, line).length > 0)
      throw new Refusal(`${line.number} bitte streichen und neu erfassen.`);
    const at = occurredAt ?? line.at;
    const { urgency, passTo, ...words } = entry;
    return {
      events: [
        lineStruck.with({ lineId, reason }),
        { ...entryWritten.with({ ...withDeadline(words, at), corrects: lineId }), at },
        ...handlingEvents(state, eventId(1), { urgency, passTo }, line),
      ],
    };
  },
});

/** Names changes only, so that it undoes nothing that another seat has just passed on. */
export const passLine = defineCommand({
  type: 'pass-line',
  input: z.strictObject({
    lineId: id,
    urgency: entrySchema.shape.urgency,
    passTo: entrySchema.shape.passTo,
    /** Positions that have not acknowledged it, and need not. */
    takeBack: positionsSchema.default([]),
  }),
  givenBy: POSITIONS,
  namesLines: true,
  decide(state, { lineId, takeBack, ...wanted }) {
    const line = requireStandingEntry(state, lineId);
    const strikes = receiptsOf(state, line)
      .filter(({ position }) => takeBack.includes(position))
      .flatMap(({ awaited }) => awaited)
      .map((passing) => lineStruck.with({ lineId: passing.id, reason: 'Zurückgenommen' }));
    const events = [...handlingEvents(state, lineId, wanted, line), ...strikes];
    if (events.length === 0) throw new Refusal('Es wurde nichts geändert.');
    return { events };
  },
});

/** It was read, so it is recorded even if another seat was quicker or the line is struck by now. */
export const acknowledgeLine = defineCommand({
  type: 'acknowledge-line',
  input: z.strictObject({ lineId: id, position: z.enum(POSITIONS) }),
  givenBy: POSITIONS,
  permits: (_state, { position }, { role }) => position === role,
  namesLines: true,
  decide(state, input) {
    if (!wasPassedTo(state, input.lineId, input.position))
      throw new Refusal(`Diese Zeile ging nicht an ${POSITION_LABELS[input.position]}.`);
    return { events: [lineAcknowledged.with(input)] };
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
