import type { ReactNode } from 'react';
import { chooseBasis } from '../../shared/situation/commands';
import { describeDifference, describeMismatch, type Figure } from '../../shared/situation/figures';
import { Due, Wrong } from '../controls/layout';
import { RowButton } from '../controls/row-button';
import { useDesk } from '../station/desk';
import { RowNote } from './row-note';

interface Props {
  readonly figure: Figure;
  readonly readOnly: boolean;
}

/** What does not add up in a section, and the switch between its count and its records. */
export function FigureNotes({ figure, readOnly }: Props): ReactNode {
  const { act } = useDesk();
  const [mismatch, difference] = [describeMismatch(figure), describeDifference(figure)];
  const basis = figure.basis === 'count' ? 'records' : 'count';
  return (
    <>
      {mismatch && (
        <RowNote>
          <Wrong>Abweichung: {mismatch}. Bitte neu abfragen.</Wrong>
        </RowNote>
      )}
      {difference && (
        <RowNote>
          <Due>{difference}</Due>
          {!readOnly && (
            <RowButton
              tabIndex={-1}
              onClick={() => act(chooseBasis.with({ sectionId: figure.section.id, basis }))}
              sx={{ py: 0 }}
            >
              {basis === 'records' ? 'Nach Karten zählen' : 'Nach Meldung zählen'}
            </RowButton>
          )}
        </RowNote>
      )}
    </>
  );
}
