import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Typography,
} from '@mui/material';
import { useCallback, useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { openedSchema } from '../../../shared/engine/protocol/protocol';
import { rescueOfferSchema, type RescueOffer } from '../../../shared/engine/protocol/storage';
import { DEFAULT_ZONE } from '../../../shared/scene/incident/incident';
import { Hint, Wrong } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useDialog } from '../../controls/use-dialog';
import { ask, incidentPath } from '../../shell/api';
import { incidentLink } from '../../shell/route';
import { useFetched } from '../../shell/use-fetched';
import { UnlockDialog } from './unlock-dialog';

type Source = Exclude<keyof RescueOffer, 'locked'>;

function RescueDialog({
  incidentKey,
  onClose,
  onUnlock,
}: {
  readonly incidentKey: string;
  readonly onClose: () => void;
  readonly onUnlock: () => void;
}): ReactNode {
  const path = `${incidentPath(incidentKey)}/rescue`;
  const { value, problem } = useFetched(
    useCallback(() => ask(rescueOfferSchema, 'GET', path), [path]),
  );
  const [{ failure, busy }, set] = useState<{ failure?: string; busy?: true }>({});
  const take = (from: Source): void => {
    set({ busy: true });
    ask(openedSchema, 'POST', path, { from }).then(
      ({ key }) => {
        onClose();
        location.assign(incidentLink(key));
      },
      (error: unknown) => set({ failure: messageOf(error) }),
    );
  };
  const option = (from: Source, title: string, action: string): ReactNode => {
    const finding = value?.[from];
    return (
      <ListRow sx={{ px: 0, py: 1 }}>
        <span className="main">
          <b>{title}</b>
          <br />
          {finding
            ? `${counted(finding.entries, 'Eintrag', 'Einträge')} bis ${formatDateTime(finding.until, DEFAULT_ZONE)}`
            : 'Nichts gefunden.'}{' '}
          {from === 'readable' && value?.readable?.missing && (
            <Wrong>Es fehlen: {value.readable.missing}</Wrong>
          )}
        </span>
        <Button
          variant={from === 'readable' ? 'contained' : 'outlined'}
          disabled={!finding || busy}
          onClick={() => take(from)}
        >
          {action}
        </Button>
      </ListRow>
    );
  };
  return (
    <Dialog open onClose={onClose}>
      <DialogTitle>Einsatz retten</DialogTitle>
      <DialogContent>
        <Typography sx={{ mb: 1 }}>
          Die beschädigte Datei bleibt unter anderem Namen erhalten. Sie arbeiten in einer neuen
          weiter.
        </Typography>
        {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
        {value?.locked && (
          <Alert
            severity="warning"
            action={
              <Button color="inherit" onClick={onUnlock}>
                Kennwort …
              </Button>
            }
          >
            {value.locked}
          </Alert>
        )}
        {!value && !problem && <Hint>ELW sucht, was noch lesbar ist …</Hint>}
        {value &&
          option('readable', 'Alles, was noch lesbar ist, samt Sicherung', 'Alles Lesbare öffnen')}
        {value && option('backup', 'Nur die letzte gute Sicherung', 'Sicherung öffnen')}
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Abbrechen</Button>
      </DialogActions>
    </Dialog>
  );
}

export function RescueButton({
  incidentKey,
  label = 'Retten …',
}: {
  readonly incidentKey: string;
  readonly label?: string;
}): ReactNode {
  const [dialog, open] = useDialog();
  const offer = (): void =>
    open((close) => <RescueDialog incidentKey={incidentKey} onClose={close} onUnlock={unlock} />);
  const unlock = (): void =>
    open(() => <UnlockDialog name="Die Sicherung" retry={offer} onClose={offer} />);
  return (
    <>
      <Button variant="outlined" onClick={offer}>
        {label}
      </Button>
      {dialog}
    </>
  );
}
