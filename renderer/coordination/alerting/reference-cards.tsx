import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { referenceCards } from '../../../shared/coordination/alerting/reference-cards';
import type { Card } from '../../../shared/plans/plan';
import { Fold } from '../../controls/fold';
import { Faint } from '../../controls/layout';
import { Prose } from '../../controls/prose';
import { Sheet } from '../../controls/sheet';
import { useIncident } from '../../shell/session-context';

/** The panel is too narrow for more than two columns, so further cells are shown with their heading. */
function CardBody({ card: { text, columns, rows } }: { readonly card: Card }): ReactNode {
  const labelled = (cell: string, index: number): string =>
    cell && columns.length > 2 ? `${columns[index + 1] ?? ''}: ${cell}` : cell;
  return (
    <>
      <Prose sx={{ pt: 0.75 }}>{text}</Prose>
      <Sheet>
        <tbody>
          {rows.map(([first, ...rest], index) => (
            <tr key={index}>
              <th style={{ width: '34%' }}>{first}</th>
              <td style={{ whiteSpace: 'pre-line' }}>
                {joined(rest.map(labelled), '\n') || <Faint>nicht eingetragen</Faint>}
              </td>
            </tr>
          ))}
        </tbody>
      </Sheet>
    </>
  );
}

export function ReferenceCards(): ReactNode {
  return referenceCards(useIncident()).map((card, index) => (
    <Fold key={index} name={`card/${card.title}`} title={card.title}>
      <CardBody card={card} />
    </Fold>
  ));
}
