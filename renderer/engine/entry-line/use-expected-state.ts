import { useMemo } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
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
  const stuck = useSessionValue(({ outbox: { snapshot } }) => {
    const first = snapshot.items.find(({ rejection }) => !rejection);
    const isStuck = first && (snapshot.problem !== undefined || Date.now() - first.turn > SECOND);
    return isNeeded && isStuck ? snapshot.items : undefined;
  });
  return useMemo(
    () => (stuck ? afterDelivery(session.events, stuck) : state),
    [session, state, stuck],
  );
}
