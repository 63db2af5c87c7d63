import type { ReactNode } from 'react';
import { LAYOUTS } from '../../../shared/office/lists/layouts';
import { SUBSTANCES, type Substance } from '../../../shared/office/master-data/substances';
import type { TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { MasterEditor } from './master-editor';

type Values = Omit<Substance, 'id'>;

const BLANK: Values = {
  unNumber: '',
  name: '',
  hazardNumber: '',
  hazardClass: '',
  code: '',
  packingGroup: '',
};

const COLUMNS: readonly TableColumn<Substance>[] = [
  { title: 'UN', kind: 'tight', cell: ({ unNumber }) => <b>{unNumber}</b> },
  { title: 'Stoff', cell: ({ name }) => name },
  { title: 'Gefahrnummer', kind: 'figure', cell: ({ hazardNumber }) => hazardNumber },
  { title: 'Klasse', kind: 'figure', cell: ({ hazardClass }) => hazardClass },
  { title: 'VG', kind: 'figure', cell: ({ packingGroup }) => packingGroup },
];

export function MasterSubstances(): ReactNode {
  return (
    <MasterEditor
      list={SUBSTANCES}
      name="substances"
      empty="Lesen Sie eine Liste der UN-Nummern ein. Dann nennt die Ansicht CBRN/E zur orangefarbenen Tafel den Stoff."
      columns={COLUMNS}
      valuesOf={(substance): Values => substance ?? BLANK}
      read={(values) => values}
      fields={(form, buttons) => {
        const field = (key: keyof Values, width?: number): ReactNode => (
          <Field
            {...form.field(key)}
            label={
              LAYOUTS.substances.fields.find((candidate) => candidate.key === key)?.title ?? ''
            }
            width={width}
          />
        );
        return (
          <>
            <FieldRow>
              {field('unNumber', 120)}
              {field('name')}
            </FieldRow>
            <FieldRow>
              {field('hazardNumber')}
              {field('hazardClass')}
              {field('code')}
              {field('packingGroup')}
              {buttons}
            </FieldRow>
          </>
        );
      }}
    />
  );
}
