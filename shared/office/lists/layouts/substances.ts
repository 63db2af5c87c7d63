import { compiled } from '../../../base/compiled';
import {
  substanceKey,
  SUBSTANCES,
  substanceSchema,
  VARIANT_FIELDS,
} from '../../master-data/substances';
import { noDate, unNumber } from '../cells';
import type { Layout } from '../layout';

export const SUBSTANCE_LAYOUT: Layout = {
  title: 'UN-Nummern',
  list: SUBSTANCES,
  rowSchema: compiled(substanceSchema.omit({ id: true })),
  keyOf: substanceKey,
  knownBy: ['unNumber', 'name'],
  distinct: VARIANT_FIELDS,
  keepsVariants: true,
  fields: [
    {
      key: 'unNumber',
      title: 'UN-Nummer',
      names: /^(un(nr|no|number)?|stoffnummer|stoffnr|nummer(un|stoff))$/,
      otherwise: [/^nummer$/],
      read: unNumber,
      required: true,
    },
    {
      key: 'name',
      title: 'Stoff',
      names:
        /^(stoffname|stoffbezeichnung|name(anddescription)?|(offizielle)?benennung(undbeschreibung)?|bezeichnung|substance|propershippingname)$/,
      required: true,
    },
    {
      key: 'hazardNumber',
      title: 'Gefahrnummer',
      names:
        /^(gefahr(en)?(kenn)?(nummer|nr|zahl)|kemler(zahl|nummer|code)?|(nummer|nr)(zur)?(kennzeichnung)?(der)?gefahr|hazard(identification)?(number|no|id)|hin)$/,
    },
    {
      key: 'hazardClass',
      title: 'Klasse',
      names: /^((gefahr(gut|en)?|adr)klasse|(hazard)?class)$/,
      read: noDate,
    },
    { key: 'code', title: 'Klassifizierungscode', names: /^(klcode|classificationcode)$/ },
    { key: 'packingGroup', title: 'Verpackungsgruppe', names: /^(vg|pg|verpgruppe|packinggroup)$/ },
  ],
};
