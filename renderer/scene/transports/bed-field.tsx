import type { ReactNode } from 'react';
import {
  bedCategorySchema,
  bedsFor,
  COUNT_LABELS,
  type BedCategory,
  type TransportCategory,
} from '../../../shared/base/triage/categories';
import { bedBoard, bedsOpenTo } from '../../../shared/scene/hospitals/beds';
import { Field } from '../../controls/field';
import type { FieldState } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

export const readBed = (value: string): BedCategory | undefined =>
  bedCategorySchema.safeParse(value).data;

interface Props extends FieldState {
  readonly hospitalId: string | undefined;
  readonly sectionId: string | undefined;
  readonly category: TransportCategory | undefined;
}

/** Offers a bed of a higher category, where the chosen hospital has none left of the patient's. */
export function BedField({ hospitalId, sectionId = '', category, ...field }: Props): ReactNode {
  const state = useIncident();
  const row = bedBoard(state).find(({ hospital }) => hospital.id === hospitalId);
  const higher = category ? bedsFor(category).slice(1) : [];
  const applies =
    row && category && higher.length > 0 && bedsOpenTo(state, row, sectionId, category) === 0;
  if (!applies && field.value === '') return null;
  const options = (field.value === '' ? higher : bedCategorySchema.options).map((bed) => ({
    value: bed,
    label: COUNT_LABELS[bed],
  }));
  return (
    <Field
      {...field}
      label="Höheres Bett"
      width={110}
      options={[{ value: '', label: 'nein' }, ...options]}
    />
  );
}
