import History from '@mui/icons-material/History';
import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { MINUTE } from '../../../shared/base/time/durations';
import { describeAlarms } from '../../../shared/coordination/lebe/lebe';
import { endOfMinute } from '../../../shared/engine/state-as-of';
import { closure, incidentTime } from '../../../shared/scene/incident/incident';
import { plain } from '../../controls/plain';
import { incidentNow } from '../../shell/clock';
import type { Session } from '../../shell/session';
import { useSession, useSessionValue } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';

const Bar = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: 12,
  flex: 'none',
  padding: '8px 12px',
  borderRadius: 8,
  background: COLOURS.due,
  color: 'var(--mui-palette-warning-contrastText)',
  whiteSpace: 'nowrap',
  '& b': { fontSize: 18 },
  '& input': { flex: 1, minWidth: 80, height: 28, accentColor: 'currentColor', color: 'inherit' },
});

function lastMoment({ present }: Session): number {
  return closure(present)
    ? present.lastRecordedAt
    : Math.max(incidentNow(), present.lastRecordedAt);
}

export function ReviewButton(): ReactNode {
  const session = useSession();
  const reviewing = useSessionValue(({ reviewedAt }) => reviewedAt !== undefined);
  const toggle = (): void =>
    session.review(reviewing ? undefined : endOfMinute(lastMoment(session)));
  return (
    <Button startIcon={<History />} aria-pressed={reviewing} onClick={toggle} sx={{ py: 0 }}>
      Rückblick
    </Button>
  );
}

/** Stands in place of the entry line while the screens show the past. */
export function ReviewBar({ at }: { readonly at: number }): ReactNode {
  const session = useSession();
  const { present } = session;
  const unseen = useSessionValue(
    ({ present: { eventCount }, state }) => eventCount - state.eventCount,
  );
  const alarm = useSessionValue((current) => describeAlarms(current.present));
  const leave = (): void => session.review(undefined);
  useHotkeys('escape', leave, { enableOnFormTags: true });
  const minuteOf = (moment: number): number => Math.floor(moment / MINUTE);
  return (
    <Bar role="region" aria-label="Rückblick">
      <b>RÜCKBLICK auf {incidentTime(present, at)}</b> nur zum Lesen
      {alarm && (
        <Alert severity="error" variant="filled" sx={{ py: 0, fontWeight: 800 }}>
          Jetzt: {alarm}
        </Alert>
      )}
      <input
        type="range"
        autoFocus
        aria-label="Minute"
        aria-valuetext={incidentTime(present, at)}
        min={minuteOf(present.openedAt)}
        max={minuteOf(lastMoment(session))}
        value={minuteOf(at)}
        onChange={({ target }) => session.review(endOfMinute(target.valueAsNumber * MINUTE))}
      />
      <span style={{ minWidth: 128, textAlign: 'right' }}>{unseen} Einträge später</span>
      <Button variant="outlined" color="inherit" onClick={leave}>
        Zur Gegenwart (Esc)
      </Button>
    </Bar>
  );
}
