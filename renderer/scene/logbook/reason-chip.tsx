import { Chip } from '@mui/material';
import { memo, useEffect, useState, type ReactNode } from 'react';
import { z } from 'zod';
import { counted } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { giveReason } from '../../../shared/scene/logbook/commands';
import { missingReasons } from '../../../shared/scene/logbook/reasons';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { ReasonList } from './reason-list';

export const REASONS_KEY = 'Strg+J';

const listeners = new Set<(first?: Line) => void>();

/** Opens the list of missing reasons, over whichever screen is shown. */
export function showMissingReasons(first?: Line): void {
  for (const listener of listeners) listener(first);
}

const namesLineSchema = z.object({ lineId: z.string() });

/** Without those whose reason is on its way to the station. */
function useMissingReasons(): readonly Line[] {
  const waiting = useSessionValue(({ outbox }) => outbox.snapshot.items)
    .filter(
      ({ submission, rejection }) => !rejection && submission.command.type === giveReason.type,
    )
    .map(({ submission }) => namesLineSchema.safeParse(submission.command.input).data?.lineId);
  return missingReasons(useIncident()).filter(({ id }) => !waiting.includes(id));
}

const CountChip = memo(function CountChip({ count }: { readonly count: number }): ReactNode {
  return (
    <Chip
      size="small"
      color="warning"
      label={counted(count, 'Begründung fehlt', 'Begründungen fehlen')}
      title={`Begründung nachtragen (${REASONS_KEY})`}
      onClick={() => showMissingReasons()}
      sx={{ fontWeight: 600, height: 22 }}
    />
  );
});

/** In the head of every screen while a reason is missing, after the incident has been closed too. */
export function ReasonChip(): ReactNode {
  const missing = useMissingReasons();
  const [open, setOpen] = useState<{ readonly first: Line | undefined }>();
  useEffect(() => {
    const show = (first?: Line): void => setOpen({ first });
    listeners.add(show);
    return () => void listeners.delete(show);
  }, []);
  return (
    <>
      {missing.length > 0 && <CountChip count={missing.length} />}
      {open && (
        <ReasonList missing={missing} first={open.first} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}
