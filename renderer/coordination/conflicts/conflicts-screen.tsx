import { Alert, Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { counted, joined } from '../../../shared/base/text/phrases';
import { acceptConflict } from '../../../shared/coordination/conflicts/commands';
import type { Conflict } from '../../../shared/coordination/conflicts/conflict';
import { openConflicts } from '../../../shared/coordination/conflicts/conflicts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { strikeLine } from '../../../shared/scene/logbook/commands';
import { redirectTransport } from '../../../shared/scene/transports/commands';
import { transports } from '../../../shared/scene/transports/departure';
import { useCommands } from '../../controls/commands';
import { Faint, FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { Prose } from '../../controls/prose';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { StrikeButton } from '../../scene/logbook/strike-button';
import { RedirectDialog } from '../../scene/transports/redirect-dialog';
import { grantedPosition, may } from '../../shell/access';
import { showScreen, useScreen } from '../../shell/screen';
import { useIncident, useIncidentAfterPaint } from '../../shell/session-context';

function ConflictPanel({ conflict }: { readonly conflict: Conflict }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const [dialog, open] = useDialog();
  const { key, title, advice, lineIds, remedies, acceptable, byStriking } = conflict;
  const lines = lineIds.flatMap((id) => state.linesById.get(id) ?? []);
  return (
    <Panel title={title} size="fixed">
      <Prose>{advice}</Prose>
      {lines.map(({ id, number, at, text, author, origin }) => {
        const transport = transports(state).find(({ assigned }) => assigned.id === id);
        return (
          <ListRow key={id}>
            <Faint sx={{ width: 96 }}>
              {number} · {incidentTime(state, at)}
            </Faint>
            <span className="main">{text}</span>
            <Faint>{joined([state.roster.get(origin.station), author])}</Faint>
            {byStriking && may(state, strikeLine.with({ lineId: id, reason: 'Konflikt' })) && (
              <StrikeButton lineId={id} />
            )}
            {!byStriking &&
              transport &&
              may(state, redirectTransport.with({ departureId: id, hospitalId: '' })) && (
                <RowButton
                  onClick={() =>
                    open((close) => <RedirectDialog transport={transport} onClose={close} />)
                  }
                >
                  Umleiten
                </RowButton>
              )}
          </ListRow>
        );
      })}
      <FieldRow sx={{ p: 1 }}>
        {(grantedPosition() ?? 'command') !== 'command' && (
          <Faint>Alles, was hier fehlt, kann die Leitung.</Faint>
        )}
        <Spacer />
        {acceptable && may(state, acceptConflict.with({ key })) && (
          <Button variant="outlined" onClick={() => act(acceptConflict.with({ key }))}>
            {acceptable}
          </Button>
        )}
        {remedies
          .filter(({ command }) => may(state, command))
          .map(({ label, command }, index) => (
            <Button key={index} variant="contained" onClick={() => act(command)}>
              {label}
            </Button>
          ))}
      </FieldRow>
      {dialog}
    </Panel>
  );
}

export function ConflictsScreen(): ReactNode {
  const conflicts = openConflicts(useIncident());
  if (conflicts.length === 0) {
    return (
      <Panel title="Konflikte">
        <Hint>Es gibt keinen offenen Konflikt.</Hint>
      </Panel>
    );
  }
  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', gap: 1, overflow: 'auto' }}>
      {conflicts.map((conflict) => (
        <ConflictPanel key={conflict.key} conflict={conflict} />
      ))}
    </Box>
  );
}

export function ConflictBanner(): ReactNode {
  const conflicts = openConflicts(useIncidentAfterPaint());
  if (useScreen() === 'conflicts' || conflicts.length === 0) return null;
  return (
    <Alert
      severity="error"
      sx={{ py: 0, flex: 'none' }}
      action={
        <Button color="inherit" variant="outlined" onClick={() => showScreen('conflicts')}>
          Klären
        </Button>
      }
    >
      <b>{counted(conflicts.length, 'Konflikt', 'Konflikte')}.</b>{' '}
      {joined(
        conflicts.slice(0, 2).map(({ title }) => title),
        '; ',
      )}
    </Alert>
  );
}
