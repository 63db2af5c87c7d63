import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describeRemark, type Preview, type Remark } from '../../../shared/office/lists/reading';
import { RowButton } from '../../controls/row-button';
import type { Previewing } from './use-preview';

interface Props {
  readonly preview: Preview;
  readonly previewing: Previewing;
}

/** What is left out, and what should be looked at. A row that the list withdraws can be taken in. */
export function ListRemarks({ preview, previewing: { choices, choose } }: Props): ReactNode {
  const { take = [] } = choices;
  const toggle = (line: number): void =>
    choose({
      ...choices,
      take: take.includes(line) ? take.filter((other) => other !== line) : [...take, line],
    });
  // Those about sheets and columns share a paragraph at the end, so that they push no hospital out of view.
  const isGeneral = ({ line }: Remark): boolean => line === 0 || line === preview.header;
  const box = (
    severity: 'error' | 'warning',
    title: string,
    remarks: readonly Remark[],
  ): ReactNode =>
    remarks.length > 0 && (
      <Alert
        severity={severity}
        tabIndex={0}
        sx={{ flex: 'none', maxHeight: 130, overflowY: 'auto', py: 0 }}
      >
        <b>
          {title} ({severity === 'error' ? preview.problemCount : preview.noteCount})
        </b>
        {remarks
          .filter((remark) => !isGeneral(remark))
          .map((remark) => (
            <div key={`${remark.line} ${remark.message}`}>
              {describeRemark(remark)}
              {remark.leftOut && (
                <RowButton onClick={() => toggle(remark.line)}>
                  {take.includes(remark.line) ? 'Weglassen' : 'Doch einlesen'}
                </RowButton>
              )}
            </div>
          ))}
        <div>
          {joined(
            remarks.filter(isGeneral).map(({ message }) => message),
            ' ',
          )}
        </div>
      </Alert>
    );
  return (
    <>
      {box('error', 'Ausgelassen', preview.problems)}
      {box('warning', 'Bitte prüfen', preview.notes)}
    </>
  );
}
