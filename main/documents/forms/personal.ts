import type { Content } from 'pdfmake/interfaces';
import { formatDate } from '../../../shared/base/time/format-time';
import type { Identity } from '../../../shared/record/identity';
import { describeIdentity } from '../../../shared/scene/personal-data/identity';
import { note, type Column } from '../blocks';
import type { Sheet } from '../part';

/** The column for who someone is, which a sheet without personal data does not have. */
export const identityColumn = ({ personal }: Sheet): Column[] =>
  personal ? [{ title: 'Personalien' }] : [];

export const identityCell = ({ personal }: Sheet, identity: Identity | undefined): string[] =>
  personal ? [identity ? describeIdentity(identity) : ''] : [];

/** Where someone came from or went to may be their home, so it goes with the personal data. */
export const ifPersonal = ({ personal }: Sheet, text: string | undefined): string =>
  (personal && text) || '';

export function describePersonal({ state, personal }: Sheet): string {
  const erased =
    state.erasedAt === null
      ? ''
      : ` Die Personalien wurden am ${formatDate(state.erasedAt, state.zone)} gelöscht.`;
  return (
    (personal ? 'Mit Personalien: vertraulich behandeln.' : 'Ohne Personalien gedruckt.') + erased
  );
}

export const personalNote = (sheet: Sheet): Content => note(describePersonal(sheet));
