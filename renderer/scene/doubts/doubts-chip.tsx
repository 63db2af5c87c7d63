import { Chip } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { countDoubts } from '../../../shared/scene/doubts/doubts';
import { useIncidentAfterPaint } from '../../shell/session-context';
import { DoubtList } from './doubt-list';
import { DOUBTS_EVENT, DOUBTS_KEY, showDoubts } from './show-doubts';

/** In the head of every screen while a doubt is open, after the incident has been closed too. */
export function DoubtsChip(): ReactNode {
  const count = countDoubts(useIncidentAfterPaint());
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const show = (): void => setOpen(true);
    addEventListener(DOUBTS_EVENT, show);
    return () => removeEventListener(DOUBTS_EVENT, show);
  }, []);
  return (
    <>
      {count && (
        <Chip
          size="small"
          color="warning"
          label={count}
          title={`Diese Zahlen können nicht alle stimmen (${DOUBTS_KEY})`}
          onClick={showDoubts}
          sx={{ fontWeight: 700, height: 22 }}
        />
      )}
      {open && <DoubtList onClose={() => setOpen(false)} />}
    </>
  );
}
