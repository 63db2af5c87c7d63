import type { Content } from 'pdfmake/interfaces';
import { joined, sentences, shortened } from '../../../shared/base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_LABELS,
  describeCategory,
  sum,
} from '../../../shared/base/triage/categories';
import { cbrnMelden } from '../../../shared/coordination/cbrn/wording';
import { describeAlarms, isLebe } from '../../../shared/coordination/lebe/lebe';
import type { IncidentState } from '../../../shared/engine/state';
import type { FormName } from '../../../shared/office/documents/forms';
import type { Line } from '../../../shared/record/line';
import { openDoubts } from '../../../shared/scene/doubts/doubts';
import { describeAllotted, openAllotments } from '../../../shared/scene/hospitals/allotments';
import { bedBoard, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { hospitalName, labelWithCity } from '../../../shared/scene/hospitals/hospital';
import {
  describeNeeds,
  describeSpecialPlaces,
} from '../../../shared/scene/hospitals/special-places';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { annotationsOf } from '../../../shared/scene/logbook/annotations';
import { unacknowledged } from '../../../shared/scene/logbook/handling';
import { openOrders } from '../../../shared/scene/logbook/orders';
import { patientById, untriaged } from '../../../shared/scene/patients/patients';
import { describeDetails } from '../../../shared/scene/patients/whereabouts';
import { sectionName } from '../../../shared/scene/sections/section';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { vehicleFigures } from '../../../shared/scene/situation/vehicle-figures';
import { CONTAMINATED } from '../../../shared/scene/transports/arrivals';
import { transports, type Transport } from '../../../shared/scene/transports/departure';
import { everyoneWaiting, type Waiting } from '../../../shared/scene/transports/queue';
import { groupByTrip } from '../../../shared/scene/transports/trip';
import { describeUrgency } from '../../../shared/scene/transports/urgency';
import { fleet, isAway } from '../../../shared/scene/vehicles/fleet';
import { describeVehicles } from '../../../shared/scene/vehicles/types';
import { describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { inRowsOf, text, type Cell, type Column, type Row } from '../blocks';
import { REACH_COLUMNS, reachRows } from './communications';
import { BOX_KEY, boxes, describeHospital } from './hospitals';
import { FIGURE_COLUMNS, figureRow, patientsTitle, totalRows } from './situation';

/** A table of the first pages of F12. */
export interface Essential {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** Printed however many rows are cut. */
  readonly totals?: readonly Row[];
  readonly foot?: string;
  /** The form that is printed as well if rows are cut. */
  readonly whole: FormName;
  /** Its rows are the first to be cut. */
  readonly secondary?: true;
}

const LONGEST_TEXT = 400;
const LAST_LINES = 10;

const brief = (words: string): string => shortened(words.replaceAll('\n', ' '), LONGEST_TEXT);

/** What must not be overlooked at the top of the first page. */
export function dangers(state: IncidentState): Content[] {
  const alarms = describeAlarms(state);
  const words = sentences([
    alarms && `${alarms} läuft`,
    isLebe(state) && 'Lebensbedrohliche Einsatzlage',
    brief(cbrnMelden(state).situation ?? ''),
  ]);
  return words ? [text(words, { bold: true, fontSize: 11 })] : [];
}

function figures(state: IncidentState): Essential {
  return {
    title: patientsTitle(state),
    columns: FIGURE_COLUMNS,
    rows: presentSituation(state).rows.map((row) => figureRow(state, row)),
    totals: totalRows(state),
    whole: 'lagetabelle',
  };
}

function needs(state: IncidentState): Essential {
  const asked = presentSituation(state).rows.flatMap(({ section, special, report }) => {
    const need = joined([describeSpecialPlaces(special), report?.forces], '; ');
    return need ? `${section.name} braucht: ${need}` : [];
  });
  const doubts = openDoubts(state).map((doubt) => `Rückfrage: ${doubt.text}`);
  return {
    title: 'Bedarf und Rückfragen',
    columns: [{ title: '' }],
    rows: [...asked, ...doubts].map((words) => [brief(words)]),
    whole: 'lagetabelle',
  };
}

function lineTable(state: IncidentState, title: string, lines: readonly Line[]): Essential {
  return {
    title,
    columns: [
      { title: 'Nr.', width: 32 },
      { title: 'Zeit', width: 30 },
      { title: 'Von, an', width: 110 },
      { title: 'Inhalt' },
    ],
    rows: lines.map((line) => [
      line.number,
      incidentTime(state, line.at),
      joined([line.from, line.to && `an ${line.to}`], ' '),
      joined(
        [brief(line.text), ...annotationsOf(state, line).map((remark) => `[${brief(remark)}]`)],
        ' ',
      ),
    ]),
    whole: 'einsatztagebuch',
  };
}

/** Orders that are not done, and messages that nobody has acknowledged. */
export const openLines = (state: IncidentState): Line[] => [
  ...new Set([...openOrders(state), ...unacknowledged(state).map(({ line }) => line)]),
];

export const hasLongOpenLine = (state: IncidentState): boolean =>
  openLines(state).some((line) => line.text.length > LONGEST_TEXT);

function bedRow(state: IncidentState, row: HospitalBeds): Row {
  const allotments = openAllotments(state).filter(({ hospital }) => hospital === row.hospital);
  const name = text(labelWithCity(row.hospital), { bold: true });
  return [
    { stack: [name, text(brief(describeHospital(state, row)), { fontSize: 7 })] },
    ...BED_CATEGORIES.map((category): Cell => {
      const beds = row.beds[category];
      const held = allotments
        .filter((allotment) => allotment.category === category)
        .map((allotment) => `${describeAllotted(allotment)} an ${allotment.section.name}`);
      const free = beds.free < 0 ? `ÜBERBELEGT um ${-beds.free}` : `${beds.free} frei`;
      const taken = joined([...held, beds.reserved > 0 && `${beds.reserved} vorgemerkt`], '; ');
      const usual = row.unconfirmed[category];
      const stock =
        usual === undefined || row.full
          ? [text(`${free} / ${beds.capacity}`, { bold: beds.free !== 0 }), boxes(beds) || []]
          : [
              text(
                joined([
                  'unbestätigt',
                  usual !== null && `üblich ${usual}`,
                  beds.occupied > 0 && `${beds.occupied} belegt`,
                ]),
              ),
            ];
      return { stack: [...stock, taken ? text(taken, { fontSize: 7, marginTop: 1 }) : []] };
    }),
  ];
}

function beds(state: IncidentState): Essential {
  return {
    title: 'Krankenhausplätze',
    columns: [
      { title: 'Krankenhaus' },
      ...BED_CATEGORIES.map((category) => ({
        title: `${COUNT_LABELS[category]}: frei / Kapazität`,
        width: 113,
      })),
    ],
    rows: bedBoard(state).map((row) => bedRow(state, row)),
    foot: BOX_KEY,
    whole: 'krankenhausplaetze',
  };
}

function waitingCells(state: IncidentState, entry: Waiting): Cell[] {
  const { patient, count, sectionId, contaminated, unsure } = entry;
  const details = joined([
    contaminated && CONTAMINATED,
    patient ? describeDetails(patient.details) : describeNeeds(entry.needs),
    patient && !patient.triage.physician && 'nur Vorsichtung',
    unsure && 'Verbleib unklar',
  ]);
  return [
    `${patient?.label ?? `${count} ohne Karte`}, ${sectionName(state, sectionId)}`,
    text(details, { bold: contaminated }),
    patient?.reservation ? hospitalName(state, patient.reservation.hospitalId) : '',
  ];
}

/** Two to a row in the order of the queue, under a band wherever the urgency changes. */
function waiting(state: IncidentState): Essential {
  const entries = everyoneWaiting(state);
  let run = 0;
  const runs = Map.groupBy(entries, ({ urgency }, index) =>
    urgency === entries[index - 1]?.urgency ? run : ++run,
  );
  const rows = [...runs.values()].flatMap((alike): Row[] => [
    { band: `${describeUrgency(alike[0]?.urgency ?? 'red')}: ${sum(alike, ({ count }) => count)}` },
    ...inRowsOf(2, alike).map((pair) => pair.flatMap((entry) => waitingCells(state, entry))),
  ]);
  const unseen = inRowsOf(2, untriaged(state)).map((pair) =>
    pair.flatMap(({ label, sectionId, details }) => [
      `${label}, ${sectionName(state, sectionId)}`,
      describeDetails(details),
      '',
    ]),
  );
  const half = [
    { title: 'Wer, wo', width: 80 },
    { title: 'Angaben' },
    { title: 'Ziel', width: 46 },
  ];
  return {
    title: 'Warten auf den Transport',
    columns: [...half, ...half],
    rows: [...(unseen.length > 0 ? [{ band: 'Noch nicht gesichtet' }, ...unseen] : []), ...rows],
    foot: 'Die Reihenfolge geht Zeile für Zeile von links nach rechts.',
    whole: 'patientendokumentation',
  };
}

function vehicleCounts(state: IncidentState): Essential {
  return {
    title: 'Rettungsmittel',
    columns: [{ title: '', width: 150 }, { title: '' }],
    rows: vehicleFigures(state).flatMap(({ name, vehicles }) =>
      describeVehicles(vehicles) ? [[name, describeVehicles(vehicles)]] : [],
    ),
    whole: 'lagetabelle',
  };
}

function callSigns(state: IncidentState): Essential {
  const groups = Map.groupBy(
    fleet(state).filter(({ now }) => !isAway(now)),
    ({ type, now }) => `${type}, ${brief(describeStatus(state, now))}`,
  );
  return {
    title: 'Verfügbare Fahrzeuge',
    columns: [{ title: '', width: 150 }, { title: '' }],
    rows: [...groups].flatMap(([status, vehicles]) =>
      inRowsOf(24, vehicles).map((some) => [status, joined(some.map(({ callSign }) => callSign))]),
    ),
    whole: 'rettungsmittel',
  };
}

function departed(state: IncidentState): Essential {
  const describeTrip = (trip: readonly [Transport, ...Transport[]]): string => {
    const [{ departure }] = trip;
    const cards = joined(trip.map(({ patientId }) => patientById(state, patientId)?.label));
    const who = `${trip.length} ${describeCategory(departure.category, departure.priority)}`;
    return joined(
      [
        incidentTime(state, departure.at),
        who,
        cards,
        departure.vehicle && `mit ${departure.vehicle}`,
      ],
      ' ',
    );
  };
  return {
    title: `Transporte: ${transports(state).length}`,
    columns: [{ title: '', width: 110 }, { title: '' }],
    rows: bedBoard(state).flatMap((row) =>
      inRowsOf(10, groupByTrip(row.transports)).map((trips) => [
        labelWithCity(row.hospital),
        joined(trips.map(describeTrip), '; '),
      ]),
    ),
    whole: 'krankenhausplaetze',
    secondary: true,
  };
}

/** What a crew needs to go on by hand, the most pressing first. Tables without rows are left out. */
export function essentials(state: IncidentState): Essential[] {
  const all: Essential[] = [
    figures(state),
    needs(state),
    lineTable(state, 'Offene Aufträge und Meldungen', openLines(state)),
    beds(state),
    waiting(state),
    vehicleCounts(state),
    callSigns(state),
    {
      title: 'Erreichbarkeit',
      columns: REACH_COLUMNS,
      rows: reachRows(state),
      whole: 'kommunikationsplan',
      secondary: true,
    },
    departed(state),
    { ...lineTable(state, 'Letzte Einträge', state.lines.slice(-LAST_LINES)), secondary: true },
  ];
  return all.filter(({ rows }) => rows.length > 0);
}
