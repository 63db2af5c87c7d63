import { compiled } from '../../../base/compiled';
import { joined } from '../../../base/text/phrases';
import { CONTACT_LABELS, contactKey, contactSchema, DIRECTORY } from '../../master-data/directory';
import { phoneNumber } from '../cells';
import { textIn, type Draft, type Layout, type RowContext } from '../layout';
import { assemblePhone, checkLeadingZero, PHONE, PHONE_PARTS } from './telephone';

const MOBILE =
  /^(mobile?|handy|mobil(funk|nummer|nr|telefon)|handy(nummer|nr)|tel(efon)?mobil|(mobile|cell)phone)$/;
const LAST_NAME = /^(name|nachname|familienname|lastname|surname)$/;
const POST = /^(stelle|funktion|funktioneinheitstelle|role|function)$/;

/** A post stands before the person who holds it. A first name stands before the last. */
function assemble(draft: Draft, context: RowContext): void {
  const [name = '', first, last] = ['name', 'firstName', 'lastName'].map((key) =>
    textIn(draft, key),
  );
  const whole = last
    ? joined([name, joined([first, last], ' ')], ': ')
    : joined([first, name], ' ');
  if (whole) draft.name = whole;
  assemblePhone(draft);
  for (const field of ['phone', 'privatePhone', 'mobile']) checkLeadingZero(draft, field, context);
}

export const DIRECTORY_LAYOUT: Layout = {
  title: 'Alarmierungsverzeichnis',
  list: DIRECTORY,
  rowSchema: compiled(contactSchema.omit({ id: true })),
  keyOf: ({ name, number, phone }) => contactKey(String(name), String(number), String(phone)),
  knownBy: ['name', 'number'],
  assemble,
  fields: [
    { key: 'number', title: CONTACT_LABELS.number, names: /^(lfd(nr|nummer)|laufendenummer)$/ },
    {
      key: 'name',
      title: CONTACT_LABELS.name,
      names: POST,
      otherwise: [
        LAST_NAME,
        /^(einheit|dienststelle|organisation|bezeichnung|kontakt|ansprechpartner|contact)$/,
      ],
      required: true,
    },
    {
      key: 'phone',
      title: CONTACT_LABELS.phone,
      names: PHONE,
      otherwise: [
        /^(dienstlich|erreichbarkeit|festnetz|(business|work|office)phone|(tel|telefon|rufnummer)(1|geschaeftlich))$/,
        MOBILE,
      ],
      read: phoneNumber,
    },
    {
      key: 'privatePhone',
      title: CONTACT_LABELS.privatePhone,
      names: /^(tel)?privat$/,
      otherwise: [/^(homephone|(tel|telefon|rufnummer)2)$/, MOBILE],
      read: phoneNumber,
    },
    {
      key: 'channel',
      title: CONTACT_LABELS.channel,
      names: /^(funkkanal|kanal|rufgruppe)$/,
      otherwise: [/^funkrufname$/],
    },
    { key: 'siren', title: CONTACT_LABELS.siren },
    {
      key: 'pager',
      title: CONTACT_LABELS.pager,
      names: /^(fme|dme|ric|pager|funkmelder|meldeempfaenger)$/,
    },
    {
      key: 'equipment',
      title: CONTACT_LABELS.equipment,
      names: /^(fahrzeuge|geraete?|ausstattung|ausruestung)$/,
    },
    { key: 'via', title: CONTACT_LABELS.via, names: /^alarm(ierung)?ueber$/ },
    { key: 'mobile', title: CONTACT_LABELS.mobile, otherwise: [MOBILE], read: phoneNumber },
    { key: 'firstName', title: 'Vorname', names: /^(firstname|givenname)$/, partOf: 'name' },
    {
      key: 'lastName',
      title: 'Name zur Funktion',
      otherwise: [LAST_NAME],
      partOf: 'name',
    },
    ...PHONE_PARTS,
  ],
};
