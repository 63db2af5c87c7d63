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
import { joined, shortened } from '../../../shared/base/text/phrases';
import type { Layout } from '../../../shared/office/lists/layout';
import { FileButton } from '../../controls/file-button';
import { Faint, FieldRow, Spacer } from '../../controls/layout';
import { useReturnedFocus } from '../../controls/use-returned-focus';
import { ColumnMapping } from './column-mapping';
import { ListRemarks } from './list-remarks';
import { Narrowing } from './narrowing';
import type { Previewing } from './use-preview';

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
    ? `Übergangen als Summe, Überschrift oder Fußzeile: Zeile ${shortened(joined(preview.skipped.map(String)), 40)}`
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
          <FileButton
            accept=".xlsx,.xlsm,.xls,.ods,.fods,.csv,.tsv,.txt,.zip,.xml"
            onFile={onSource}
          >
            Datei wählen …
          </FileButton>
        </FieldRow>
        {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
        {source && !preview && !problem && <Faint>Die Liste wird gelesen …</Faint>}
        {preview?.question && <Alert severity="warning">{preview.question}</Alert>}
        {preview && (
          <>
            <ColumnMapping layout={layout} preview={preview} previewing={previewing} />
            <Narrowing preview={preview} previewing={previewing} />
            <ListRemarks preview={preview} previewing={previewing} />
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
