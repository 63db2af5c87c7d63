import { forbids } from '../../shared/engine/access/rights';
import { decide, describeRejection } from '../../shared/engine/decide';
import type { IncidentState } from '../../shared/engine/state';
import type { Command } from '../../shared/record/define-command';
import type { Warning } from '../../shared/record/event';
import { ownGrant } from './access';
import { incidentNow } from './clock';

export interface Foreseen {
  /** Why it would be turned down. */
  readonly refusal: string | undefined;
  readonly warnings: readonly Warning[];
}

/** What the station would say to a command, so that a form can show it before Enter. */
export function foresee(
  state: IncidentState,
  command: Command,
  { at, station }: { readonly at?: number; readonly station?: string },
): Foreseen {
  const grant = ownGrant();
  const forbidden = grant && forbids(state, grant, command);
  if (forbidden) return { refusal: forbidden, warnings: [] };
  const submission = { id: 'foreseen', author: '', position: '', at, reasonFollows: true, command };
  const decision = decide(state, submission, { now: incidentNow(), station });
  return decision.status === 'accepted'
    ? { refusal: undefined, warnings: decision.deviation?.warnings ?? [] }
    : { refusal: describeRejection(decision), warnings: [] };
}
