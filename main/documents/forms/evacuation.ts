import type { Content } from 'pdfmake/interfaces';
import { joined, shortened } from '../../../shared/base/text/phrases';
import {
  describeJourney,
  describeMobilities,
  evacuees,
  MOBILITY_LABELS,
  type Evacuee,
  type Journey,
} from '../../../shared/scene/evacuation/evacuee';
import { table, text } from '../blocks';
import type { Body, Sheet } from '../part';
import { identityCell, identityColumn, ifPersonal, personalNote } from './personal';

/** Form 10. */
export function evacuationForm(sheet: Sheet): Body {
  const people = evacuees(sheet.state);
  const orientation = 'landscape';
  const journey = (one: Journey | undefined): string =>
    describeJourney(
      sheet.state,
      one && { ...one, destination: ifPersonal(sheet, one.destination) },
    );
  return {
    orientation,
    empty: people.length === 0,
    content: [
      table(
        [
          { title: 'Nummer', width: 46 },
          ...identityColumn(sheet),
          { title: 'Station', width: 80 },
          { title: 'Transport', width: 52 },
          { title: 'Abfahrt' },
          { title: 'Rückführung' },
          { title: 'Besonderes' },
        ],
        people.map(({ card, identity, ward, mobility, out, back, notes }) => [
          card,
          ...identityCell(sheet, identity),
          ward,
          MOBILITY_LABELS[mobility],
          journey(out),
          journey(back),
          ifPersonal(sheet, notes),
        ]),
        {
          orientation,
          title: joined([`Personen: ${people.length}`, describeMobilities(people)], ' – '),
          empty: 'Niemand erfasst.',
        },
      ),
      personalNote(sheet),
    ],
  };
}

function card(sheet: Sheet, evacuee: Evacuee | undefined): Content & object {
  const entries = [
    ['Name', ifPersonal(sheet, evacuee?.identity.name)],
    ['Geboren', ifPersonal(sheet, evacuee?.identity.birthDate)],
    ['Anschrift', ifPersonal(sheet, evacuee?.identity.address)],
    ['Station', evacuee?.ward],
    [
      'Transport',
      evacuee ? MOBILITY_LABELS[evacuee.mobility] : 'liegend  /  Tragestuhl  /  sitzend',
    ],
    ['Ziel', ifPersonal(sheet, evacuee?.out?.destination)],
    ['Besonderes', ifPersonal(sheet, evacuee?.notes)],
  ] as const;
  return {
    margin: 6,
    stack: [
      text(
        joined(
          [sheet.state.exercise && 'ÜBUNG ·', 'Evakuierung', shortened(evacuee?.card ?? 'Nr.', 12)],
          ' ',
        ),
        { bold: true, fontSize: 14, marginBottom: 4 },
      ),
      ...entries.map(([label, value]) => ({
        columns: [
          { ...text(label, { fontSize: 8 }), width: 52 },
          { ...text(value || '_'.repeat(38), { fontSize: 10 }), width: 180 },
        ],
        marginTop: 6,
      })),
    ],
  };
}

const CARDS_PER_PAGE = 8;

/** A card to hang on each person, with blank ones to fill the last page. */
export function evacuationCards(sheet: Sheet): Body {
  const people = evacuees(sheet.state);
  const count = Math.max(1, Math.ceil(people.length / CARDS_PER_PAGE)) * CARDS_PER_PAGE;
  const rows = Array.from({ length: count / 2 }, (_, row) => [
    card(sheet, people[2 * row]),
    card(sheet, people[2 * row + 1]),
  ]);
  return {
    orientation: 'portrait',
    content: [table([{ title: '' }, { title: '' }], rows, { headless: true, keepRowsWhole: true })],
  };
}
