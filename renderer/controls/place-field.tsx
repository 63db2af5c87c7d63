import type { ReactNode } from 'react';
import { decimalDegrees, utmref } from '../../shared/base/place/format-place';
import type { Place } from '../../shared/base/place/place';
import { placeIfAny, readPlace } from '../../shared/base/place/read-place';
import { Field } from './field';
import type { FieldState } from './use-form';

export const placeText = (place: Place | null | undefined): string => (place ? utmref(place) : '');

/** What a place field holds. Left as it was, it gives `before` itself, which has more digits. */
export function typedPlace(typed: string, before: Place | null | undefined): Place | null {
  if (typed.trim() === placeText(before)) return before ?? null;
  return typed.trim() === '' ? null : readPlace(typed, before ?? undefined);
}

interface Props extends FieldState {
  readonly near?: Place | null;
  readonly autoFocus?: boolean;
}

/** The label gives the place in the other notation, so that a slip is noticed. */
export function PlaceField({ near, ...field }: Props): ReactNode {
  const place = placeIfAny(field.value, near ?? undefined);
  const other = place && (/[a-z]{2}/i.test(field.value) ? decimalDegrees(place) : utmref(place));
  return (
    <Field
      {...field}
      grow={2}
      label={other ? `Koordinaten (${other})` : 'Koordinaten'}
      placeholder="UTMREF, Grad oder Grad und Minuten"
    />
  );
}
