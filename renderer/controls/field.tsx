import { TextField, type SxProps } from '@mui/material';
import type { FocusEvent, ReactNode } from 'react';
import type { Choice } from '../../shared/base/text/names';
import { useFault } from './use-fault';
import type { FieldState } from './use-form';

export interface FieldProps extends FieldState {
  readonly label: string;
  /** In pixels. Without it the field takes a share of the room that is left. */
  readonly width?: number;
  readonly grow?: number;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  /** What the typist should know about the value, although it can be saved. */
  readonly note?: string;
}

export function sizing({ width, grow = 1 }: Pick<FieldProps, 'width' | 'grow'>): SxProps {
  return width === undefined ? { flex: `${grow} 1 0`, minWidth: 96 } : { flex: 'none', width };
}

/** So that typing replaces what a short field holds. */
export function selectAll({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
}

interface Props extends FieldProps {
  /** Makes it a field of several lines. */
  readonly rows?: { readonly min: number; readonly max?: number };
  readonly numeric?: boolean;
  /** Makes it a list to choose from. */
  readonly options?: readonly Choice[];
}

export function Field(props: Props): ReactNode {
  const { name, value, onChange, fault, label, placeholder, autoFocus, rows, options } = props;
  const { inputRef, aria, message } = useFault(fault, props.note);
  return (
    <>
      <TextField
        {...{ name, value, label, placeholder, autoFocus, inputRef }}
        {...(rows && { multiline: true, minRows: rows.min, maxRows: rows.max })}
        select={options !== undefined}
        error={fault !== undefined}
        onChange={(event) => onChange(event.target.value)}
        onFocus={selectAll}
        sx={sizing(props)}
        slotProps={{
          select: { native: true },
          htmlInput: { ...aria, inputMode: props.numeric ? 'numeric' : undefined },
        }}
      >
        {options?.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </TextField>
      {message}
    </>
  );
}
