import { Alert, AlertTitle, Button, Stack } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describeRejection } from '../../../shared/engine/decide';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { ReasonDialog } from '../../controls/reason-dialog';
import { IS_REMOTE } from '../../shell/access';
import type { Durability, OutboxItem } from '../../shell/outbox-store';
import { useSession, useSessionValue } from '../../shell/session-context';
import { useMissed } from '../../shell/use-missed';
import { printWaiting, saveWaiting } from '../../shell/waiting-list';
import { MoveButton } from './move-dialog';

function UnsavedItem({ item }: { readonly item: OutboxItem }): ReactNode {
  const { outbox } = useSession();
  const [explaining, setExplaining] = useState(false);
  const { submission, summary, rejection } = item;
  if (!rejection) return <li>{summary}</li>;
  const needsReason = rejection.status === 'needs-reason';
  return (
    <li>
      {summary} – <b>{describeRejection(rejection)}</b>{' '}
      <Button
        color="inherit"
        variant="outlined"
        onClick={() => (needsReason ? setExplaining(true) : outbox.add(submission, summary))}
      >
        {needsReason ? 'Begründen' : 'Erneut versuchen'}
      </Button>{' '}
      <Button color="inherit" onClick={() => outbox.discard(submission.id)}>
        Verwerfen
      </Button>
      {explaining && (
        <ReasonDialog
          title="Das braucht eine Begründung"
          lines={[summary, describeRejection(rejection)]}
          action="Trotzdem erfassen"
          onReason={(reason) => outbox.add({ ...submission, reason }, summary)}
          onClose={() => setExplaining(false)}
        />
      )}
    </li>
  );
}

const KEEP_OPEN = `${IS_REMOTE ? 'Die Seite nicht schließen oder neu laden' : 'ELW nicht beenden oder neu starten'}, sonst sind sie verloren. Bitte drucken oder auf einen Stick speichern.`;

const WHERE_THEY_ARE: Readonly<Record<Durability, string>> = {
  disk: 'Die Eingaben sind auf diesem Gerät zwischengespeichert.',
  writing: 'Die Eingaben werden auf diesem Gerät zwischengespeichert …',
  memory: `Eingaben stehen nur im Arbeitsspeicher. ${KEEP_OPEN}`,
  'disk-full': `Der Speicher dieses Geräts ist voll: Eingaben stehen nur im Arbeitsspeicher. ${KEEP_OPEN}`,
};

function WaitingActions({ canMove }: { readonly canMove: boolean }): ReactNode {
  const session = useSession();
  const button = (label: string, action: typeof printWaiting): ReactNode => (
    <Button
      color="inherit"
      variant="outlined"
      onClick={() => action(session.present, session.outbox.snapshot.items)}
    >
      {label}
    </Button>
  );
  return (
    <Stack direction="row" sx={{ gap: 0.5, my: 0.5, flexWrap: 'wrap' }}>
      {button('Eingaben drucken', printWaiting)}
      {button('Als Textdatei speichern', saveWaiting)}
      {canMove && <MoveButton label="Anderer Ordner …" />}
    </Stack>
  );
}

/** Warns of entries from before this page was opened that may have been lost. */
function LossNotice(): ReactNode {
  const session = useSession();
  const diskUnreadable = useSessionValue(({ outbox }) => outbox.snapshot.diskUnreadable);
  const missed = useMissed();
  if (missed) {
    const checked = (
      <Button color="inherit" variant="outlined" onClick={missed.dismiss}>
        Geprüft
      </Button>
    );
    return (
      <Alert severity="error" action={checked} sx={{ flex: 'none', py: 0 }}>
        Ab {incidentTime(session.present, missed.since)} ließen sich Eingaben nicht speichern, und
        sie sind nicht nachgekommen. Bitte das Einsatztagebuch prüfen und Fehlendes nachtragen, etwa
        von der gedruckten Liste.
      </Alert>
    );
  }
  return (
    diskUnreadable && (
      <Alert severity="warning" sx={{ flex: 'none', py: 0 }}>
        Der Zwischenspeicher dieses Geräts lässt sich nicht lesen. Ist der Datenträger voll?
        Eingaben, die vor dem letzten Schließen noch warteten, können im Einsatztagebuch fehlen.
      </Alert>
    )
  );
}

/** Lists entries that are not in the record yet, until they are saved or discarded. */
export function UnsavedBanner(): ReactNode {
  const { items, problem, durability } = useSessionValue(({ outbox }) => outbox.snapshot);
  const linkProblem = useSessionValue((session) => session.linkProblem);
  const trouble = problem ?? linkProblem;
  const shown = items.filter(({ rejection }) => trouble ?? rejection);
  if (!trouble && shown.length === 0) return <LossNotice />;
  const isAtRisk = durability === 'memory' || durability === 'disk-full';
  const title = trouble
    ? [trouble, 'Sie können weiterschreiben.', IS_REMOTE && 'Bitte die Seite nicht neu laden.']
    : ['Die Station hat Eingaben zurückgewiesen.'];
  return (
    <Alert
      severity="error"
      variant="filled"
      sx={{ flex: 'none', maxHeight: '30vh', overflow: 'auto', py: 0 }}
    >
      <AlertTitle sx={{ fontWeight: 700, mb: 0 }}>{joined(title, ' ')}</AlertTitle>
      {shown.length > 0 && (
        <>
          {isAtRisk ? <b>{WHERE_THEY_ARE[durability]}</b> : WHERE_THEY_ARE[durability]}
          <WaitingActions canMove={problem !== undefined && !linkProblem && !IS_REMOTE} />
          Nicht gespeichert und in keiner Zahl enthalten:
        </>
      )}
      <Stack component="ul" spacing={0.5} sx={{ m: 0, pl: 2, overflowWrap: 'anywhere' }}>
        {shown.map((item) => (
          <UnsavedItem key={item.submission.id} item={item} />
        ))}
      </Stack>
    </Alert>
  );
}
