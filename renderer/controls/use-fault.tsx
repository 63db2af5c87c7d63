import { Paper, Popper, styled } from '@mui/material';
import { useEffect, useId, useState, type ReactNode } from 'react';
import type { Fault } from './use-form';

const Message = styled(Paper)({
  marginTop: 4,
  padding: '6px 10px',
  maxWidth: 380,
  fontSize: 13,
  fontWeight: 600,
  color: 'var(--mui-palette-error-contrastText)',
  background: 'var(--mui-palette-error-main)',
});

interface FaultDisplay {
  readonly inputRef: (input: HTMLElement | null) => void;
  readonly aria: { readonly 'aria-invalid': boolean; readonly 'aria-describedby'?: string };
  readonly message: ReactNode;
}

/** Takes the focus to a faulty input and floats the message beneath it, so that nothing shifts. */
export function useFault(fault: Fault | undefined): FaultDisplay {
  const id = useId();
  const [input, inputRef] = useState<HTMLElement | null>(null);
  useEffect(() => {
    if (fault) input?.focus();
  }, [fault, input]);
  return {
    inputRef,
    aria: { 'aria-invalid': fault !== undefined, 'aria-describedby': fault && id },
    message: fault && input && (
      <Popper
        open
        role="presentation"
        anchorEl={input}
        placement="bottom-start"
        container={input.closest('.MuiDialog-root') ?? undefined}
        sx={{ zIndex: 'tooltip', pointerEvents: 'none' }}
      >
        <Message id={id} role="alert" elevation={4}>
          {fault.message}
        </Message>
      </Popper>
    ),
  };
}
