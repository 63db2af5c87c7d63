import { amendmentsOf, continues, TWINS_JOINED, type Amendments } from '../record/amendments';
import { inRecordOrder, WITHHELD, type EventBody, type Wording } from '../record/event';
import { seenAcrossForks } from '../record/forks';
import type { Seen } from '../record/origin';
import { entryWritten } from '../scene/logbook/events';
import { evolve, lineOf } from './evolve';
import { emptyState, type IncidentState } from './state';

// A line never changes its wording, or a signed printout would differ from its file. So an event
// stores its line. One that the first release wrote is worded from just what its writer knew.

/** What to store with an event that is the next to be applied to `state`. */
export function wordingOf(state: IncidentState, event: EventBody): Wording | undefined {
  const line = lineOf(state, event);
  return line && !line.typed ? { text: line.text, from: line.from, to: line.to } : undefined;
}

const isTyped = ({ type }: EventBody): boolean => type === entryWritten.type;
const lacksWording = (event: EventBody): boolean =>
  !event.wording && !isTyped(event) && event.type !== WITHHELD;

/** Whether an event that has just been applied was worded from more than its writer knew. */
export function isWordedWithHindsight(state: IncidentState, event: EventBody): boolean {
  if (state.logs.size < 2 || !lacksWording(event)) return false;
  const seen = state.linesById.get(event.id)?.origin.seen ?? {};
  return [...state.logs.values()].some(
    ({ log, seq }) => log !== event.log && seq > (seen[log] ?? 0),
  );
}

type Logs = ReadonlyMap<string, readonly EventBody[]>;

/** After a fork or a rescue, what a writer knew may no longer lie where it says. */
const isRetraceable = (known: Seen, byLog: Logs): boolean =>
  Object.entries(known).every(([log, seq = 0]) => seq <= (byLog.get(log)?.length ?? 0));

/** Follows the state that the writer of one log had, while its knowledge grows. */
class WritersState {
  private state: IncidentState | undefined;
  private known: Seen = {};
  private last: EventBody | undefined;

  /** `byLog` has each log's events, in their order. */
  knowing(known: Seen, byLog: Logs, wordings: Amendments['wordings']): IncidentState {
    const since = (before: Seen): EventBody[] =>
      [...byLog]
        .flatMap(([log, events]) => events.slice(before[log] ?? 0, known[log] ?? 0))
        .sort(inRecordOrder);
    let events = since(this.known);
    if (!this.state || !continues(this.last, events)) {
      events = since({});
      this.state = { ...emptyState(), amendments: { ...amendmentsOf(events), wordings } };
    }
    this.known = known;
    this.last = events.at(-1) ?? this.last;
    this.state = evolve(this.state, events);
    return this.state;
  }
}

/** A wording never changes, so it is worked out once however often the record is played. */
const workedOut = new WeakMap<EventBody, Wording | undefined>();

/** For the events without a stored wording whose writer lacked something that a replay would use. */
export function earlierWordings(
  events: readonly EventBody[],
  { forks }: Amendments,
): Amendments['wordings'] {
  const wordings = new Map<string, Wording>();
  // A seat outside the ELW lacks part of the record, and shows no Einsatztagebuch.
  if (!events.some(lacksWording) || events.some(({ type }) => type === WITHHELD)) return wordings;
  const byLog = Map.groupBy(events, ({ log }) => log);
  if (byLog.size < 2) return wordings;

  const seenBy = new Map<string, Seen>();
  const writers = new Map<string, WritersState>();
  /** By log, the last event that bears on the present one. Joining twins also works backwards. */
  const bearing = new Map(
    events.filter(({ type }) => type === TWINS_JOINED).map(({ log, seq }) => [log, seq]),
  );
  for (const event of events) {
    const { log, seq } = event;
    if (event.seen) seenBy.set(log, { ...seenBy.get(log), ...seenAcrossForks(forks, event) });
    if (isTyped(event)) continue;
    const known: Seen = { ...seenBy.get(log), [log]: seq - 1 };
    const missedSome = [...bearing].some(([other, last]) => last > (known[other] ?? 0));
    bearing.set(log, Math.max(seq, bearing.get(log) ?? 0));
    if (!missedSome || !lacksWording(event) || !isRetraceable(known, byLog)) continue;
    if (!workedOut.has(event)) {
      const writer = writers.get(log) ?? new WritersState();
      writers.set(log, writer);
      const state = writer.knowing(known, byLog, wordings);
      workedOut.set(event, state.incidentId === '' ? undefined : wordingOf(state, event));
    }
    const wording = workedOut.get(event);
    if (wording) wordings.set(event.id, wording);
  }
  return wordings;
}
