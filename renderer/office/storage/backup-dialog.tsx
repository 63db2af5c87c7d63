import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatClock } from '../../../shared/base/time/format-time';
import { storageSchema } from '../../../shared/engine/protocol/storage';
import { FormDialog } from '../../controls/form-dialog';
import { useForm } from '../../controls/use-form';
import { ask } from '../../shell/api';
import { clockOffset } from '../../shell/clock';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { useFetched } from '../../shell/use-fetched';
import { FolderField, loadStorage } from './folder-field';

export function BackupDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { zone } = useIncident();
  const { backedUpAt, copiedAt } = useSessionValue(({ status }) => status?.safekeeping) ?? {};
  const { value, problem } = useFetched(loadStorage);
  const form = useForm(null, { folder: value?.secondFolder ?? '' });
  const save = form.submitting(async (values) => {
    await ask(storageSchema, 'POST', '/api/storage/second-folder', values);
    onClose();
  });
  const last = (at: number | undefined): string =>
    at === undefined
      ? 'Die erste Sicherung steht noch aus.'
      : `Zuletzt gesichert um ${formatClock(at + clockOffset(), zone)}.`;
  return (
    <FormDialog title="Sicherung" action="Übernehmen" onSubmit={save} onClose={onClose}>
      <Typography sx={{ overflowWrap: 'anywhere' }}>
        {problem ??
          `ELW sichert den Einsatz jede Minute, in der sich etwas ändert, nach ${value?.backupFolder ?? '…'}. ${last(backedUpAt)}`}
      </Typography>
      <Typography>
        Gegen den Ausfall des Laptops hilft nur ein zweiter Ordner, etwa auf einem USB-Stick.{' '}
        {value?.passphrase === 'none'
          ? 'Die Sicherung enthält die Personalien, unverschlüsselt: Ein Kennwort legen Sie unter Stammdaten → Organisation fest.'
          : 'Die Sicherung dort ist mit Ihrem Kennwort verschlüsselt.'}{' '}
        {value?.secondFolder && last(copiedAt)}
      </Typography>
      <FolderField
        {...form.field('folder')}
        label="Zweiter Ordner, leer für keinen"
        offered={value?.drives ?? []}
      />
    </FormDialog>
  );
}
