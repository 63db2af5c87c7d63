import type { Content } from 'pdfmake/interfaces';
import { BED_CATEGORIES, COUNT_LABELS } from '../../../shared/base/triage/categories';
import type { FormName } from '../../../shared/office/documents/forms';
import { DETAIL_LABELS, TEXT_DETAILS } from '../../../shared/scene/incident/incident';
import { TALLY_CATEGORIES } from '../../../shared/scene/tallies/tally';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../../shared/scene/vehicles/types';
import {
  fields,
  figureColumn,
  note,
  table,
  text,
  type Cell,
  type Column,
  type Orientation,
  type Row,
} from '../blocks';
import type { Body, Sheet } from '../part';
import { COUNT_COLUMNS } from './counts';
import { signatures } from './final-report';
import { hazardBoxes, HAZARDS_FOR_CREWS } from './hazards';

/** High enough to write in by hand. */
const ROW_HEIGHT = 25;
const PRINTED_HEIGHT = 15;

const room = (height = ROW_HEIGHT, label = ' '): Cell =>
  text(label, { marginBottom: height - PRINTED_HEIGHT });

/** A heading without a width gets a share of the remaining width. */
type Heading = string | readonly [string, number] | Column;

interface Ruling {
  readonly title?: string;
  readonly orientation?: Orientation;
  readonly height?: number;
}

/** An empty table to fill in. `rows` is the number of rows, or the first cell of each. */
function ruled(
  headings: readonly Heading[],
  rows: number | readonly string[],
  { height, ...options }: Ruling = {},
): Content {
  const columns = headings.map((heading): Column => {
    if (typeof heading === 'string') return { title: heading };
    return 'title' in heading ? heading : { title: heading[0], width: heading[1] };
  });
  const labels = typeof rows === 'number' ? empty(rows) : rows;
  return table(
    columns,
    labels.map((label): Row => [room(height, label)]),
    { ...options, keepRowsWhole: true },
  );
}

const empty = (count: number): string[] => Array.from({ length: count }, () => ' ');
const toFill = (title: string, ...labels: string[]): Content =>
  fields(
    title,
    labels.map((label) => [label, '']),
    true,
  );
const upright = (...content: Content[]): Body => ({ orientation: 'portrait', content });

function across(headings: readonly Heading[], rows: number, remark: string, height?: number): Body {
  const orientation = 'landscape';
  return { orientation, content: [ruled(headings, rows, { orientation, height }), note(remark)] };
}

function bedBoxes(): Cell {
  return {
    canvas: Array.from({ length: 16 }, (_, index) => ({
      ...{ type: 'rect' as const, w: 13, h: 13, lineWidth: 0.5, lineColor: 'black' },
      ...{ x: (index % 8) * 15.5, y: Math.floor(index / 8) * 15.5 + 1 },
    })),
  };
}

function hospitals(): Body {
  const orientation = 'landscape';
  const columns = [
    { title: 'Krankenhaus, Notfallstufe, nur Kinder?' },
    { title: 'Fahrzeit, Flugzeit', width: 34 },
    ...BED_CATEGORIES.flatMap((category) => [
      { title: COUNT_LABELS[category], width: 26 },
      { title: 'Betten', width: 122 },
    ]),
    { title: 'Spezialplätze', width: 90 },
  ];
  const rows = empty(12).map(() => ['', '', ...BED_CATEGORIES.flatMap(() => ['', bedBoxes()])]);
  return {
    orientation,
    content: [
      table(columns, rows, { orientation, keepRowsWhole: true }),
      note(
        'Kapazität eintragen und die überzähligen Kästchen durchstreichen. Ein Schrägstrich: zugeteilt. Ein Kreuz: belegt.',
      ),
      { text: '', pageBreak: 'after' },
      ruled(
        [
          ['Abfahrt', 44],
          ['Karte', 70],
          ['Kategorie, TP', 60],
          ['m/w/d', 30],
          'Aus Abschnitt',
          'Rettungsmittel',
          'Ziel',
          'Bemerkung',
        ],
        16,
        {
          orientation,
          title: 'Transporte',
        },
      ),
    ],
  };
}

function vehicles(): Body {
  const orientation = 'landscape';
  const headings: Heading[] = [
    ['Funkrufname', 110],
    ['Art', 50],
    ['Stärke', 32],
    ['Ankunft', 44],
    ['Platz', 32],
    ['Abruf', 44],
    'Auftrag',
    ['Wieder frei', 50],
  ];
  return {
    orientation,
    content: [
      ruled([['Standort', 150], 'Lage und Änderungen', ['Rufgruppen', 150]], 1, {
        orientation,
        height: 38,
      }),
      hazardBoxes(HAZARDS_FOR_CREWS, {}, orientation),
      ruled(headings, 11, { orientation, title: 'Rettungsmittel' }),
    ],
  };
}

const VEHICLE_COUNTS = VEHICLE_COLUMNS.map((column) =>
  figureColumn(VEHICLE_COLUMN_LABELS[column], 36),
);

/** The forms whose filled pages are tables that grow. Any other is blank as it prints without an incident. */
export const BLANK_FORMS: Readonly<Partial<Record<FormName, (sheet: Sheet) => Body>>> = {
  vorsichtung: () =>
    upright(
      toFill('Team', 'Name', 'Abschnitt', 'Beginn', 'Ende'),
      ruled(
        [['Kategorie', 60], 'Ein Strich je Person', ['Summe', 50]],
        TALLY_CATEGORIES.map((category) => COUNT_LABELS[category]),
        {
          title: 'Strichliste',
          height: 125,
        },
      ),
      note('Nichtärztliche Vorsichtung: Unverletzte zählen als GRÜN, SCHWARZ ist vorläufig.'),
    ),
  patientenuebersicht: () =>
    upright(
      toFill('Abschnitt', 'Name', 'Leitung'),
      ruled([['Uhrzeit', 44], ...COUNT_COLUMNS, 'Karten mit TP, Spezialbetten'], 10, {
        title: 'Patienten',
      }),
      ruled(
        [
          ['Uhrzeit', 44],
          'Ärzte Soll',
          'Ärzte Ist',
          'NotSan Soll',
          'NotSan Ist',
          'RettSan',
          'SanHelfer',
          'Es fehlen',
        ],
        10,
        { title: 'Kräfte' },
      ),
      note('Soll, jeder Anteil aufgerundet: NotSan = ROT + GELB/3 + GRÜN/5. Ärzte = ROT/3.'),
    ),
  patientendokumentation: () =>
    across(
      [
        ['Karte', 56],
        'Name, geboren',
        ['m/w/d, Alter', 36],
        ['Eingang', 36],
        ['Sichtung, TP, K', 64],
        'Verletzungen, Bedarf',
        ['Abfahrt', 36],
        ['Rettungsmittel', 76],
        ['Ziel', 96],
      ],
      14,
      'Abschnitt: ______________________   Mit Personalien: vertraulich behandeln.',
      30,
    ),
  krankenhausplaetze: hospitals,
  rettungsmittel: vehicles,
  lagetabelle: () =>
    upright(
      ruled(
        ['Abschnitt', ['Uhrzeit', 34], ...COUNT_COLUMNS, ['Bedarf', 90]],
        ['Schadengebiet', ...empty(13), 'Summe vor Ort', 'Abtransportiert'],
        { title: 'Patienten' },
      ),
      note(
        'Zu jeder vollen Viertelstunde abfragen. TP zählt zu ROT. SCHWARZ und WEISS zählen nicht als Patienten.',
      ),
      ruled(
        ['Standort', ['Uhrzeit', 34], ...VEHICLE_COUNTS],
        [...empty(5), 'Alarmiert / Anfahrt', 'Summe'],
        { title: 'Rettungsmittel' },
      ),
    ),
  einsatztagebuch: () =>
    across(
      [
        ['Nr.', 26],
        ['Zeit', 36],
        ['Von', 80],
        ['An', 80],
        ['Art, Weg', 50],
        'Inhalt',
        ['Frist, erledigt', 50],
        ['Zeichen', 36],
      ],
      14,
      'Nichts radieren: durchstreichen, abzeichnen und den Grund nennen. Später mit der Zeit aus dieser Spalte nachtragen.',
      30,
    ),
  evakuierung: () =>
    across(
      [
        ['Nummer', 40],
        'Name, geboren',
        ['Station', 60],
        ['liegend, Stuhl, sitzend', 54],
        ['Abfahrt', 36],
        ['Fahrzeug', 70],
        ['Ziel', 100],
        ['Zurück', 36],
        'Besonderes',
      ],
      16,
      'Mit Personalien: vertraulich behandeln.',
    ),
  betreuung: () =>
    across(
      [
        ['Karte', 56],
        'Name, geboren',
        'Anschrift, Telefon',
        ['Eingang', 36],
        ['Aus', 70],
        ['Ausgang', 36],
        'Verbleib',
      ],
      14,
      'Mit Personalien: vertraulich behandeln.',
      30,
    ),
  abschlussbericht: ({ state }) =>
    upright(
      toFill(
        'Einsatzdokumentation OrgL / LNA',
        ...TEXT_DETAILS.map((key) => DETAIL_LABELS[key]),
        'Stufe',
        'Alarmzeit',
        'Einsatzende',
      ),
      ruled(
        ['', ...COUNT_COLUMNS, ['Patienten', 38]],
        ['Abtransportiert', 'Entlassen, übergeben', 'Gesamt'],
        { title: 'Patienten' },
      ),
      table(
        [{ title: '' }],
        empty(9).map(() => [room()]),
        { title: 'Einsatzverlauf und Bemerkungen', headless: true },
      ),
      ruled(['Anlage', ['Seiten', 36], 'Anlage', ['Seiten', 36]], 4, { title: 'Anlagen' }),
      signatures(state),
    ),
};
