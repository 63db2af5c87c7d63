import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { formatRemaining } from '../../../shared/base/time/durations';
import {
  lastSituationReport,
  nextSituationReportAt,
  timeToSituationReport,
} from '../../../shared/coordination/situation-report/reminder';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { drillAt } from '../../../shared/scene/situation/poll-clock';
import { Due, Faint } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';

/** When the next Lagemeldung is due. An exercise's pace may change, so it names no time of day. */
export function ReportDue({ brief }: { readonly brief: boolean }): ReactNode {
  const state = useIncident();
  const now = useNow();
  const left = timeToSituationReport(state, now);
  const next = drillAt(state, now) ? undefined : incidentTime(state, nextSituationReportAt(state));
  if (left <= 0) return <Due>{next ? `fällig seit ${next}` : 'fällig'}</Due>;
  const last = lastSituationReport(state);
  return (
    <Faint>
      {joined([
        !brief && last && `zuletzt ${incidentTime(state, last.at)}`,
        `${last ? 'nächste' : 'erste'} ${next ? `bis ${next}` : `in ${formatRemaining(left)}`}`,
      ])}
    </Faint>
  );
}
