import type { ContentText } from 'pdfmake/interfaces';
import { compareNames } from '../../../shared/base/text/names';
import { joined } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { patients, type Patient } from '../../../shared/scene/patients/patients';
import { describeTriage, ofKind } from '../../../shared/scene/patients/record';
import { describeDetails, whereabouts } from '../../../shared/scene/patients/whereabouts';
import { sectionName } from '../../../shared/scene/sections/section';
import { table, text, type Row } from '../blocks';
import type { Body, Sheet } from '../part';
import { describePersonal, identityCell, identityColumn } from './personal';

function rowOf(sheet: Sheet, patient: Patient, mark: (cell: ContentText) => ContentText): Row {
  const { state } = sheet;
  const { label, cards, identity, details, history } = patient;
  const timed = (at: number, words: string): string => `${incidentTime(state, at)} ${words}`;
  const triages = ofKind(history, 'triaged').map(({ at, triage }) =>
    timed(at, describeTriage(triage)),
  );
  const places = history.flatMap((fact) =>
    'sectionId' in fact ? [timed(fact.at, sectionName(state, fact.sectionId))] : [],
  );
  const earlier = cards.filter((card) => card !== label);
  return [
    mark(
      text(joined([label, earlier.length > 0 && `(auch ${joined(earlier)})`], '\n'), {
        bold: true,
      }),
    ),
    ...identityCell(sheet, identity),
    describeDetails(details),
    { stack: triages.map((line, index) => text(line, { bold: index === triages.length - 1 })) },
    places.join('\n'),
    whereabouts(state, patient),
  ];
}

/** Form 3, by card number. */
export function patientsForm(sheet: Sheet): Body {
  const all = patients(sheet.state).toSorted((a, b) => compareNames(a.label, b.label));
  const orientation = 'landscape';
  const columns = [
    { title: 'Karte', width: 62 },
    ...identityColumn(sheet),
    { title: 'Angaben' },
    { title: 'Sichtungen', width: 136 },
    { title: 'Abschnitte', width: 112 },
    { title: 'Verbleib' },
  ];
  return {
    orientation,
    empty: all.length === 0,
    content: [],
    longTables: [
      {
        lengths: all.map(({ history }) => 60 * history.length),
        slice: (from, to, mark) =>
          table(
            columns,
            all
              .slice(from, to)
              .map((patient, row) => rowOf(sheet, patient, (cell) => mark(cell, from + row))),
            {
              orientation,
              empty: 'Keine Patientenkarten erfasst.',
              foot: to === all.length ? describePersonal(sheet) : undefined,
            },
          ),
      },
    ],
  };
}
