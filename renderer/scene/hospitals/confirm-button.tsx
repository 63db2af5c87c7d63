import type { ReactNode } from 'react';
import type { HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { confirmCapacity } from '../../../shared/scene/hospitals/commands';
import { hasUsualFigure } from '../../../shared/scene/hospitals/unconfirmed';
import { useCommands } from '../../controls/commands';
import { RowButton } from '../../controls/row-button';

interface Props {
  readonly row: HospitalBeds;
  readonly onConfirmed?: () => void;
}

export function ConfirmButton({ row, onConfirmed }: Props): ReactNode {
  const { act } = useCommands();
  const { id: hospitalId, name } = row.hospital;
  if (!hasUsualFigure(row)) return null;
  return (
    <RowButton
      aria-label={`${name} bestätigen`}
      title="Die Leitstelle hat diese Zahlen bestätigt"
      onClick={() => act(confirmCapacity.with({ hospitalId }), { done: onConfirmed })}
      sx={{ py: 0 }}
    >
      Bestätigen
    </RowButton>
  );
}
