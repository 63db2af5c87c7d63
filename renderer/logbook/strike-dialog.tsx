import type { ReactNode } from 'react';
import { strikeLine } from '../../shared/logbook/commands';
import type { Line } from '../../shared/logbook/line';
import { shortened } from '../../shared/text/phrases';
import { ReasonDialog } from '../controls/reason-dialog';
import { useDesk } from '../station/desk';

interface Props {
  readonly line: Line;
  readonly action?: string;
  readonly caveat?: string;
  readonly onClose: () => void;
}

export function StrikeDialog({ line, action = 'Streichen', caveat, onClose }: Props): ReactNode {
  const { submit } = useDesk();
  return (
    <ReasonDialog
      title={`${line.number} ${action.toLowerCase()}`}
      lines={[
        shortened(line.text, 400),
        caveat ?? 'Die Zeile bleibt durchgestrichen lesbar und zählt nicht mehr.',
      ]}
      action={action}
      onReason={(reason) => submit(strikeLine.with({ lineId: line.id, reason }))}
      onClose={onClose}
    />
  );
}
