import type { Content } from 'pdfmake/interfaces';
import { joined, sentences } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { describeResult, inquiries, WHO_INFORMS } from '../../../shared/scene/inquiries/inquiries';
import { describeGaps, describePlace, whoIsWhere } from '../../../shared/scene/inquiries/people';
import { describeIdentity } from '../../../shared/scene/personal-data/identity';
import { table, text } from '../blocks';
import type { Body, Sheet } from '../part';
import { personalNote } from './personal';

const orientation = 'landscape';

function peopleTable({ state, personal }: Sheet): Content {
  const all = whoIsWhere(state, personal);
  return table(
    [
      ...(personal
        ? [{ title: 'Name' }, { title: 'Geboren', width: 54 }, { title: 'Anschrift' }]
        : []),
      { title: 'Karte', width: 66 },
      { title: 'Geschl., Alter', width: 52 },
      { title: 'Erfasst als', width: 72 },
      { title: 'Verbleib' },
      { title: 'Seit', width: 34 },
    ],
    all.map((person) => {
      const { identity, label, sex, age, condition, since } = person;
      const name = identity.name ? text(identity.name, { bold: true }) : 'unbekannt';
      return [
        ...(personal ? [name, identity.birthDate, identity.address] : []),
        label,
        joined([sex, age !== null && `${age} J.`]),
        condition,
        describePlace(person, personal),
        since === undefined ? '' : incidentTime(state, since),
      ];
    }),
    { title: `Erfasste Personen: ${all.length}`, orientation, empty: 'Niemand einzeln erfasst.' },
  );
}

function inquiriesTable({ state, personal }: Sheet): Content {
  const all = inquiries(state);
  return table(
    [
      { title: 'Nr.', width: 36 },
      { title: 'Zeit', width: 34 },
      ...(personal ? [{ title: 'Gesucht' }, { title: 'Es fragt' }] : []),
      { title: 'Stand' },
    ],
    all.map((inquiry) => [
      inquiry.number,
      incidentTime(state, inquiry.at),
      ...(personal ? [inquiry.sought, inquiry.inquirer].map(describeIdentity) : []),
      text(describeResult(inquiry, personal), { bold: !inquiry.answer }),
    ]),
    { title: `Suchanfragen: ${all.length}`, orientation, empty: 'Nach niemandem wurde gefragt.' },
  );
}

/** Who is where and who is sought, with nothing medical. */
export function informationForm(sheet: Sheet): Body {
  const { state, personal } = sheet;
  return {
    orientation,
    content: [
      text(
        sentences([
          !personal && 'Die Namen stehen nur im Ausdruck „Mit Personalien“',
          WHO_INFORMS,
          describeGaps(state),
        ]),
        { bold: true, marginTop: 6 },
      ),
      personalNote(sheet),
      peopleTable(sheet),
      inquiriesTable(sheet),
    ],
  };
}
