import { Paper, Popper, styled } from '@mui/material';
import {
  useCallback,
  useEffect,
  useId,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { COLOURS } from '../shell/theme';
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

const Note = styled(Message)({
  margin: '0 0 10px',
  border: `1px solid ${COLOURS.due}`,
  color: COLOURS.due,
  background: COLOURS.paper,
});

function useFocused(input: HTMLElement | null): boolean {
  const subscribe = useCallback(
    (notify: () => void) => {
      const listening = new AbortController();
      for (const type of ['focus', 'blur'])
        input?.addEventListener(type, notify, { signal: listening.signal });
      return () => listening.abort();
    },
    [input],
  );
  return useSyncExternalStore(subscribe, () => input !== null && input === document.activeElement);
}

interface FaultDisplay {
  readonly element: HTMLElement | null;
  readonly inputRef: (input: HTMLElement | null) => void;
  readonly aria: { readonly 'aria-invalid': boolean; readonly 'aria-describedby'?: string };
  readonly message: ReactNode;
}

/**
 * Takes the focus to a faulty input and floats the message beneath it, so that nothing shifts. A
 * `note` blocks nothing, and floats above the input while that has the focus.
 */
export function useFault(fault: Fault | undefined, note = ''): FaultDisplay {
  const id = useId();
  const [input, inputRef] = useState<HTMLElement | null>(null);
  const isNoted = useFocused(note ? input : null);
  useEffect(() => {
    if (fault) input?.focus();
  }, [fault, input]);
  const isShown = fault !== undefined || isNoted;
  return {
    element: input,
    inputRef,
    aria: { 'aria-invalid': fault !== undefined, 'aria-describedby': isShown ? id : undefined },
    message: isShown && input && (
      <Popper
        open
        role="presentation"
        anchorEl={input}
        placement={fault ? 'bottom-start' : 'top-start'}
        container={input.closest('.MuiDialog-root') ?? undefined}
        sx={{ zIndex: 'tooltip', pointerEvents: 'none' }}
      >
        {fault ? (
          <Message id={id} role="alert" elevation={4}>
            {fault.message}
          </Message>
        ) : (
          <Note id={id} role="note" elevation={4}>
            {note}
          </Note>
        )}
      </Popper>
    ),
  };
}
