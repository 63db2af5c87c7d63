import { useMemo } from 'react';
import { decide } from '../../../shared/engine/decide';
import { evolve } from '../../../shared/engine/evolve';
import { stateOf } from '../../../shared/engine/replay';
import { stampEvents } from '../../../shared/engine/stamp';
import type { IncidentState } from '../../../shared/engine/state';
import type { EventBody } from '../../../shared/record/event';
import { incidentNow } from '../../shell/clock';
import type { OutboxItem } from '../../shell/outbox-store';
import { useIncident, useSession, useSessionValue } from '../../shell/session-context';

function afterDelivery(events: readonly EventBody[], items: readonly OutboxItem[]): IncidentState {
  let state = stateOf(events);
  const now = incidentNow();
  for (const { submission, rejection } of items) {
    if (rejection || state.linesById.has(`${submission.id}.0`)) continue;
    const decision = decide(state, submission, { now });
    const position = { log: 'waiting', seq: state.eventCount, clock: '' };
    if (decision.status === 'accepted')
      state = evolve(state, stampEvents(position, submission, decision, now));
  }
  return state;
}

/**
 * The state once this seat's waiting entries are delivered. Without a link, "2 gelb" must go on from
 * the "5 rot" before it, or it would report the old ROT again.
 */
export function useExpectedState(isNeeded: boolean): IncidentState {
  const session = useSession();
  const state = useIncident();
  const waiting = useSessionValue(({ outbox: { snapshot } }) =>
    isNeeded && snapshot.items.some(({ rejection }) => !rejection) ? snapshot.items : undefined,
  );
  return useMemo(
    () => (waiting ? afterDelivery(session.events, waiting) : state),
    [session, state, waiting],
  );
}
