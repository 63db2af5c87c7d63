import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { BED_CATEGORIES } from '../../../shared/base/triage/categories';
import { HOSPITALS, type MasterHospital } from '../../../shared/office/master-data/lists';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { maybeChildrenOnly } from '../../../shared/scene/hospitals/suitability';
import { describeProfile } from '../../../shared/scene/hospitals/travel';
import type { TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { Due, Faint, FieldRow } from '../../controls/layout';
import { PlaceField, placeText, typedPlace } from '../../controls/place-field';
import {
  HospitalFields,
  hospitalValues,
  readHospital,
} from '../../scene/hospitals/hospital-fields';
import { CategoryTag } from '../../scene/triage/category-tag';
import { MasterEditor } from './master-editor';

const COLUMNS: readonly TableColumn<MasterHospital>[] = [
  {
    title: 'Krankenhaus',
    cell: (hospital) => (
      <>
        <b>{hospital.name}</b> {maybeChildrenOnly(hospital) && <Due>nur Kinder?</Due>}
      </>
    ),
  },
  { title: 'Ort', cell: ({ postcode, city }) => joined([postcode, city], ' ') },
  ...BED_CATEGORIES.map((category): TableColumn<MasterHospital> => ({
    title: <CategoryTag category={category} />,
    kind: 'figure',
    cell: ({ unknown, [category]: figure }) => {
      if (unknown.includes(category)) return <Due title="unbekannt">{figure || ''}?</Due>;
      return figure > 0 ? <b>{figure}</b> : <Faint>0</Faint>;
    },
  })),
  {
    title: 'Fahrzeit',
    kind: 'figure',
    cell: ({ minutes }) => (minutes === null ? '–' : `${minutes} min`),
  },
  {
    title: 'Eignung, Spezialplätze, Notiz',
    cell: (hospital) =>
      joined(
        [
          describeProfile({ ...hospital, minutes: null }),
          describeSpecialPlaces(hospital.special),
          placeText(hospital.place),
          hospital.phone,
          hospital.notes,
        ],
        ' · ',
      ),
  },
];

export function MasterHospitals(): ReactNode {
  return (
    <MasterEditor
      list={HOSPITALS}
      name="hospitals"
      empty="Tragen Sie oben die Häuser ein, die Ihr Bereich anfährt, mit ihrer üblichen MANV-Kapazität."
      columns={COLUMNS}
      valuesOf={(hospital) => ({
        ...hospitalValues(hospital),
        street: hospital?.street ?? '',
        postcode: hospital?.postcode ?? '',
        phone: hospital?.phone ?? '',
        place: placeText(hospital?.place),
      })}
      read={(values, before) => ({
        ...values,
        place: typedPlace(values.place, before?.place),
        ...readHospital(values),
        unknown: BED_CATEGORIES.filter((category) => values[category].trim() === ''),
      })}
      fields={(form, buttons) => (
        <>
          <HospitalFields
            form={form}
            placeholders={{ red: '?', yellow: '?', green: '?' }}
            name={<Field {...form.field('name')} label="Krankenhaus" grow={2} autoFocus />}
          />
          <FieldRow>
            <Field {...form.field('street')} label="Straße" grow={2} />
            <Field {...form.field('postcode')} label="PLZ" width={90} />
            <Field {...form.field('phone')} label="Telefon" />
            <PlaceField {...form.field('place')} />
            {buttons}
          </FieldRow>
        </>
      )}
    />
  );
}
