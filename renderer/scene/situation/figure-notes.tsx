import { memo, type ReactNode } from 'react';
import { openDoubts } from '../../../shared/scene/doubts/doubts';
import { Due, Wrong } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useIncidentAfterPaint } from '../../shell/session-context';
import { AnswerButtons, useAnswering } from '../doubts/answer-buttons';
import { showDoubts } from '../doubts/show-doubts';
import { RowNote } from './row-note';

/** More would push the next section out of view. */
const MOST_SHOWN = 3;

interface Props {
  readonly sectionId: string;
  /** Of departures beyond the section's count. */
  readonly mismatch: string;
  /** A past quarter hour has no open doubts. */
  readonly readOnly: boolean;
}

/** What does not add up in a section: its first doubt, or else the mismatch. */
export const FigureNotes = memo(function FigureNotes({
  sectionId,
  mismatch,
  readOnly,
}: Props): ReactNode {
  const state = useIncidentAfterPaint();
  const [dialog, give] = useAnswering();
  const [doubt, ...others] = readOnly
    ? []
    : openDoubts(state).filter((open) => open.sectionId === sectionId);
  return (
    <>
      {mismatch && !doubt && (
        <RowNote>
          <Wrong>Abweichung: {mismatch}. Bitte neu abfragen.</Wrong>
        </RowNote>
      )}
      {doubt && (
        <RowNote>
          <Due sx={{ fontWeight: 600, mr: 1 }}>{doubt.text}</Due>
          <AnswerButtons doubt={doubt} onAnswer={give} most={MOST_SHOWN} />
          {(others.length > 0 || doubt.answers.length > MOST_SHOWN) && (
            <RowButton tabIndex={-1} onClick={showDoubts} sx={{ m: 0 }}>
              Mehr …
            </RowButton>
          )}
        </RowNote>
      )}
      {dialog}
    </>
  );
});
