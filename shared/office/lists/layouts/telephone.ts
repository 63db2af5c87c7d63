import { joined } from '../../../base/text/phrases';
import { areaCode } from '../cells';
import { textIn, type Draft, type ListField, type RowContext } from '../layout';

export const PHONE =
  /^(tel|telefon|telefonnummer|telnr|telefonnr|rufnummer|(tele)?phone(number|no)?)(dienstlich|dienst|dienstl|zna|notaufnahme)?$/;

export const PHONE_PARTS: readonly ListField[] = [
  {
    key: 'areaCode',
    title: 'Vorwahl',
    names: /^((tel|telefon|orts)vorwahl|vorw|ortsnetzkennzahl|onkz|areacode)$/,
    read: areaCode,
    partOf: 'phone',
  },
  { key: 'extension', title: 'Durchwahl', names: /^(dw|nebenstelle|extension)$/, partOf: 'phone' },
];

/** A number that has its own area code keeps it. */
export function assemblePhone(draft: Draft): void {
  const extension = textIn(draft, 'extension');
  const number = /^[0+(]\D?\d{2}/.test(extension)
    ? joined([textIn(draft, 'phone'), extension])
    : joined([textIn(draft, 'phone'), extension.replace(/^-\s*/, '')], '-');
  if (number === '') return;
  draft.phone = /^[0+(]/.test(number) ? number : joined([textIn(draft, 'areaCode'), number], ' ');
}

export function checkLeadingZero(draft: Draft, field: string, { note }: RowContext): void {
  const number = textIn(draft, field);
  if (/^[1-9]\d{6,}$/.test(number)) note(field, `Bei ${number} kann eine führende Null fehlen.`);
}
