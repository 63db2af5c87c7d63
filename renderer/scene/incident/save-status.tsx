import Check from '@mui/icons-material/Check';
import type { ReactNode } from 'react';
import { sum } from '../../../shared/base/triage/categories';
import { Faint, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useSessionValue } from '../../shell/session-context';
import { percentOf, useUploads } from '../../shell/uploads';
import { useMissed } from '../../shell/use-missed';

const Place = plain('div', { minWidth: 92, textAlign: 'right', flex: 'none' });

const SAVED = (
  <Faint>
    <Check sx={{ fontSize: 15, verticalAlign: 'text-bottom' }} /> Gespeichert
  </Faint>
);

export function SaveStatus(): ReactNode {
  const { items, problem, diskUnreadable } = useSessionValue(({ outbox }) => outbox.snapshot);
  const linkProblem = useSessionValue((session) => session.linkProblem);
  const missed = useMissed();
  const uploads = useUploads();
  let status = SAVED;
  if (diskUnreadable || missed) status = <Wrong>Bitte prüfen</Wrong>;
  if (uploads.length > 0) {
    const share = percentOf(
      sum(uploads, ({ sent }) => sent),
      sum(uploads, ({ size }) => size),
    );
    status = <Faint>Datei: {share}</Faint>;
  }
  if (linkProblem) status = <Wrong>Getrennt</Wrong>;
  if (items.length > 0) {
    const stuck = problem !== undefined || items.some(({ rejection }) => rejection);
    status = stuck ? <Wrong>{items.length} nicht gespeichert</Wrong> : <Faint>Speichert …</Faint>;
  }
  return (
    <Place role="status" aria-label="Speicherstand">
      {status}
    </Place>
  );
}
