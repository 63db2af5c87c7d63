import {
  Alert,
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  TextField,
} from '@mui/material';
import type { ReactNode } from 'react';
import { counted, joined, shortened } from '../../../shared/base/text/phrases';
import type { Layout } from '../../../shared/office/lists/layouts';
import type { Preview, Remark } from '../../../shared/office/lists/reading';
import { Field } from '../../controls/field';
import { FileButton } from '../../controls/file-button';
import { Faint, FieldRow, Spacer } from '../../controls/layout';
import { useReturnedFocus } from '../../controls/use-returned-focus';
import type { Previewing } from './use-preview';

const HEADER_LINES = [
  { value: '0', label: 'keine' },
  ...Array.from({ length: 30 }, (_, index) => ({
    value: String(index + 1),
    label: `Zeile ${index + 1}`,
  })),
];

/** Shows which field each column was mapped to, and lets the user change it. */
function ColumnMapping({
  layout,
  preview,
  previewing,
}: {
  readonly layout: Layout;
  readonly preview: Preview;
  readonly previewing: Previewing;
}): ReactNode {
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
    { value: '', label: 'bitte wählen' },
    ...preview.sheets.map((value) => ({ value, label: value })),
  ];
  const unsettled = (field: string): boolean =>
    field !== '' && preview.columns.filter((other) => other.field === field).length > 1;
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
        maxHeight: 230,
        overflowY: 'auto',
      }}
    >
      {preview.sheets.length > 1 &&
        select('Blatt', preview.sheet, sheets, (sheet) =>
          choose({ sheet: sheet || undefined, columns: {} }),
        )}
      {preview.columns.length > 0 &&
        select('Überschriften', String(preview.header), HEADER_LINES, (line) =>
          choose({ ...choices, header: Number(line), columns: {} }),
        )}
      {preview.columns
        .filter(({ heading, sample }) => heading || sample)
        .map(({ letter, heading, field, sample }) => (
          <div key={letter}>
            {select(
              shortened(`${letter}: ${heading || 'ohne Titel'}`, 24),
              unsettled(field) ? '?' : field,
              unsettled(field) ? [{ value: '?', label: 'bitte wählen' }, ...fields] : fields,
              (chosen) => assign(letter, chosen),
            )}
            <Faint sx={{ display: 'block', px: 0.5 }}>{shortened(sample, 24)}</Faint>
          </div>
        ))}
    </Box>
  );
}

function Remarks({
  title,
  remarks,
  severity,
}: {
  readonly title: string;
  readonly remarks: readonly Remark[];
  readonly severity: 'error' | 'warning';
}): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <Alert
      severity={severity}
      tabIndex={0}
      sx={{ flex: 'none', maxHeight: 110, overflowY: 'auto', py: 0 }}
    >
      <b>{title}</b>
      {remarks.map(({ line, message }) => (
        <div key={`${line} ${message}`}>
          Zeile {line}: {message}
        </div>
      ))}
    </Alert>
  );
}

interface Props {
  readonly title: string;
  readonly layout: Layout;
  readonly source: Blob | undefined;
  readonly onSource: (source: Blob) => void;
  readonly previewing: Previewing;
  readonly failure?: string;
  readonly summary?: string;
  readonly onSubmit: () => void;
  readonly onClose: () => void;
  /** The rows as they would be taken. */
  readonly children: ReactNode;
}

export function ListDialog(props: Props): ReactNode {
  const {
    title,
    layout,
    source,
    onSource,
    previewing,
    failure,
    summary,
    onSubmit,
    onClose,
    children,
  } = props;
  const { preview, problem, ready } = previewing;
  useReturnedFocus();
  const skipped = preview?.skipped.length
    ? `Übergangen als Summe oder Fußzeile: Zeile ${shortened(joined(preview.skipped.map(String)), 40)}`
    : '';
  return (
    <Dialog open disableRestoreFocus maxWidth="lg" onClose={onClose}>
      <DialogTitle sx={{ pb: 0.5 }}>{title}</DialogTitle>
      <DialogContent sx={{ display: 'flex', flexDirection: 'column', gap: 1, pb: 0 }}>
        <FieldRow sx={{ pt: 1 }}>
          <TextField
            autoFocus
            multiline
            maxRows={1}
            value=""
            label="Zellen einfügen"
            placeholder="In der Tabelle samt Überschriften markieren, kopieren und hier Strg+V drücken"
            onChange={({ target }) => onSource(new Blob([target.value]))}
          />
          <FileButton accept=".xlsx,.csv,.tsv,.txt" onFile={onSource}>
            Datei wählen …
          </FileButton>
        </FieldRow>
        {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
        {source && !preview && !problem && <Faint>Die Liste wird gelesen …</Faint>}
        {preview?.question && <Alert severity="warning">{preview.question}</Alert>}
        {preview && (
          <>
            <ColumnMapping layout={layout} preview={preview} previewing={previewing} />
            <Remarks
              severity="error"
              title={`${counted(preview.problemCount, 'Zeile wird', 'Zeilen werden')} ausgelassen`}
              remarks={preview.problems}
            />
            <Remarks severity="warning" title="Bitte prüfen" remarks={preview.notes} />
            <Box sx={{ display: 'flex', flexDirection: 'column', gap: 1, minHeight: 110 }}>
              {children}
            </Box>
          </>
        )}
      </DialogContent>
      <DialogActions sx={{ px: 3, py: 2 }}>
        <b>{ready && summary}</b> <Faint>{skipped}</Faint>
        <Spacer />
        <Button onClick={onClose}>Abbrechen</Button>
        <Button variant="contained" disabled={!ready} onClick={onSubmit}>
          Übernehmen
        </Button>
      </DialogActions>
    </Dialog>
  );
}
