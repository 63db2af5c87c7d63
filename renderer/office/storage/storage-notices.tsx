import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { useDialog } from '../../controls/use-dialog';
import { IS_REMOTE } from '../../shell/access';
import { ask, incidentPath } from '../../shell/api';
import { useSession, useSessionValue } from '../../shell/session-context';
import { BackupDialog } from './backup-dialog';
import { MoveButton } from './move-dialog';

/** Only for the station's own window, since other seats can do nothing about its disk. */
export function StorageNotices(): ReactNode {
  const warnings = useSessionValue(({ status }) => status?.safekeeping?.warnings.join(' '));
  const movedTo = useSessionValue(({ status }) => status?.safekeeping?.movedTo);
  const dismissible = useSessionValue(({ status }) => status?.safekeeping?.dismissible);
  const needsFolder = useSessionValue(({ status }) => status?.safekeeping?.needsFolder);
  const { key } = useSession();
  const [dialog, open] = useDialog();
  if (IS_REMOTE) return null;
  const settings = (
    <Button color="inherit" onClick={() => open((close) => <BackupDialog onClose={close} />)}>
      Sicherung …
    </Button>
  );
  // Errors are ignored: the notice stays, and another banner reports the broken link.
  const dismiss = (): void =>
    void ask(z.unknown(), 'DELETE', `${incidentPath(key)}/notice`).catch(() => undefined);
  const confirm = (
    <Button color="inherit" onClick={dismiss}>
      Verstanden
    </Button>
  );
  const remedy = needsFolder ? <MoveButton label="Ordner wählen …" /> : settings;
  return (
    <>
      {warnings && (
        <Alert severity="warning" action={dismissible ? confirm : remedy} sx={{ py: 0 }}>
          {warnings}
        </Alert>
      )}
      {movedTo && (
        <Alert severity="info" action={<MoveButton label="Zurückholen …" />} sx={{ py: 0 }}>
          Dieser Einsatz wird in {movedTo} gespeichert. Den Datenträger nicht abziehen.
        </Alert>
      )}
      {dialog}
    </>
  );
}
