import { Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { isErased } from '../../../shared/coordination/attachments/attachment';
import { closure } from '../../../shared/scene/incident/incident';
import { erasePersonalData } from '../../../shared/scene/personal-data/commands';
import { useCommands } from '../../controls/commands';
import { FormDialog } from '../../controls/form-dialog';
import { Panel } from '../../controls/layout';
import { useDialog } from '../../controls/use-dialog';
import { discardDrafts } from '../../controls/use-form';
import { useIncident, useSession } from '../../shell/session-context';

/** The one action that cannot be struck through, and so the one that asks first. */
export function ErasePanel(): ReactNode {
  const state = useIncident();
  const { key } = useSession();
  const { act } = useCommands();
  const [dialog, open] = useDialog();
  const stored =
    [...state.identities.values()].some((identity) => Object.values(identity).some(Boolean)) ||
    state.attachments.some((file) => file.personal && !isErased(state, file));
  const closed = closure(state) !== undefined;

  const confirm = (close: () => void): ReactNode => (
    <FormDialog
      title="Personalien endgültig löschen?"
      action="Endgültig löschen"
      onClose={close}
      onSubmit={() => {
        act(erasePersonalData.with({}), { done: () => discardDrafts(key) });
        close();
      }}
    >
      <Typography>
        Alle Namen, Geburtsdaten, Anschriften, auch die in Suchanfragen, und die als personenbezogen
        beigefügten Anlagen verschwinden aus dieser Einsatzdatei. Das lässt sich nicht zurücknehmen.
        Die Aufzeichnung bleibt prüfbar.
      </Typography>
      <Typography>
        <b>Nicht gelöscht werden</b> frei geschriebene Texte, etwa im Tagebuch oder bei Ziel und
        Herkunft, sowie frühere Kopien, PDFs und Ausdrucke.
      </Typography>
    </FormDialog>
  );
  const none =
    state.erasedAt === null
      ? 'Es sind keine gespeichert.'
      : `Gelöscht am ${formatDateTime(state.erasedAt, state.zone)}.`;
  return (
    <Panel title="Personalien" size="fixed">
      <Stack spacing={1} sx={{ px: 1.25, pb: 1.25 }}>
        <Typography variant="body2" color="textSecondary">
          {stored
            ? 'Namen, Geburtsdaten und Anschriften lassen sich nach dem Abschluss löschen.'
            : none}
        </Typography>
        {stored && (
          <Button variant="outlined" color="error" disabled={!closed} onClick={() => open(confirm)}>
            Personalien löschen …
          </Button>
        )}
      </Stack>
      {dialog}
    </Panel>
  );
}
