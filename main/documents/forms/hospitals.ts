import type { Content, ContentCanvas, ContentText } from 'pdfmake/interfaces';
import { joined, sentences } from '../../../shared/base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_LABELS,
  describeCategory,
} from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { describeNumbers } from '../../../shared/office/documents/line-numbers';
import {
  bedBoard,
  bedTotal,
  describeSpecialAccount,
  type BedAccount,
  type HospitalBeds,
} from '../../../shared/scene/hospitals/beds';
import { hospitalName, labelWithCity } from '../../../shared/scene/hospitals/hospital';
import {
  describeNeeds,
  describeSpecialPlaces,
} from '../../../shared/scene/hospitals/special-places';
import { maybeChildrenOnly } from '../../../shared/scene/hospitals/suitability';
import { BASIS_MARKS, kilometresTo, knownTravels } from '../../../shared/scene/hospitals/travel';
import {
  awaitsConfirmation,
  basisWord,
  unconfirmedMark,
  usualPlaces,
} from '../../../shared/scene/hospitals/unconfirmed';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { describeDeviation } from '../../../shared/scene/logbook/reasons';
import { patientById } from '../../../shared/scene/patients/patients';
import { sectionName } from '../../../shared/scene/sections/section';
import {
  CONTAMINATED,
  describeOtherBed,
  leftContaminated,
} from '../../../shared/scene/transports/arrivals';
import { transports, type Transport } from '../../../shared/scene/transports/departure';
import { groupByTrip } from '../../../shared/scene/transports/trip';
import { figureColumn, table, text, type Row } from '../blocks';
import { longRows, MOST_ROWS_AT_ONCE, type LongTable } from '../long-table';
import type { Body, Sheet } from '../part';

const FIGURES = ['capacity', 'allotted', 'occupied', 'free'] as const;
const BOXES_PER_LINE = 12;
const PITCH = 9.5;
export const BOX_KEY = 'Kästchen: voll = belegt, halb = zugeteilt oder vorgemerkt, leer = frei.';

/** A box for each bed, to go on by hand: filled is occupied, halved is allotted, empty is free. */
export function boxes({ occupied, allotted, free }: BedAccount): ContentCanvas | '' {
  const total = occupied + allotted + Math.max(0, free);
  if (total === 0 || total > 5 * BOXES_PER_LINE) return '';
  return {
    canvas: Array.from({ length: total }, (_, index) => {
      const x = (index % BOXES_PER_LINE) * PITCH;
      const y = Math.floor(index / BOXES_PER_LINE) * PITCH + 1.5;
      const box = {
        type: 'rect',
        x,
        y,
        w: 7.5,
        h: 7.5,
        lineWidth: 0.6,
        lineColor: 'black',
      } as const;
      if (index < occupied) return [{ ...box, color: 'black' }];
      return index < occupied + allotted ? [box, { ...box, w: 3.75, color: 'black' }] : [box];
    }).flat(),
  };
}

export function describeHospital(state: IncidentState, row: HospitalBeds): string {
  const { hospital, full, special } = row;
  const kilometres = kilometresTo(state, hospital);
  const usual = describeSpecialPlaces(usualPlaces(row));
  const times = knownTravels(state, hospital).map(({ minutes, flies, basis }) => {
    const mark = BASIS_MARKS[basis];
    return joined([`${flies ? 'Flugzeit' : 'Fahrzeit'} ${minutes} min`, mark && `(${mark})`], ' ');
  });
  return sentences([
    full && 'VOLL gemeldet',
    hospital.childrenOnly && 'Nur Kinder',
    maybeChildrenOnly(hospital) && 'Dem Namen nach nur Kinder, nicht bestätigt',
    hospital.level !== null && `Notfallstufe ${hospital.level}`,
    kilometres !== null && `Luftlinie ${Math.round(kilometres)} km`,
    ...times,
    joined(special.map(describeSpecialAccount)),
    usual && `Unbestätigt, üblich: ${usual}`,
    hospital.notes,
  ]);
}

function hospitalRows(state: IncidentState, row: HospitalBeds): Row[] {
  const accounts = BED_CATEGORIES.map((category): Row => {
    const beds = row.beds[category];
    const quotas = beds.quotas.map(({ sectionId, count, serves, places }) =>
      joined(
        [
          `${count} für ${sectionName(state, sectionId)}`,
          serves !== category && `(${COUNT_LABELS[serves]})`,
          describeSpecialPlaces(places) && `mit ${describeSpecialPlaces(places)}`,
        ],
        ' ',
      ),
    );
    const reserved = beds.reserved > 0 && `${beds.reserved} vorgemerkt`;
    const usual = row.unconfirmed[category];
    if (usual !== undefined && !row.full)
      return [
        COUNT_LABELS[category],
        ...FIGURES.map((figure) =>
          figure === 'capacity' || figure === 'free' ? '?' : beds[figure],
        ),
        text(usual === null ? 'unbestätigt' : `unbestätigt, ${basisWord(row)} ${usual}`, {
          bold: true,
        }),
        joined([...quotas, reserved], '; '),
      ];
    return [
      COUNT_LABELS[category],
      ...FIGURES.map((figure) => beds[figure]),
      boxes(beds),
      text(joined([beds.free < 0 && `ÜBERBELEGT um ${-beds.free}`, ...quotas, reserved], '; '), {
        bold: beds.free < 0,
      }),
    ];
  });
  const band = joined([labelWithCity(row.hospital), unconfirmedMark(row)], ' – ');
  return [{ band, detail: describeHospital(state, row) }, ...accounts];
}

function boardRows(state: IncidentState): Row[] {
  const board = bedBoard(state);
  if (board.length === 0) return [];
  const totals = BED_CATEGORIES.map((category) => ({
    sum: [COUNT_LABELS[category], ...FIGURES.map((figure) => bedTotal(board, figure)[category])],
  }));
  const detail = sentences([
    'Überbelegungen mindern die freien Betten anderer Häuser nicht',
    board.some(awaitsConfirmation) && 'Unbestätigte Kapazitäten zählen nicht mit',
  ]);
  return [
    { band: 'Alle Krankenhäuser', detail },
    ...totals,
    ...board.flatMap((row) => hospitalRows(state, row)),
  ];
}

function boardTable(rows: readonly Row[], isLast = true): Content {
  return table(
    [
      { title: 'Kategorie', width: 44 },
      ...['Kapazität', 'Zugeteilt', 'Belegt', 'Frei'].map((title) => figureColumn(title, 38)),
      { title: 'Betten', width: BOXES_PER_LINE * PITCH },
      { title: 'Zuteilung' },
    ],
    rows,
    { empty: 'Keine Krankenhäuser erfasst.', foot: isLast ? BOX_KEY : undefined },
  );
}

function remarksOn(state: IncidentState, transport: Transport): string[] {
  const { departure, assigned, bed } = transport;
  return [
    leftContaminated(state, transport) ? CONTAMINATED : '',
    joined([describeNeeds(departure.needs), describeOtherBed(departure.category, bed)]),
    assigned === departure
      ? ''
      : `Umgeleitet ${incidentTime(state, assigned.at)}, zuvor ${hospitalName(state, departure.hospitalId)}`,
  ];
}

/** Those who boarded one after the other each drew the warning with a higher number; the last holds. */
function deviationsOf(state: IncidentState, trip: readonly Transport[]): string[] {
  const texts = trip
    .flatMap(({ departure, assigned }) => [departure.id, assigned.id])
    .flatMap((id) => state.linesById.get(id) ?? [])
    .map((line) => describeDeviation(state, line));
  return [...new Map(texts.map((words) => [words.replace(/\d+ Patienten/, ''), words])).values()];
}

function tripRow(
  state: IncidentState,
  trip: readonly [Transport, ...Transport[]],
  mark: (cell: ContentText) => ContentText,
): Row {
  const [{ departure, assigned }] = trip;
  const each = (valueOf: (transport: Transport) => string | undefined): string =>
    joined([...new Set(trip.map(valueOf))]);
  const category = describeCategory(departure.category, departure.priority);
  return [
    mark(text(describeNumbers(trip.flatMap((one) => state.linesById.get(one.departure.id) ?? [])))),
    incidentTime(state, departure.at),
    trip.length > 1 ? `${trip.length} ${category}` : category,
    each((one) => sectionName(state, one.departure.sectionId)),
    departure.vehicle,
    hospitalName(state, assigned.hospitalId),
    sentences([
      each(({ patientId }) => patientById(state, patientId)?.label),
      ...new Set(
        trip.map((one) => {
          const remarks = sentences(remarksOn(state, one));
          const card = trip.length > 1 && patientById(state, one.patientId)?.label;
          return remarks && joined([card, remarks], ': ');
        }),
      ),
      ...deviationsOf(state, trip),
    ]),
  ];
}

function transportsTable(state: IncidentState, rows: readonly Row[]): Content {
  return table(
    [
      { title: 'Nr.', width: 30 },
      { title: 'Abfahrt', width: 30 },
      { title: 'Kategorie', width: 38 },
      { title: 'Aus', width: 70 },
      { title: 'Rettungsmittel', width: 80 },
      { title: 'Ziel' },
      { title: 'Karte, Bemerkung' },
    ],
    rows,
    { title: `Transporte: ${transports(state).length}`, empty: 'Keine Transporte.' },
  );
}

export function hospitalsForm({ state }: Sheet): Body {
  const trips = groupByTrip(transports(state));
  const slice: LongTable['slice'] = (from, to, mark) =>
    transportsTable(
      state,
      trips
        .slice(from, to)
        .map((trip, row) => tripRow(state, trip, (cell) => mark(cell, from + row))),
    );
  const orientation = 'portrait';
  const board = boardRows(state);
  const departures = { lengths: trips.map(() => 150), slice };
  if (board.length > MOST_ROWS_AT_ONCE)
    return { orientation, content: [], longTables: [longRows(board, 120, boardTable), departures] };
  if (trips.length > MOST_ROWS_AT_ONCE)
    return { orientation, content: [boardTable(board)], longTables: [departures] };
  return { orientation, content: [boardTable(board), slice(0, trips.length, (cell) => cell)] };
}
