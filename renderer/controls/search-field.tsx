import type { ReactNode } from 'react';
import { Field } from './field';
import { FieldRow } from './layout';
import type { FieldState } from './use-form';

interface Props extends FieldState {
  readonly placeholder: string;
  readonly children?: ReactNode;
}

/** A panel's search, at the right of its head. Strg+F leads to the one on screen. */
export function SearchField({ children, ...field }: Props): ReactNode {
  return (
    <FieldRow data-area="search" sx={{ ml: 'auto', pt: 1, pb: 0.5 }}>
      <Field {...field} label="Suche (Strg+F)" width={200} />
      {children}
    </FieldRow>
  );
}
