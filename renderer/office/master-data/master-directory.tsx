import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  CONTACT_LABELS,
  DIRECTORY,
  type Contact,
} from '../../../shared/office/master-data/directory';
import type { TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { MasterEditor } from './master-editor';

type Values = Omit<Contact, 'id'>;

const COLUMNS: readonly TableColumn<Contact>[] = [
  { title: 'Nr.', kind: 'tight', cell: ({ number }) => number },
  { title: 'Stelle', cell: ({ name }) => <b>{name}</b> },
  {
    title: 'Telefon',
    cell: ({ phone, privatePhone, mobile }) => joined([phone, privatePhone, mobile]),
  },
  {
    title: 'Funk, Sirene, Melder',
    cell: ({ channel, siren, pager }) => joined([channel, siren, pager]),
  },
  { title: CONTACT_LABELS.equipment, cell: ({ equipment }) => equipment },
  { title: CONTACT_LABELS.via, cell: ({ via }) => via },
];

const BLANK: Values = {
  name: '',
  number: '',
  phone: '',
  privatePhone: '',
  mobile: '',
  channel: '',
  siren: '',
  pager: '',
  equipment: '',
  via: '',
};

export function MasterDirectory(): ReactNode {
  return (
    <MasterEditor
      list={DIRECTORY}
      name="directory"
      empty="Tragen Sie oben ein, wen Sie im Einsatz erreichen müssen. Die Checklisten führen hierher."
      columns={COLUMNS}
      valuesOf={(contact): Values => contact ?? BLANK}
      read={(values) => values}
      fields={(form, buttons) => {
        const field = (key: keyof Values, width?: number): ReactNode => (
          <Field
            {...form.field(key)}
            label={CONTACT_LABELS[key]}
            width={width}
            autoFocus={key === 'name'}
          />
        );
        return (
          <>
            <FieldRow>
              {field('name')}
              {field('phone', 190)}
              {field('privatePhone', 190)}
              {field('mobile', 190)}
              {field('number', 70)}
            </FieldRow>
            <FieldRow>
              {field('channel', 110)}
              {field('siren', 90)}
              {field('pager', 90)}
              {field('equipment')}
              {field('via')}
              {buttons}
            </FieldRow>
          </>
        );
      }}
    />
  );
}
