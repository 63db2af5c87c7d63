import type { ReactNode } from 'react';
import { readCount, readMinutes } from '../../../shared/base/text/read-typed';
import type { Adds } from '../../../shared/base/triage/adds';
import {
  BED_CATEGORIES,
  COUNT_LABELS,
  perBedCategory,
} from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { hospitalDataOf, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import type { HospitalData, Site } from '../../../shared/scene/hospitals/hospital';
import {
  describeSpecialPlaces,
  readSpecialPlaces,
} from '../../../shared/scene/hospitals/special-places';
import { maybeChildrenOnly } from '../../../shared/scene/hospitals/suitability';
import { travelTo } from '../../../shared/scene/hospitals/travel';
import {
  categoriesOf,
  leavingUnsaid,
  type Unconfirmed,
} from '../../../shared/scene/hospitals/unconfirmed';
import { Field } from '../../controls/field';
import { Due, FieldRow, Spacer } from '../../controls/layout';
import type { Form } from '../../controls/use-form';
import { placesNote } from './place-notes';

export type HospitalValues = Record<keyof HospitalData, string>;

/** An unknown capacity leaves its field empty. */
export function hospitalValues(
  hospital: (HospitalData & { readonly unknown?: readonly string[] }) | undefined,
): HospitalValues {
  return {
    name: hospital?.name ?? '',
    city: hospital?.city ?? '',
    ...perBedCategory((category) =>
      hospital?.unknown?.includes(category) ? '' : String(hospital?.[category] ?? ''),
    ),
    minutes: String(hospital?.minutes ?? '').replace('.', ','),
    special: describeSpecialPlaces(hospital?.special ?? {}),
    notes: hospital?.notes ?? '',
    flightMinutes: String(hospital?.flightMinutes ?? '').replace('.', ','),
    level: String(hospital?.level ?? ''),
    childrenOnly: String(hospital?.childrenOnly ?? ''),
  };
}

/** An unconfirmed capacity leaves its field empty too: a figure is typed once it has been heard. */
export function boardValues(row: HospitalBeds): HospitalValues {
  return hospitalValues({ ...hospitalDataOf(row), unknown: categoriesOf(row.unconfirmed) });
}

/** As `adds`: what is unconfirmed and left empty stays unconfirmed. */
export function stillUnsaid({ unconfirmed }: HospitalBeds, values: HospitalValues): Adds {
  return leavingUnsaid(categoriesOf(unconfirmed).filter((key) => values[key].trim() === ''));
}

type Placeholders = Partial<HospitalValues>;

/** What holds for the fields that are left empty. */
export function placeholdersFor(
  state: IncidentState,
  site: Site | undefined,
  unconfirmed: Unconfirmed = {},
): Placeholders {
  const time = (flies: boolean): string => {
    const { minutes } = travelTo(state, { minutes: null, flightMinutes: null, site }, flies);
    return minutes === null ? 'min' : `ca. ${minutes}`;
  };
  return {
    ...perBedCategory((key) => (key in unconfirmed ? `${unconfirmed[key] ?? ''}?` : '0')),
    minutes: time(false),
    flightMinutes: time(true),
  };
}

export function readHospital(values: HospitalValues): HospitalData {
  return {
    name: values.name,
    city: values.city,
    ...perBedCategory((category) => readCount(values[category], category)),
    minutes: readMinutes(values.minutes, 'minutes'),
    special: readSpecialPlaces(values.special, 'special'),
    notes: values.notes,
    flightMinutes: readMinutes(values.flightMinutes, 'flightMinutes'),
    level: values.level === '' ? null : Number(values.level),
    childrenOnly: values.childrenOnly === '' ? null : values.childrenOnly === 'true',
  };
}

const LEVELS = [
  { value: '', label: 'unbekannt' },
  { value: '1', label: '1 Basis' },
  { value: '2', label: '2 erweitert' },
  { value: '3', label: '3 umfassend' },
];
const YES_OR_NO = [
  { value: '', label: '–' },
  { value: 'true', label: 'ja' },
  { value: 'false', label: 'nein' },
];

interface Props {
  readonly form: Pick<Form<HospitalValues>, 'field' | 'values'>;
  /** The field for the name. */
  readonly name: ReactNode;
  /** Shows only the first row, to leave room for the board. */
  readonly folded?: boolean;
  readonly placeholders?: Placeholders;
  /** Buttons. */
  readonly children?: ReactNode;
}

export function HospitalFields({
  form,
  name,
  folded,
  placeholders = {},
  children,
}: Props): ReactNode {
  return (
    <>
      <FieldRow>
        {name}
        {BED_CATEGORIES.map((category) => (
          <Field
            key={category}
            {...form.field(category)}
            label={COUNT_LABELS[category]}
            width={68}
            placeholder={placeholders[category] ?? '0'}
            numeric
          />
        ))}
        <Field
          {...form.field('minutes')}
          label="Fahrzeit"
          width={84}
          placeholder={placeholders.minutes ?? 'min'}
          numeric
        />
      </FieldRow>
      {!folded && (
        <FieldRow>
          <Field
            {...form.field('special')}
            note={placesNote(form.values.special)}
            label="Spezialplätze"
            placeholder="z. B. 2 Neuro, 1 Kinder"
            grow={3}
          />
          <Field {...form.field('city')} label="Ort" grow={2} />
          <Field {...form.field('notes')} label="Notiz" grow={3} />
        </FieldRow>
      )}
      {!folded && (
        <FieldRow>
          <Field {...form.field('level')} label="Notfallstufe" options={LEVELS} width={170} />
          <Field
            {...form.field('flightMinutes')}
            label="Flugzeit"
            width={84}
            placeholder={placeholders.flightMinutes ?? 'min'}
            numeric
          />
          <Field
            {...form.field('childrenOnly')}
            label="Nur Kinder"
            options={YES_OR_NO}
            width={110}
          />
          {form.values.childrenOnly === '' &&
            maybeChildrenOnly({ name: form.values.name, childrenOnly: null }) && (
              <Due sx={{ fontSize: 12 }}>Dem Namen nach ja. Bitte bestätigen.</Due>
            )}
          <Spacer />
          {children}
        </FieldRow>
      )}
    </>
  );
}
