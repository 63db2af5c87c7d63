import { closure } from '../incident/incident';
import { addLine, isLate, type LineContent } from '../logbook/line';
import type { Identities } from '../personal-data/identity';
import { MINUTE } from '../time/durations';
import type { EventBody } from './event';
import type { Fact } from './facts';
import { EVENTS } from './registry';
import { emptyState, type IncidentState } from './state';

function unreadable(state: IncidentState, event: EventBody): LineContent {
  state.unreadableCount++;
  return {
    kind: 'note',
    text: `Eintrag einer anderen Programmversion (${event.type}). Er bleibt gespeichert.`,
  };
}

function apply(state: IncidentState, event: EventBody): void {
  const { id, occurredAt: at, recordedAt, author } = event;
  const fact: Fact = { id, at, order: state.eventCount++, author };
  if (recordedAt < state.lastRecordedAt - MINUTE) {
    state.clockSetBack = { from: state.lastRecordedAt, to: recordedAt };
  }
  state.lastRecordedAt = recordedAt;

  const afterClosing = closure(state) !== undefined;
  const definition = EVENTS.get(event.type);
  const content = definition?.apply(state, event.data, fact);
  if (!content?.typed) state.revision = {};
  addLine(state, {
    ...(content ?? unreadable(state, event)),
    ...fact,
    number: event.number,
    type: event.type,
    recordedAt,
    position: event.position,
    deviation: event.deviation,
    strikable: content !== undefined && definition?.strikable === true,
    late: content?.corrects === undefined && isLate(at, recordedAt),
    afterClosing,
  });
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
  for (const [id, identity] of Object.entries(identities)) state.identities.set(id, identity);
  return { ...state };
}

export function stateOf(events: Iterable<EventBody>, identities?: Identities): IncidentState {
  return evolve(emptyState(), events, identities);
}
