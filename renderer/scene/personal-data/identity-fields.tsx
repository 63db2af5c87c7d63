import type { ReactNode } from 'react';
import type { Identity } from '../../../shared/record/identity';
import { Field } from '../../controls/field';
import type { FieldState } from '../../controls/use-form';

export function IdentityFields({
  field,
}: {
  readonly field: (name: keyof Identity) => FieldState;
}): ReactNode {
  return (
    <>
      <Field {...field('name')} label="Name, Vorname" grow={1.2} />
      <Field {...field('birthDate')} label="Geboren" width={110} />
      <Field {...field('address')} label="Anschrift" grow={1.4} />
    </>
  );
}
