import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import { patientsIn } from '../../../shared/base/triage/categories';
import { declaredLevel } from '../../../shared/coordination/alerting/alerting';
import { workingGroups } from '../../../shared/coordination/communications/radio-groups';
import type { IncidentState } from '../../../shared/engine/state';
import { transportedCounts } from '../../../shared/office/closing/final-figures';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { incidentTime } from '../../../shared/scene/incident/incident';
import {
  formedSections,
  kindLabel,
  SCENE,
  sectionName,
} from '../../../shared/scene/sections/section';
import { quarterlyCourse } from '../../../shared/scene/situation/course';
import {
  describeBasis,
  describeMismatch,
  presentSituation,
  type Figure,
} from '../../../shared/scene/situation/figures';
import { describeTotal } from '../../../shared/scene/situation/totals';
import { sumVehicles, vehicleFigures } from '../../../shared/scene/situation/vehicle-figures';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../../shared/scene/vehicles/types';
import { figureColumn, note, table, type Row } from '../blocks';
import type { Body, Sheet } from '../part';
import {
  COUNT_COLUMNS,
  countCells,
  diedRow,
  doubtsBlock,
  releasedRow,
  withEstimate,
} from './counts';

const REPORTED = figureColumn('Meldung', 38);

function standAt(state: IncidentState, reportedAt: number | undefined): string {
  return reportedAt === undefined ? 'keine' : incidentTime(state, reportedAt);
}

export function figureRow(state: IncidentState, figure: Figure): Row {
  const { section, counts, reportedAt } = figure;
  const name =
    section === SCENE
      ? `${section.name} (geschätzt)`
      : joined([section.name, describeBasis(figure)]);
  const indented = section.parentId === null ? name : `– ${name}`;
  return [indented, ...countCells(counts), patientsIn(counts), standAt(state, reportedAt)];
}

/** The sums under the sections' rows. */
export function totalRows(state: IncidentState): Row[] {
  const situation = presentSituation(state);
  const { onScene, transported, released } = situation;
  return [
    {
      sum: [withEstimate('Summe vor Ort', situation), ...countCells(onScene), patientsIn(onScene)],
    },
    ['Abtransportiert', ...countCells(transportedCounts(state)), patientsIn(transported)],
    ...releasedRow(released),
    ...diedRow(situation),
  ];
}

export const FIGURE_COLUMNS = [
  { title: 'Abschnitt' },
  ...COUNT_COLUMNS,
  figureColumn('Patienten', 38),
  REPORTED,
];

export const patientsTitle = (state: IncidentState): string =>
  joined(
    [`Patienten: ${describeTotal(presentSituation(state))}`, declaredLevel(state)],
    ' · Stufe ',
  );

function patientsTable(state: IncidentState): Content[] {
  const { rows } = presentSituation(state);
  const remarks = rows.flatMap((row): Row[] => {
    const cells = [
      describeSpecialPlaces(row.special),
      row.report?.forces ?? '',
      describeMismatch(row),
    ];
    return cells.some(Boolean) ? [[row.section.name, ...cells]] : [];
  });
  const remarkColumns = ['Abschnitt', 'Spezialbetten', 'Kräftebedarf', 'Abweichung'];
  return [
    table(FIGURE_COLUMNS, [...rows.map((row) => figureRow(state, row)), ...totalRows(state)], {
      title: patientsTitle(state),
    }),
    note(
      'Je Zeile gilt die letzte Meldung mit den Zu- und Abgängen seitdem, oder die Zahl der Karten. TP zählt zu ROT. WEISS und tot Aufgefundene zählen nicht als Patienten.',
    ),
    ...doubtsBlock(state),
    ...(remarks.length > 0
      ? [
          table(
            remarkColumns.map((title) => ({ title })),
            remarks,
            { title: 'Bedarf und Abweichungen' },
          ),
        ]
      : []),
  ];
}

function vehiclesTable(state: IncidentState): Content {
  const rows = vehicleFigures(state);
  const total = sumVehicles(rows);
  return table(
    [
      { title: 'Standort' },
      ...VEHICLE_COLUMNS.map((column) => figureColumn(VEHICLE_COLUMN_LABELS[column], 38)),
      REPORTED,
    ],
    [
      ...rows.map(({ name, vehicles, reportedAt }) => [
        name,
        ...VEHICLE_COLUMNS.map((column) => vehicles[column]),
        standAt(state, reportedAt),
      ]),
      { sum: ['Summe', ...VEHICLE_COLUMNS.map((column) => total[column])] },
    ],
    { title: 'Rettungsmittel' },
  );
}

function sectionsTable(state: IncidentState): Content {
  return table(
    [
      { title: 'Abschnitt' },
      { title: 'Art' },
      { title: 'Leitung' },
      { title: 'Rufgruppe', width: 60 },
      figureColumn('Gebildet', 38),
      figureColumn('Aufgelöst', 38),
    ],
    formedSections(state).map((section) => [
      section.name,
      joined([
        kindLabel(section),
        section.parentId !== null && `unter ${sectionName(state, section.parentId)}`,
      ]),
      section.leader,
      workingGroups(state).get(section.id) ?? section.radioGroup,
      incidentTime(state, section.formedAt),
      section.dissolved ? incidentTime(state, section.dissolved.at) : '',
    ]),
    { title: 'Abschnitte', empty: 'Keine Abschnitte gebildet.' },
  );
}

function courseTable({ state, now }: Sheet): Content {
  return table(
    [
      { title: 'Vor Ort um' },
      ...COUNT_COLUMNS,
      figureColumn('Abtransportiert', 62),
      figureColumn('Patienten', 38),
      figureColumn('davon geschätzt', 42),
    ],
    [...quarterlyCourse(state, now), { ...presentSituation(state), at: undefined }].map(
      ({ at, onScene, transported, patients, estimated }) => [
        at === undefined ? 'Zuletzt' : incidentTime(state, at),
        ...countCells(onScene),
        patientsIn(transported),
        patients,
        estimated,
      ],
    ),
    {
      title: 'Verlauf zur vollen Viertelstunde',
      foot: 'Viertelstunden ohne neue Meldung oder Abfahrt sind ausgelassen.',
    },
  );
}

export function situationForm(sheet: Sheet): Body {
  const { state } = sheet;
  return {
    orientation: 'portrait',
    content: [
      ...patientsTable(state),

      vehiclesTable(state),

      sectionsTable(state),

      courseTable(sheet),
    ],
  };
}
