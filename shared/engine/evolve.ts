import { messageOf } from '../base/refusal';
import { MINUTE } from '../base/time/durations';
import { foldTwin } from '../coordination/conflicts/conflict';
import { amended } from '../record/amendments';
import type { EventDefinition } from '../record/define-event';
import { WITHHELD, type EventBody } from '../record/event';
import type { Fact } from '../record/facts';
import type { Identities } from '../record/identity';
import { IDENTITY_ARRIVED } from '../record/journal';
import type { LineContent } from '../record/line';
import { originOf } from '../record/origin';
import { append, put, undoably } from '../record/undo';
import { restoreNamed } from '../scene/hospitals/withdrawal';
import { closure } from '../scene/incident/incident';
import { addLine, isLate } from '../scene/logbook/logbook';
import { personalDataErased } from '../scene/personal-data/events';
import { EVENTS } from './registry';
import type { IncidentState } from './state';

function unreadable(state: IncidentState, { type, wording }: EventBody): LineContent {
  if (type === WITHHELD) return { kind: 'note', text: 'Nicht für diesen Platz.' };
  state.unreadableCount++;
  const notice = `Eintrag einer anderen Programmversion (${type}). Er bleibt gespeichert.`;
  return { kind: 'note', text: wording ? `${notice} Wortlaut: ${wording.text}` : notice };
}

/** The line that an event would write next. Nothing if it is unknown or its code throws. */
export function lineOf(state: IncidentState, { type, data }: EventBody): LineContent | undefined {
  try {
    return EVENTS.get(type)?.preview(state, data);
  } catch {
    return undefined;
  }
}

/** A fault in one event's code costs that event its effect, and never the incident. */
function applyGuarded(
  state: IncidentState,
  definition: EventDefinition,
  event: EventBody,
  fact: Fact,
): LineContent | undefined {
  const wording = event.wording ?? state.amendments.wordings.get(event.id);
  try {
    restoreNamed(state, event.data);
    const content = definition.apply(state, event.data, fact, wording);
    const keptId = state.amendments.aliases.get(fact.id);
    if (keptId !== undefined) foldTwin(state, fact.id, keptId);
    return content;
  } catch (error) {
    append(state.faults, { id: fact.id, message: messageOf(error) });
    const text = (wording ?? lineOf(state, event))?.text ?? event.type;
    return {
      kind: 'note',
      text: `Gespeichert, aber wegen eines Programmfehlers nicht verarbeitet: ${text}`,
    };
  }
}

function apply(state: IncidentState, stored: EventBody): void {
  const known = EVENTS.get(stored.type);
  const event = amended(stored, known?.namesLines ?? false, state.amendments);
  const { occurredAt: at, recordedAt, author, log } = event;
  // A seat that got no answer may have handed the same entry to a restored station again.
  const original = state.linesById.get(event.id);
  const id = original ? `${event.id}@${log}` : event.id;
  const origin = originOf(event, state.logs.get(log));
  const { seq, seen, station, erasures } = origin;
  put(state.logs, log, { log, seq, seen, station, erasures, recordedAt });
  const fact: Fact = { id, at, order: state.eventCount++, author };
  if (recordedAt < state.lastRecordedAt - MINUTE) {
    state.clockSetBack = { from: state.lastRecordedAt, to: recordedAt };
  }
  state.lastRecordedAt = recordedAt;

  const afterClosing = state.closures.length > 0 && closure(state) !== undefined;
  const definition = original ? undefined : known;
  const content: LineContent | undefined = original
    ? { kind: 'note', text: `${original.number} wurde doppelt übermittelt und zählt einmal.` }
    : definition && applyGuarded(state, definition, event, fact);
  if (event.type === personalDataErased.type) state.erasures++;
  if (!content?.typed && event.type !== WITHHELD) {
    state.journal.push({ type: event.type, data: event.data, fact });
    state.revision = {};
  }
  const shown = content ?? unreadable(state, event);
  const tookEffect = content !== undefined && state.faults.at(-1)?.id !== id;
  addLine(state, {
    id,
    at,
    order: fact.order,
    author,
    origin,
    number: event.number,
    type: event.type,
    recordedAt,
    position: event.position,
    deviation: event.deviation,
    partOf: event.partOf,
    strikable:
      content !== undefined && (definition?.strikable === true || state.faults.at(-1)?.id === id),
    alsoStruckBy: definition?.alsoStruckBy ?? [],
    keepsProposal: definition?.keepsProposal ?? false,
    newsworthy: definition?.newsworthy ?? false,
    routine: tookEffect ? definition?.routine : undefined,
    marginal: tookEffect && definition?.marginal === true,
    late: content?.corrects === undefined && isLate(at, recordedAt),
    afterClosing,
    // Named one by one: a spread makes lines of many shapes, which are slower to build and to read.
    kind: shown.kind,
    text: shown.text,
    from: shown.from,
    to: shown.to,
    channel: shown.channel,
    dueAt: shown.dueAt,
    typed: shown.typed,
    corrects: shown.corrects,
  });
}

const NO_KEY = {};

/** Takes back the last event that was applied to `state`. */
export type Undo = (state: IncidentState) => void;

/** Applies one event in place. An erasure cannot be taken back: what it has erased is kept nowhere. */
export function applyUndoably(state: IncidentState, event: EventBody): Undo | undefined {
  // Without the key of the views' caches, which would keep their results alive.
  const fields = { ...state, revision: NO_KEY };
  const { length } = state.journal;
  const undoChanges = undoably(() => apply(state, event));
  if (state.erasures !== fields.erasures) return undefined;
  const entry = state.journal[length];
  return (later) => {
    const revision = entry ? {} : later.revision;
    undoChanges();
    Object.assign(later, fields, { revision });
    if (entry) later.journal.push(entry);
  };
}

/**
 * Applies events in the order of the record. The collections grow in place, so that an event costs
 * the same however long the record is: `state` is used up, and only the result may be read.
 */
export function evolve(
  state: IncidentState,
  events: Iterable<EventBody>,
  identities: Identities = {},
): IncidentState {
  for (const event of events) apply(state, event);
  for (const [id, identity] of Object.entries(identities)) {
    if (state.linesById.get(id)?.origin.erasures !== state.erasures) continue;
    state.identities.set(id, identity);
    state.journal.push({ type: IDENTITY_ARRIVED, data: { lineId: id }, fact: { id: '' } });
    state.revision = {};
  }
  return { ...state };
}
