import { useMemo } from 'react';
import { eventIdOf } from '../../shared/engine/decide';
import { ExpectedRecord } from '../../shared/engine/entry-line/expected-record';
import type { IncidentState } from '../../shared/engine/state';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { incidentNow } from './clock';
import type { OutboxItem } from './outbox-store';
import { useIncident, useSession, useSessionValue } from './session-context';

/** Words alone change no figure. */
const isAwaited = (state: IncidentState, { submission, rejection }: OutboxItem): boolean =>
  !rejection &&
  submission.command.type !== writeEntry.type &&
  !state.linesById.has(eventIdOf(submission.id, 0));

/**
 * The state once this seat's waiting entries are delivered. Without a link, "2 gelb" must go on from
 * the "5 rot" before it, or it would report the old ROT again.
 */
export function useExpectedState(isNeeded: boolean): IncidentState {
  const session = useSession();
  const state = useIncident();
  const items = useSessionValue(({ outbox: { snapshot } }) =>
    isNeeded && snapshot.items.some((item) => isAwaited(state, item)) ? snapshot.items : undefined,
  );
  const { events } = session;
  // A record that is sent anew is another list. Each caller has its own, as each uses its states up.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- it belongs to this list of events
  const expected = useMemo(() => new ExpectedRecord(), [events]);
  return useMemo(() => {
    const waiting = items?.filter((item) => isAwaited(state, item));
    if (!waiting) return state;
    const submissions = waiting.map(({ submission }) => submission);
    return expected.after(events, submissions, incidentNow());
  }, [expected, events, state, items]);
}

/** For a form that gives something away: cut off, it must reckon with what this seat has given already. */
export function useStateWithUndelivered(): IncidentState {
  return useExpectedState(
    useSessionValue(({ linkProblem, outbox }) => Boolean(linkProblem ?? outbox.snapshot.problem)),
  );
}
