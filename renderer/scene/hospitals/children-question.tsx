import type { ReactNode } from 'react';
import { hospitalDataOf, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { restateHospital } from '../../../shared/scene/hospitals/commands';
import { categoriesOf, leavingUnsaid } from '../../../shared/scene/hospitals/unconfirmed';
import { useCommands } from '../../controls/commands';
import { Due } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';

interface Props {
  readonly row: HospitalBeds;
  readonly onAnswered?: () => void;
}

/** A name only suggests that a hospital is for children alone. A person confirms it. */
export function ChildrenQuestion({ row, onAnswered }: Props): ReactNode {
  const { act } = useCommands();
  const { id: hospitalId, name } = row.hospital;
  const adds = leavingUnsaid(categoriesOf(row.unconfirmed));
  return (
    <span role="group" aria-label={`Nimmt ${name} nur Kinder?`}>
      <Due sx={{ fontSize: 12 }}>Nur Kinder?</Due>
      {[true, false].map((childrenOnly) => (
        <RowButton
          key={String(childrenOnly)}
          onClick={() =>
            act(restateHospital.with({ ...hospitalDataOf(row), hospitalId, childrenOnly, adds }), {
              done: onAnswered,
            })
          }
          sx={{ py: 0 }}
        >
          {childrenOnly ? 'Ja' : 'Nein'}
        </RowButton>
      ))}
    </span>
  );
}
