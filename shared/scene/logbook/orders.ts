import { quoted } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, latest, stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { logbookView } from '../../record/view';
import { KIND_LABELS, type Completion } from './logbook';

export function completionOf(state: IncidentState, order: Line): Completion | undefined {
  return latest(state, state.completions.get(order.id) ?? []);
}

/** Orders and requests that are not yet done, the most pressing first. */
export const openOrders = logbookView((state): readonly Line[] =>
  state.orders
    .filter((order) => stands(state, order) && !completionOf(state, order))
    .sort((a, b) => (a.dueAt ?? a.at) - (b.dueAt ?? b.at) || byOccurrence(a, b)),
);

/** Due at 14:10 is overdue from 14:11. */
export function isOverdue({ dueAt }: Line, now: number): boolean {
  return typeof dueAt === 'number' && Math.floor(now / MINUTE) > Math.floor(dueAt / MINUTE);
}

export function describeOrder(order: Line): string {
  const recipient = order.to ? ` an ${order.to}` : '';
  return `${KIND_LABELS[order.kind]} ${order.number}${recipient} ${quoted(order.text)}`;
}
