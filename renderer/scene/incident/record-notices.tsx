import { Alert, Button } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { z } from 'zod';
import { counted } from '../../../shared/base/text/phrases';
import { MINUTE, SECOND } from '../../../shared/base/time/durations';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { correctClock } from '../../../shared/coordination/roster/commands';
import { correctionFor } from '../../../shared/coordination/roster/future-entries';
import { describeFaults } from '../../../shared/record/faults';
import { closure } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { IS_REMOTE } from '../../shell/access';
import { incidentNow } from '../../shell/clock';
import { useIncident, useSession } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { useNow } from '../../shell/use-now';

interface Jump {
  readonly from: number;
  readonly to: number;
}

/** The last jump of the wall clock against the monotonic one, while this page was open. */
function useClockJump(): Jump | undefined {
  const [jump, setJump] = useState<Jump>();
  useEffect(() => {
    let origin = Date.now() - performance.now();
    const timer = setInterval(() => {
      const from = Math.round(origin + performance.now());
      const to = Date.now();
      if (Math.abs(to - from) > 2 * MINUTE) setJump({ from, to });
      origin += to - from;
    }, SECOND);
    return () => clearInterval(timer);
  }, []);
  return jump;
}

const dismissedSchema = z.number();

function ClockWarning(): ReactNode {
  const state = useIncident();
  const now = useNow();
  const session = useSession();
  const { act } = useCommands();
  const jump = useClockJump() ?? state.clockSetBack;
  const key = `clock-warning/${state.incidentId}`;
  const dismissed = useStored(key, dismissedSchema);
  const time = (at: number): string => formatDateTime(at, state.zone);
  const advice =
    'Bitte die Uhr des Rechners prüfen: Es zählt stets die Meldung mit der spätesten Zeit.';
  const newest = Math.max(state.lastRecordedAt, state.lines.at(-1)?.recordedAt ?? 0);
  const moveBack = (): void => {
    for (const log of state.logs.keys()) {
      const correction = correctionFor(state, session.events, log, incidentNow());
      if (correction) act(correctClock.with(correction));
    }
  };
  if (now < newest - 2 * MINUTE) {
    const action = !IS_REMOTE && (
      <Button color="inherit" variant="outlined" onClick={moveBack}>
        Die Uhr stimmt: Einträge zurückdatieren
      </Button>
    );
    return (
      <Alert severity="warning" action={action}>
        Die Uhr steht vor dem letzten Eintrag ({time(newest)}). {advice}
      </Alert>
    );
  }
  if (!jump || dismissed === jump.from) return null;
  return (
    <Alert severity="warning" onClose={() => store(key, jump.from)}>
      Die Uhr ist von {time(jump.from)} auf {time(jump.to)} gesprungen. {advice}
    </Alert>
  );
}

/** What the crew must know about the record itself. None of it blocks an entry. */
export function RecordNotices(): ReactNode {
  const state = useIncident();
  const closed = closure(state);
  return (
    <>
      <ClockWarning />
      {state.unreadableCount > 0 && (
        <Alert severity="error">
          {counted(state.unreadableCount, 'Eintrag stammt', 'Einträge stammen')} aus einer neueren
          Programmversion. Die Zahlen können unvollständig sein; bitte ELW aktualisieren.
        </Alert>
      )}
      {describeFaults(state) && <Alert severity="error">{describeFaults(state)}.</Alert>}
      {closed && (
        <Alert severity="info" variant="outlined" sx={{ py: 0 }}>
          Abgeschlossen am {formatDateTime(closed.at, state.zone)}. Alles Weitere wird als Nachtrag
          gekennzeichnet.
        </Alert>
      )}
    </>
  );
}
