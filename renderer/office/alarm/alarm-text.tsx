import { Alert, Stack, styled, TextField } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { FileButton } from '../../controls/file-button';
import { Spacer } from '../../controls/layout';
import { readAlarmFile } from './read-alarm-file';

/** Lines keep their length, so that columns stay beneath each other. */
const Source = styled(TextField)({
  '& textarea': { font: '11px/1.47 monospace', whiteSpace: 'pre', overflow: 'auto !important' },
});

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly rows: number;
  /** Further sources, beside the button for a PDF. */
  readonly children?: ReactNode;
}

/** Takes an alarm's text: pasted, or from a PDF that is chosen or dropped on it. */
export function AlarmText({ text, onChange, rows, children }: Props): ReactNode {
  const [problem, setProblem] = useState<string>();
  const change = (changed: string): void => {
    setProblem(undefined);
    onChange(changed);
  };
  const open = (file: File): void =>
    void readAlarmFile(file).then(change, (error: unknown) => setProblem(messageOf(error)));
  return (
    <Stack
      spacing={1}
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        const [file] = event.dataTransfer.files;
        if (!file) return;
        event.preventDefault();
        open(file);
      }}
    >
      <Source
        label="Alarmtext"
        placeholder="Hier einfügen (Strg+V)"
        value={text}
        onChange={({ target }) => change(target.value)}
        rows={rows}
        slotProps={{ htmlInput: { spellCheck: false } }}
        multiline
        autoFocus
      />
      <Stack direction="row">
        <FileButton accept="application/pdf" onFile={open}>
          PDF öffnen …
        </FileButton>
        <Spacer />
        {children}
      </Stack>
      {problem && <Alert severity="error">{problem}</Alert>}
    </Stack>
  );
}
