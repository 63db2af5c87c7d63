import { Box } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { shortened } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { passLine } from '../../../shared/scene/logbook/commands';
import { awaitedFrom, receiptNotes, urgencyOf } from '../../../shared/scene/logbook/handling';
import { useCommands } from '../../controls/commands';
import { FormDialog } from '../../controls/form-dialog';
import { Faint } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';
import { readHandling, type HandlingValues } from './handling-choices';
import { HandlingPicker, pickByLetter } from './handling-picker';

interface Props {
  readonly line: Line;
  readonly onClose: () => void;
}

const focusFirstBox = (picker: HTMLElement | null): void => picker?.querySelector('input')?.focus();

export function PassingDialog({ line, onClose }: Props): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  // Only what is changed here is sent, whatever other seats do while it is open.
  const [atFirst] = useState<HandlingValues>(() => ({
    text: '',
    urgency: urgencyOf(state, line.id),
    passTo: awaitedFrom(state, line).join(' '),
  }));
  const [values, setValues] = useState(atFirst);
  const picker = {
    values,
    onChange: (change: Partial<HandlingValues>) => setValues({ ...values, ...change }),
  };

  function save(): void {
    const before = readHandling(atFirst);
    const after = readHandling(values);
    const urgency = after.urgency === before.urgency ? undefined : after.urgency;
    const passTo = after.passTo.filter((position) => !before.passTo.includes(position));
    const takeBack = before.passTo.filter((position) => !after.passTo.includes(position));
    if (urgency || passTo.length > 0 || takeBack.length > 0)
      act(passLine.with({ lineId: line.id, urgency, passTo, takeBack }));
    onClose();
  }

  return (
    <FormDialog
      title={`${line.number}: Vorrang und Weitergabe`}
      action="Übernehmen"
      onSubmit={save}
      onClose={onClose}
    >
      <Box sx={{ overflowWrap: 'anywhere' }}>{shortened(line.text, 400)}</Box>
      <div onKeyDown={pickByLetter(picker)} ref={focusFirstBox}>
        <HandlingPicker {...picker} />
      </div>
      {receiptNotes(state, line).map(({ text, open }) => !open && <Faint key={text}>{text}</Faint>)}
    </FormDialog>
  );
}
