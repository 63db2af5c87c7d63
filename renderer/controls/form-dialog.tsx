import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import { FieldRows, Spacer } from './layout';
import { onEnter } from './use-form';
import { useReturnedFocus } from './use-returned-focus';

interface Props {
  readonly title: string;
  readonly action: string;
  readonly onSubmit: () => void;
  readonly onClose: () => void;
  /** Further buttons, on the left. */
  readonly extra?: ReactNode;
  readonly wide?: boolean | 'very';
  readonly children: ReactNode;
}

export function FormDialog(props: Props): ReactNode {
  const { title, action, onSubmit, onClose, extra, wide, children } = props;
  useReturnedFocus();
  return (
    <Dialog
      open
      disableRestoreFocus
      maxWidth={wide === 'very' ? 'lg' : wide ? 'md' : 'sm'}
      onClose={onClose}
      onKeyDown={onEnter(onSubmit)}
    >
      <DialogTitle>{title}</DialogTitle>
      <DialogContent sx={{ px: 1.75, py: 0 }}>
        <FieldRows>{children}</FieldRows>
      </DialogContent>
      <DialogActions sx={{ px: 3, py: 2 }}>
        {extra}
        <Spacer />
        <Button onClick={onClose}>Abbrechen</Button>
        <Button variant="contained" onClick={onSubmit}>
          {action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
