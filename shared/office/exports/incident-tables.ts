import { positionLabel } from '../../base/positions';
import { joined } from '../../base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_KEYS,
  COUNT_LABELS,
  patientsIn,
  type Counts,
} from '../../base/triage/categories';
import { declaredLevel } from '../../coordination/alerting/alerting';
import { annexedFiles, isErased } from '../../coordination/attachments/attachment';
import { commandStructure, type Unit } from '../../coordination/communications/structure';
import { boxAround } from '../../coordination/map/geometry';
import { describeItem, outlineOf } from '../../coordination/map/item';
import { placedItems, windOf } from '../../coordination/map/map';
import { describeWind } from '../../coordination/map/wind';
import { WORKSHEET_LABELS, worksheetOf } from '../../coordination/worksheet/worksheet';
import type { IncidentState } from '../../engine/state';
import { openDoubts } from '../../scene/doubts/doubts';
import { bedBoard, summariseSpecial, type HospitalBeds } from '../../scene/hospitals/beds';
import { hospitalName } from '../../scene/hospitals/hospital';
import { describeNeeds } from '../../scene/hospitals/special-places';
import { BASIS_MARKS, knownTravels, type Travel } from '../../scene/hospitals/travel';
import { describeUsual } from '../../scene/hospitals/unconfirmed';
import { closure, DETAIL_LABELS, TEXT_DETAILS } from '../../scene/incident/incident';
import { annotationsOf } from '../../scene/logbook/annotations';
import { CHANNEL_LABELS, KIND_LABELS } from '../../scene/logbook/logbook';
import { patientById } from '../../scene/patients/patients';
import { formedSections, kindLabel, sectionName } from '../../scene/sections/section';
import { quarterlyCourse } from '../../scene/situation/course';
import { presentSituation } from '../../scene/situation/figures';
import { vehicleFigures, type VehicleFigure } from '../../scene/situation/vehicle-figures';
import { careBySection } from '../../scene/staffing/care';
import { describeStaff } from '../../scene/staffing/staff';
import {
  describeSource,
  HEADCOUNT_LABELS,
  isStated,
  strengths,
} from '../../scene/staffing/strengths';
import { tallies } from '../../scene/tallies/tally';
import { leftContaminated } from '../../scene/transports/arrivals';
import { transports } from '../../scene/transports/departure';
import { fleet } from '../../scene/vehicles/fleet';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../scene/vehicles/types';
import { describeStatus } from '../../scene/vehicles/vehicle';
import { inquiriesTable } from './inquiry-tables';
import { peopleTables } from './people-tables';
import { tableOf, timeOf, type Columns, type Table } from './table';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json', 'ivena', 'auskunft'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const COUNTS: Columns<{ readonly counts: Counts }> = Object.fromEntries(
  COUNT_KEYS.map((key) => [key, [COUNT_LABELS[key], ({ counts }) => counts[key]]]),
);

const BED_FIGURES = [
  ['capacity', 'Kapazität'],
  ['allotted', 'zugeteilt'],
  ['occupied', 'belegt'],
  ['free', 'frei'],
] as const;
const BEDS: Columns<HospitalBeds> = Object.fromEntries(
  BED_CATEGORIES.flatMap((category) =>
    BED_FIGURES.map(([figure, label]) => [
      category + figure.charAt(0).toUpperCase() + figure.slice(1),
      [`${COUNT_LABELS[category]} ${label}`, ({ beds }) => beds[category][figure]],
    ]),
  ),
);

const VEHICLES: Columns<VehicleFigure> = Object.fromEntries(
  VEHICLE_COLUMNS.map((key) => [
    key,
    [VEHICLE_COLUMN_LABELS[key], ({ vehicles }) => vehicles[key]],
  ]),
);

function recordTables(state: IncidentState): Table[] {
  const details: Columns<IncidentState> = Object.fromEntries(
    TEXT_DETAILS.map((key) => [key, [DETAIL_LABELS[key], () => state.details[key]]]),
  );
  return [
    tableOf('incident', 'Einsatz', [state], {
      kind: ['Art', () => (state.exercise ? 'ÜBUNG' : 'Einsatz')],
      ...details,
      plan: ['Plan', () => state.plan.title],
      level: ['Stufe', () => declaredLevel(state)],
      patients: ['Patienten', () => presentSituation(state).patients],
      alarmAt: ['Alarm', () => timeOf(state.details.alarmAt)],
      openedAt: ['Eröffnet', () => timeOf(state.openedAt)],
      closedAt: ['Abgeschlossen', () => timeOf(closure(state)?.at)],
      remarks: ['Bemerkungen', () => state.remarks],
      estimated: ['Davon geschätzt', () => presentSituation(state).estimated],
      died: ['Davon verstorben', () => presentSituation(state).died],
      doubts: [
        'Offene Rückfragen',
        () =>
          joined(
            openDoubts(state).map(({ text }) => text),
            ' ',
          ),
      ],
    }),
    tableOf('logbook', 'Einsatztagebuch', state.lines, {
      number: ['Nr.', ({ number }) => number],
      at: ['Zeit', ({ at }) => timeOf(at)],
      recordedAt: ['Erfasst', ({ recordedAt }) => timeOf(recordedAt)],
      from: ['Von', ({ from }) => from],
      to: ['An', ({ to }) => to],
      kind: ['Art', ({ kind }) => KIND_LABELS[kind]],
      channel: ['Weg', ({ channel }) => channel && CHANNEL_LABELS[channel]],
      text: ['Inhalt', ({ text }) => text],
      struck: ['Gestrichen', ({ id }) => state.strikes.has(id)],
      notes: ['Vermerke', (line) => joined(annotationsOf(state, line), '; ')],
      author: ['Verfasser', ({ author }) => author],
      position: ['Arbeitsplatz', ({ position }) => positionLabel(position)],
    }),
  ];
}

function situationTables(state: IncidentState): Table[] {
  const course = quarterlyCourse(state, Infinity).map((point) => ({
    ...point,
    counts: point.onScene,
  }));
  return [
    tableOf('situation', 'Lagetabelle', presentSituation(state).rows, {
      section: ['Abschnitt', ({ section }) => section.name],
      ...COUNTS,
      reportedAt: ['Stand', ({ reportedAt }) => timeOf(reportedAt)],
    }),
    tableOf('course', 'Verlauf', course, {
      at: ['Bis', ({ at }) => timeOf(at)],
      ...COUNTS,
      transported: ['Abtransportiert', ({ transported }) => patientsIn(transported)],
      patients: ['Patienten', ({ patients }) => patients],
      estimated: ['Davon geschätzt', ({ estimated }) => estimated],
    }),
    tableOf('sections', 'Abschnitte', formedSections(state), {
      name: ['Abschnitt', ({ name }) => name],
      kind: ['Art', kindLabel],
      parent: ['Unter', ({ parentId }) => parentId && sectionName(state, parentId)],
      leader: ['Leitung', ({ leader }) => leader],
      formedAt: ['Gebildet', ({ formedAt }) => timeOf(formedAt)],
      dissolvedAt: ['Aufgelöst', ({ dissolved }) => timeOf(dissolved?.at)],
    }),
    tableOf('staffing', 'Kräfte', careBySection(state), {
      section: ['Abschnitt', ({ figure }) => figure.section.name],
      needed: ['Soll', ({ needed }) => describeStaff(needed)],
      present: ['Ist', ({ present }) => describeStaff(present)],
      missing: ['Es fehlen', ({ missing }) => describeStaff(missing)],
    }),
    tableOf('strength', 'Stärke', strengths(state).rows.filter(isStated), {
      section: ['Abschnitt', ({ name }) => name],
      leaders: [HEADCOUNT_LABELS.leaders, ({ headcount }) => headcount.leaders],
      subleaders: [HEADCOUNT_LABELS.subleaders, ({ headcount }) => headcount.subleaders],
      helpers: [HEADCOUNT_LABELS.helpers, ({ headcount }) => headcount.helpers],
      unranked: [HEADCOUNT_LABELS.unranked, ({ headcount }) => headcount.unranked],
      total: [HEADCOUNT_LABELS.total, ({ headcount }) => headcount.total],
      source: ['Grundlage', describeSource],
    }),
    tableOf('tallies', 'Vorsichtung', tallies(state), {
      team: ['Team', ({ team }) => team],
      section: ['Abschnitt', ({ sectionId }) => sectionName(state, sectionId)],
      ...COUNTS,
    }),
  ];
}

function transportTables(state: IncidentState): Table[] {
  const statuses = fleet(state).flatMap((vehicle) =>
    vehicle.timeline.map((status) => ({ vehicle, status })),
  );
  const travelOf = ({ hospital }: HospitalBeds, flies: boolean): Travel | undefined =>
    knownTravels(state, hospital).find((travel) => travel.flies === flies);
  return [
    tableOf<HospitalBeds>('hospitals', 'Krankenhäuser', bedBoard(state), {
      name: ['Krankenhaus', ({ hospital }) => hospital.name],
      city: ['Ort', ({ hospital }) => hospital.city],
      minutes: ['Fahrzeit (min)', (row) => travelOf(row, false)?.minutes ?? null],
      full: ['Voll', ({ full }) => full],
      ...BEDS,
      special: ['Spezialplätze', ({ special }) => summariseSpecial(special)],
      notes: ['Notiz', ({ hospital }) => hospital.notes],
      level: ['Notfallstufe', ({ hospital }) => hospital.level],
      flightMinutes: ['Flugzeit (min)', (row) => travelOf(row, true)?.minutes ?? null],
      childrenOnly: ['Nur Kinder', ({ hospital }) => hospital.childrenOnly],
      minutesMark: ['Zur Fahrzeit', (row) => BASIS_MARKS[travelOf(row, false)?.basis ?? 'stated']],
      flightMark: ['Zur Flugzeit', (row) => BASIS_MARKS[travelOf(row, true)?.basis ?? 'stated']],
      unconfirmed: [
        'Unbestätigt, üblich oder zuletzt',
        ({ unconfirmed }) => describeUsual(unconfirmed),
      ],
    }),
    tableOf('transports', 'Transporte', transports(state), {
      at: ['Abfahrt', ({ departure }) => timeOf(departure.at)],
      card: ['Karte', ({ patientId }) => patientById(state, patientId)?.label],
      category: ['Kategorie', ({ departure }) => COUNT_LABELS[departure.category]],
      priority: ['Transportpriorität', ({ departure }) => departure.priority],
      section: ['Aus', ({ departure }) => sectionName(state, departure.sectionId)],
      vehicle: ['Rettungsmittel', ({ departure }) => departure.vehicle],
      hospital: ['Ziel', ({ assigned }) => hospitalName(state, assigned.hospitalId)],
      needs: ['Bedarf', ({ departure }) => describeNeeds(departure.needs)],
      bed: ['Bett', ({ bed }) => COUNT_LABELS[bed]],
      contaminated: ['Kontaminiert', (transport) => leftContaminated(state, transport)],
    }),
    tableOf('vehicleCounts', 'Fahrzeugbestand', vehicleFigures(state), {
      place: ['Standort', ({ name }) => name],
      ...VEHICLES,
    }),
    tableOf('vehicles', 'Rettungsmittel', statuses, {
      callSign: ['Funkrufname', ({ vehicle }) => vehicle.callSign],
      type: ['Art', ({ vehicle }) => vehicle.type],
      crew: ['Stärke', ({ vehicle }) => vehicle.crew],
      at: ['Zeit', ({ status }) => timeOf(status.at)],
      status: ['Status', ({ status }) => describeStatus(state, status)],
    }),
  ];
}

function overviewTables(state: IncidentState): Table[] {
  const { head, subordinates } = commandStructure(state);
  const flat = (units: readonly Unit[]): Unit[] =>
    units.flatMap((unit) => [unit, ...flat(unit.subordinates)]);
  const noted = Object.entries(worksheetOf(state)).map(([key, value]) => [
    WORKSHEET_LABELS[key],
    value,
  ]);
  const sheet = [['Wind', describeWind(windOf(state))], ...noted].filter(([, value]) => value);
  return [
    tableOf('communications', 'Kommunikationsplan', flat([...head, ...subordinates]), {
      name: ['Stelle', ({ name }) => name],
      leader: ['Leitung', ({ leader }) => leader],
      callSign: ['Funkrufname', ({ callSign }) => callSign],
      radioGroup: ['Rufgruppe', ({ radioGroup }) => radioGroup],
      phone: ['Telefon', ({ phone }) => phone],
      shortDial: ['Kurzwahl', ({ shortDial }) => shortDial],
    }),
    tableOf('worksheet', 'Arbeitsblatt', sheet, {
      label: ['Angabe', ([label]) => label],
      value: ['Inhalt', ([, value]) => value],
    }),
    tableOf('map', 'Lagekarte', placedItems(state), {
      item: ['Zeichen', ({ item }) => describeItem(state, item)],
      x: ['Meter nach Osten', ({ item }) => boxAround(outlineOf(item)).centre.x],
      y: ['Meter nach Süden', ({ item }) => boxAround(outlineOf(item)).centre.y],
    }),
    tableOf('attachments', 'Anlagen', annexedFiles(state), {
      name: ['Datei', ({ name }) => name],
      size: ['Bytes', ({ size }) => size],
      hash: ['SHA-256', ({ hash }) => hash],
      erased: ['Gelöscht', (file) => isErased(state, file)],
    }),
  ];
}

/** The whole incident. Programs rely on the keys: they may be added to, never changed. */
export function incidentTables(state: IncidentState, personal: boolean): Table[] {
  return [
    ...recordTables(state),
    ...situationTables(state),
    ...transportTables(state),
    ...peopleTables(state, personal),
    ...overviewTables(state),
    inquiriesTable(state, personal),
  ];
}
