import { hasAnyone, perCountKey, sumCounts } from '../../base/triage/categories';
import { excess, isPatientCategory } from '../../base/triage/differences';
import type { IncidentState } from '../../engine/state';
import { concurrent } from '../../record/origin';
import type { Account, Change, CountChange } from './account';

const isCount = (change: Change): change is CountChange => change.source === 'count';

/**
 * A station without its link repeats the figures that it knows, and would wipe out the patients that
 * another has added meanwhile. They are put back into `account`, which holds the new count already.
 */
export function keepUnheard(
  state: IncidentState,
  account: Account,
  { id, expected }: Pick<CountChange, 'id' | 'expected'>,
): CountChange['kept'] {
  if (state.logs.size < 2) return undefined;
  const unheard = account.changes
    .filter(isCount)
    .filter((count) => concurrent(state, count, { id }));
  if (unheard.length === 0) return undefined;
  const added = sumCounts(unheard.map((change) => excess(change.stated, change.expected)));
  const missing = excess(expected, account.counts);
  const counts = perCountKey((key) =>
    key === 'priority' || isPatientCategory(key) ? Math.min(added[key], missing[key]) : 0,
  );
  counts.priority = Math.min(
    counts.priority,
    account.counts.red + counts.red - account.counts.priority,
  );
  if (!hasAnyone(counts) && counts.priority === 0) return undefined;
  account.counts = sumCounts([account.counts, counts]);
  return { counts, countIds: unheard.map((count) => count.id) };
}
