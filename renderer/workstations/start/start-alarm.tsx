import { useMemo, useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { quoted } from '../../../shared/base/text/phrases';
import { HOUR } from '../../../shared/base/time/durations';
import { decide, describeRejection, outcomeSchema } from '../../../shared/engine/decide';
import type { IncidentSummary } from '../../../shared/engine/protocol/protocol';
import { emptyState } from '../../../shared/engine/state';
import type { TaughtLabel } from '../../../shared/office/alarm/labels';
import { NO_PLAN, type Plan } from '../../../shared/plans/plan';
import type { Command } from '../../../shared/record/define-command';
import { AlarmDialog } from '../../office/alarm/alarm-dialog';
import type { AlarmSource } from '../../office/alarm/use-proposal';
import { ask, incidentPath } from '../../shell/api';
import { incidentLink } from '../../shell/route';
import { currentSeat } from '../../shell/seat';

const RECENT = 12 * HOUR;

/** An alarm stays open while its incident runs, and taking it again would split the record. */
function warningOf(incidents: readonly IncidentSummary[]): string | undefined {
  const [running] = incidents.flatMap((one) =>
    one.readable && !one.exercise && !one.closed && Date.now() - one.openedAt < RECENT ? one : [],
  );
  return (
    running &&
    `${quoted(running.title)} läuft schon. Gehört der Alarm dazu, öffnen Sie diesen Einsatz und wählen dort Menü → Alarm übernehmen.`
  );
}

interface Props {
  readonly incidents: readonly IncidentSummary[];
  readonly source: AlarmSource;
  readonly plan: Plan | undefined;
  readonly labels: readonly TaughtLabel[];
  /** Opens the incident and gives its key. A second call gives the same. */
  readonly create: () => Promise<string>;
  readonly onClose: () => void;
}

/** Starts an incident with what the crew accepts of an alarm. Until then, none is opened. */
export function StartAlarm(props: Props): ReactNode {
  const { incidents, source, plan = NO_PLAN, labels, create, onClose } = props;
  const state = useMemo(() => ({ ...emptyState(), plan }), [plan]);
  const [id] = useState(() => crypto.randomUUID());
  const start = async (command: Command): Promise<void> => {
    const trial = decide(state, { id, author: '', position: '', command }, { now: Date.now() });
    if (trial.status !== 'accepted') throw new Refusal(describeRejection(trial));
    const key = await create();
    const { name: author, position } = currentSeat();
    await ask(outcomeSchema, 'POST', `${incidentPath(key)}/commands`, {
      id,
      author,
      position,
      command,
    });
    location.assign(incidentLink(key));
  };
  return (
    <AlarmDialog
      state={state}
      labels={labels}
      first={source}
      warning={warningOf(incidents)}
      action="Einsatz beginnen"
      onAccept={start}
      onClose={onClose}
    />
  );
}
