import type { ReactNode } from 'react';
import {
  formatRemaining,
  lastFullQuarter,
  nextFullQuarter,
} from '../../../shared/base/time/durations';
import { groupInUse } from '../../../shared/coordination/communications/radio-groups';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { dueForPoll } from '../../../shared/scene/situation/poll';
import { drillAt, timeToNextPoll } from '../../../shared/scene/situation/poll-clock';
import { Faint, Hint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { Age } from './age';

export function PollPanel({ fills }: { readonly fills?: boolean }): ReactNode {
  const state = useIncident();
  const now = useNow();
  const due = dueForPoll(state, now);
  const round = drillAt(state, now)
    ? `nach Übungszeit, nächste in ${formatRemaining(timeToNextPoll(state, now))}`
    : `von ${incidentTime(state, lastFullQuarter(now))}, nächste um ${incidentTime(state, nextFullQuarter(now))}`;
  return (
    <Panel title="Abfrage" size={fills ? 'rest' : 'content'} tools={<Faint>{round}</Faint>}>
      <Scroller sx={{ maxHeight: fills ? undefined : '20vh' }} tabIndex={0}>
        {due.length === 0 && <Hint>Niemand ist fällig.</Hint>}
        {due.map((poll) => (
          <ListRow key={poll.name} sx={{ pr: 1.25 }}>
            <span className="main">
              <b>{poll.name}</b> <Faint>{groupInUse(state, poll.radioGroup)}</Faint>
            </span>
            <Age poll={poll} now={now} />
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
