import Check from '@mui/icons-material/Check';
import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { Faint, Wrong } from '../controls/layout';
import { useSessionValue } from '../station/session-context';

export function SaveStatus(): ReactNode {
  const { items, problem } = useSessionValue(({ outbox }) => outbox.snapshot);
  const linkProblem = useSessionValue((session) => session.linkProblem);
  let status = (
    <Faint>
      <Check sx={{ fontSize: 15, verticalAlign: 'text-bottom' }} /> Gespeichert
    </Faint>
  );
  if (linkProblem) status = <Wrong>Getrennt</Wrong>;
  if (items.length > 0) {
    const stuck = problem !== undefined || items.some(({ rejection }) => rejection);
    status = stuck ? <Wrong>{items.length} nicht gespeichert</Wrong> : <Faint>Speichert …</Faint>;
  }
  return (
    <Box
      role="status"
      aria-label="Speicherstand"
      sx={{ minWidth: 92, textAlign: 'right', flex: 'none' }}
    >
      {status}
    </Box>
  );
}
