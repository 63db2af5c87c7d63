import type { ReactNode } from 'react';
import { shortened } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { strikeLine } from '../../../shared/scene/logbook/commands';
import { standingParts } from '../../../shared/scene/logbook/parts';
import { useCommands } from '../../controls/commands';
import { ReasonDialog } from '../../controls/reason-dialog';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly line: Line;
  readonly action?: string;
  readonly caveat?: string;
  readonly onClose: () => void;
}

export function StrikeDialog({ line, action = 'Streichen', caveat, onClose }: Props): ReactNode {
  const { submit } = useCommands();
  const booked = standingParts(useIncident(), line).map(({ text }) => `Damit auch: ${text}`);
  return (
    <ReasonDialog
      title={`${line.number} ${action.toLowerCase()}`}
      lines={[
        shortened(line.text, 400),
        ...new Set(booked),
        caveat ?? 'Die Zeile bleibt durchgestrichen lesbar und zählt nicht mehr.',
      ]}
      action={action}
      onReason={(reason) => submit(strikeLine.with({ lineId: line.id, reason }))}
      onClose={onClose}
    />
  );
}
