import type { ReactNode } from 'react';
import { counted } from '../../../shared/base/text/phrases';
import { formatRemaining } from '../../../shared/base/time/durations';
import { reminders } from '../../../shared/office/reminders/reminders';
import { closure } from '../../../shared/scene/incident/incident';
import { timeToNextPoll } from '../../../shared/scene/situation/poll-clock';
import { Faint } from '../../controls/layout';
import { useUnreportedRows } from '../../controls/use-form';
import { useIncident, useIncidentAfterPaint } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { ReminderRow } from './reminder-row';

/** The time to the next poll and all that is overdue. Each leads to the position that settles it. */
export function Reminders(): ReactNode {
  const state = useIncidentAfterPaint();
  const now = useNow();
  const rows = useUnreportedRows();
  const unreported =
    rows > 0
      ? [{ text: `${counted(rows, 'Zeile', 'Zeilen')} nicht gemeldet`, screen: 'command' } as const]
      : [];
  if (closure(state)) return null;
  return <ReminderRow all={[...unreported, ...reminders(state, now)]} />;
}

export function NextPoll(): ReactNode {
  const now = useNow();
  const state = useIncident();
  if (closure(state)) return null;
  return <Faint>Nächste Abfrage in {formatRemaining(timeToNextPoll(state, now))}</Faint>;
}
