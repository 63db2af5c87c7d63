import { TextareaAutosize } from '@mui/material';
import { useId, type ChangeEvent, type FocusEvent, type ReactNode } from 'react';
import type { Choice } from '../../shared/base/text/names';
import { FieldFrame, type Sizing } from './field-frame';
import { memoByValue } from './memo-by-value';
import { useFault } from './use-fault';
import type { FieldState } from './use-form';
import { useReselecting } from './use-reselecting';

export interface FieldProps extends FieldState, Sizing {
  readonly label: string;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  /** What the typist should know about the value, although it can be saved. */
  readonly note?: string;
}

/** So that typing replaces what a short field holds. */
export function selectAll({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
}

/** Where the browser cannot fit a field to its text, a script measures it at each render. */
const FITS_ITSELF = CSS.supports('field-sizing', 'content');
const heightOf = (lines: number | undefined): string | undefined =>
  lines === undefined ? undefined : `calc(${lines}lh + 17px)`;

interface Props extends FieldProps {
  /** Makes it a field of several lines. */
  readonly rows?: { readonly min: number; readonly max?: number };
  readonly numeric?: boolean;
  /** Makes it a list to choose from. */
  readonly options?: readonly Choice[];
}

export const Field = memoByValue(function Field(props: Props): ReactNode {
  const { name, value, fault, label, placeholder, autoFocus, rows, options } = props;
  const { element, inputRef, aria, message } = useFault(fault, props.note);
  const onChange = useReselecting(element, value, props.onChange);
  const id = useId();
  const input = {
    ...{ id, name, value, autoFocus, ...aria },
    ref: inputRef,
    autoComplete: 'off',
    onChange: ({ target }: ChangeEvent<{ value: string }>) => onChange(target.value),
  };

  function control(): ReactNode {
    if (options)
      return (
        <select {...input}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      );
    const text = { ...input, placeholder };
    if (!rows)
      return (
        <input {...text} inputMode={props.numeric ? 'numeric' : undefined} onFocus={selectAll} />
      );
    return FITS_ITSELF ? (
      <textarea
        {...text}
        style={{ minHeight: heightOf(rows.min), maxHeight: heightOf(rows.max) }}
      />
    ) : (
      <TextareaAutosize {...text} minRows={rows.min} maxRows={rows.max} />
    );
  }

  return (
    <>
      <FieldFrame
        label={label}
        inputId={id}
        faulty={fault !== undefined}
        width={props.width}
        grow={props.grow}
        data-list={options !== undefined}
      >
        {control()}
      </FieldFrame>
      {message}
    </>
  );
});
