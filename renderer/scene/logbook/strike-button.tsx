import type { ReactNode } from 'react';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { StrikeDialog } from './strike-dialog';

interface Props {
  readonly lineId: string;
  readonly action?: string;
}

export function StrikeButton({ lineId, action = 'Streichen' }: Props): ReactNode {
  const line = useIncident().linesById.get(lineId);
  const [dialog, open] = useDialog();
  if (!line) return null;
  return (
    <>
      <RowButton
        onClick={() =>
          open((close) => <StrikeDialog line={line} action={action} onClose={close} />)
        }
      >
        {action}
      </RowButton>
      {dialog}
    </>
  );
}
