import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { shortened } from '../../../shared/base/text/phrases';
import { ROWS_SEARCHED } from '../../../shared/office/lists/header';
import type { Layout } from '../../../shared/office/lists/layout';
import type { Preview } from '../../../shared/office/lists/reading';
import { Field } from '../../controls/field';
import { Due, Faint } from '../../controls/layout';
import type { Previewing } from './use-preview';

const UNSETTLED = { value: '?', label: 'bitte wählen' };

/** The lines at the top, and the first that was left out, where a second table may begin. */
function headerLines({ header, problems }: Preview): { value: string; label: string }[] {
  const top = Array.from({ length: ROWS_SEARCHED + 1 }, (_, line) => line);
  const starts = problems
    .filter(({ message }, index) => message !== problems[index - 1]?.message)
    .slice(0, ROWS_SEARCHED);
  return [...new Set([...top, header, ...starts.map(({ line }) => line)])]
    .sort((a, b) => a - b)
    .map((line) => ({ value: String(line), label: line > 0 ? `Zeile ${line}` : 'keine' }));
}

interface Props {
  readonly layout: Layout;
  readonly preview: Preview;
  readonly previewing: Previewing;
}

/** Shows which field each column was mapped to, and lets the user change it. */
export function ColumnMapping({ layout, preview, previewing }: Props): ReactNode {
  const { choices, choose } = previewing;
  const fields = [
    { value: '', label: 'nicht übernehmen' },
    ...layout.fields.map(({ key, title }) => ({ value: key, label: title })),
  ];
  const select = (
    label: string,
    value: string,
    options: typeof fields,
    onChange: (value: string) => void,
  ): ReactNode => (
    <Field {...{ name: label, label, value, options, onChange }} fault={undefined} width={168} />
  );
  const assign = (letter: string, field: string): void => {
    const others = Object.entries(choices.columns).filter(
      ([, chosenField]) => chosenField === '' || chosenField !== field,
    );
    choose({ ...choices, columns: { ...Object.fromEntries(others), [letter]: field } });
  };
  const sheets = [
    { value: '', label: UNSETTLED.label },
    ...preview.sheets.map((value) => ({
      value,
      label: preview.hiddenSheets.includes(value) ? `${value} (ausgeblendet)` : value,
    })),
  ];
  return (
    <Box
      role="group"
      aria-label="Spalten"
      sx={{
        display: 'flex',
        flexWrap: 'wrap',
        gap: '12px 8px',
        pt: 1,
        flex: 'none',
        maxHeight: 160,
        overflowY: 'auto',
      }}
    >
      {(preview.sheets.length > 1 || preview.hiddenSheets.length > 0) &&
        select('Blatt', preview.sheet, sheets, (sheet) =>
          choose({ sheet: sheet || undefined, columns: {} }),
        )}
      {preview.columns.length > 0 &&
        select('Überschriften', String(preview.header), headerLines(preview), (line) =>
          choose({ ...choices, header: Number(line), columns: {} }),
        )}
      {preview.columns
        .filter(({ heading, sample }) => heading || sample)
        .map(({ letter, heading, field, sample, hidden, unsettled, subtracted }) => (
          <div key={letter} title={heading}>
            {select(
              shortened(`${letter}: ${heading || 'ohne Titel'}`, 30),
              unsettled || subtracted ? UNSETTLED.value : field,
              unsettled || subtracted
                ? [subtracted ? { ...UNSETTLED, label: 'wird abgezogen' } : UNSETTLED, ...fields]
                : fields,
              (chosen) => assign(letter, chosen),
            )}
            <Faint sx={{ display: 'block', px: 0.5 }}>
              {hidden && <Due>ausgeblendet </Due>}
              {shortened(sample, hidden ? 10 : 24)}
            </Faint>
          </div>
        ))}
    </Box>
  );
}
