import type { ReactNode } from 'react';
import { describeSpecialPlaces } from '../../shared/hospitals/special-places';
import { HOSPITALS, type MasterHospital } from '../../shared/master-data/lists';
import { joined } from '../../shared/text/phrases';
import { BED_CATEGORIES } from '../../shared/triage/categories';
import type { TableColumn } from '../controls/data-table';
import { Field } from '../controls/field';
import { HospitalFields, hospitalValues, readHospital } from '../hospitals/hospital-fields';
import { countColumns } from '../triage/count-columns';
import { MasterEditor } from './master-editor';

const COLUMNS: readonly TableColumn<MasterHospital>[] = [
  { title: 'Krankenhaus', cell: ({ name }) => <b>{name}</b> },
  { title: 'Ort', cell: ({ city }) => city },
  ...countColumns(BED_CATEGORIES, (hospital: MasterHospital) => hospital),
  {
    title: 'Fahrzeit',
    kind: 'figure',
    cell: ({ minutes }) => (minutes === null ? '–' : `${minutes} min`),
  },
  {
    title: 'Spezialplätze, Notiz',
    cell: ({ special, notes }) => joined([describeSpecialPlaces(special), notes], ' · '),
  },
];

export function MasterHospitals(): ReactNode {
  return (
    <MasterEditor
      list={HOSPITALS}
      title="Krankenhäuser"
      empty="Tragen Sie oben die Häuser ein, die Ihr Bereich anfährt, mit ihrer üblichen MANV-Kapazität."
      columns={COLUMNS}
      valuesOf={hospitalValues}
      read={readHospital}
      fields={(form, buttons) => (
        <HospitalFields
          form={form}
          name={<Field {...form.field('name')} label="Krankenhaus" grow={2} autoFocus />}
        >
          {buttons}
        </HospitalFields>
      )}
    />
  );
}
