import type { ReactNode } from 'react';
import { formatDate, isoDay } from '../../shared/base/time/format-time';
import { readPastTime } from '../../shared/base/time/read-time';
import type { IncidentState } from '../../shared/engine/state';
import { incidentNow } from '../shell/clock';
import { useSession } from '../shell/session-context';
import { Field } from './field';
import type { FieldState } from './use-form';

export function typedTime(
  { zone }: IncidentState,
  typed: string,
  field = 'time',
): number | undefined {
  const now = incidentNow();
  const at = readPastTime(typed, { now, zone, field });
  // Treat a future time as now, or a count would override the entries of the next minutes.
  return at !== undefined && at < now ? at : undefined;
}

/** For previews: undefined if the text is not a time yet. Errors are shown on submitting. */
export function typedTimeIfAny(state: IncidentState, typed: string): number | undefined {
  try {
    return typedTime(state, typed);
  } catch {
    return undefined;
  }
}

interface Props extends FieldState {
  readonly label?: string;
  readonly placeholder?: string;
  readonly width?: number;
}

/** The label shows the date if it is not today, so that a mistyped hour is noticed. */
export function TimeField({ label = 'Zeit', ...field }: Props): ReactNode {
  const { state } = useSession();
  const at = typedTimeIfAny(state, field.value);
  const otherDay = at !== undefined && isoDay(at, state.zone) !== isoDay(incidentNow(), state.zone);
  const day = otherDay ? ` ${formatDate(at, state.zone).slice(0, 6)}` : '';
  return <Field width={84} placeholder="jetzt" {...field} label={label + day} />;
}
