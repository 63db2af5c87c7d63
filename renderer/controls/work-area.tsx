import type { ComponentProps, ReactNode } from 'react';
import { FieldRows } from './layout';
import { onEnter } from './use-form';

/** Puts the focus into the named field of a work area, or else where it starts. False if it is not shown. */
export function focusArea(area: string, field?: string): boolean {
  const selector = field ? `[name="${field}"]` : ':is(input, select, textarea)';
  const within = (part: string): HTMLElement | null =>
    document.querySelector(`[data-area="${area}"] ${part} ${selector}`);
  const input = within('[data-start=true]') ?? within('');
  input?.focus();
  if (input instanceof HTMLInputElement) input.select();
  return input !== null;
}

export const focusEntryLine = (): boolean => focusArea('entry', 'text');

interface Props extends Omit<ComponentProps<typeof FieldRows>, 'onSubmit'> {
  readonly area: string;
  readonly label: string;
  readonly onSubmit: () => void;
}

/** A form that a key jumps to, and that Enter submits. */
export function WorkArea({ area, label, onSubmit, ...rest }: Props): ReactNode {
  return (
    <FieldRows
      role="form"
      aria-label={label}
      data-area={area}
      onKeyDown={onEnter(onSubmit)}
      {...rest}
    />
  );
}
