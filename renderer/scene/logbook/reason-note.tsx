import type { ReactNode } from 'react';
import type { Line } from '../../../shared/record/line';
import { describeWarnings, reasonOf } from '../../../shared/scene/logbook/reasons';
import { Due } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';
import { showMissingReasons } from './reason-chip';

/** The reason for a line that drew a warning, or the button that adds it. */
export function ReasonNote({ line }: { readonly line: Line | undefined }): ReactNode {
  const state = useIncident();
  if (!line?.deviation) return null;
  const reason = reasonOf(state, line);
  return reason ? (
    <span title={describeWarnings(line)}> Grund: {reason}</span>
  ) : (
    <RowButton
      title={describeWarnings(line)}
      onClick={() => showMissingReasons(line)}
      sx={{ py: 0 }}
    >
      <Due>Begründung fehlt</Due>
    </RowButton>
  );
}
