import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import { groupsWithUsers } from '../../../shared/coordination/communications/radio-groups';
import {
  commandStructure,
  reachLines,
  tiersOf,
  type Unit,
} from '../../../shared/coordination/communications/structure';
import type { IncidentState } from '../../../shared/engine/state';
import { activeSections } from '../../../shared/scene/sections/section';
import { note, PAGE_WIDTH, SHADE, table, text, type Column, type Row } from '../blocks';
import type { Body, Sheet } from '../part';

const WIDTH = PAGE_WIDTH.landscape;
const PER_ROW = 5;
const GAP = 10;
const COLUMN = (WIDTH - (PER_ROW - 1) * GAP) / PER_ROW;
const INDENT = 8;

type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

function lines(...all: Segment[]): Content {
  return {
    canvas: all.map(([x1, y1, x2, y2]) => ({ type: 'line', x1, y1, x2, y2, lineWidth: 0.8 })),
  };
}

/** A unit's box. With `whole`, empty lines stay, to be filled in by hand. */
function box(unit: Unit, width: number, whole: boolean): Content {
  const title = [
    text(unit.name || ' ', { bold: true }),
    text(unit.detail && unit.detail !== unit.name ? `  ${unit.detail}` : '', { fontSize: 6.5 }),
  ];
  const rows = reachLines(unit).filter(([, value]) => whole || value);
  return {
    table: {
      widths: [34, width - 34 - 13],
      body: [
        [{ text: title, colSpan: 2, fillColor: SHADE }, ''],
        ...rows.map(([label, value]) => [
          text(label, { fontSize: 7, marginTop: 0.8 }),
          text(value || ' ', { fontSize: 8 }),
        ]),
      ],
    },
    layout: {
      hLineWidth: (index, { table }) => (index === 0 || index === table.body.length ? 0.8 : 0),
      vLineWidth: (index) => (index === 1 ? 0 : 0.8),
      paddingLeft: () => 3,
      paddingRight: () => 3,
      paddingTop: () => 1,
      paddingBottom: () => 1,
    },
  };
}

/**
 * A unit with its subordinates. Their connecting line is a table border, so it always has the right
 * length.
 */
function branch(unit: Unit, width: number, depth = 0): Content[] {
  const unitBox = box(unit, width, depth === 0 || unit.name === '');
  if (unit.subordinates.length === 0) return [unitBox];
  const body = unit.subordinates.map((below) => [
    lines([0, 16, INDENT, 16]),
    [
      text(below.uplink || ' ', { fontSize: 6.5, margin: [2, 2, 0, 0] }),
      ...branch(below, width - INDENT - 4, depth + 1),
    ],
  ]);
  const layout = {
    hLineWidth: () => 0,
    vLineWidth: (index: number) => (index === 0 ? 0.8 : 0),
    ...{ paddingLeft: () => 0, paddingRight: () => 0, paddingTop: () => 0, paddingBottom: () => 0 },
  };
  return [
    unitBox,
    { table: { widths: [INDENT, width - INDENT - 4], body }, layout, marginLeft: 3 },
  ];
}

const leftOf = (count: number): number => (WIDTH - count * (COLUMN + GAP) + GAP) / 2;

function row(units: readonly Unit[]): Content {
  return {
    columns: units.map((unit) => ({ width: COLUMN, stack: branch(unit, COLUMN) })),
    columnGap: GAP,
    marginLeft: leftOf(units.length),
  };
}

/** The line that joins a row of boxes, above or below them. */
function rail(count: number, side: 'above' | 'below'): Content {
  const centres = Array.from(
    { length: count },
    (_, index) => leftOf(count) + index * (COLUMN + GAP) + COLUMN / 2,
  );
  const [level, from, to] = side === 'above' ? [6, 6, 13] : [7, 0, 7];
  return lines(
    [centres[0] ?? 0, level, centres.at(-1) ?? 0, level],
    side === 'above' ? [WIDTH / 2, 0, WIDTH / 2, level] : [WIDTH / 2, level, WIDTH / 2, 12],
    ...centres.map((x): Segment => [x, from, x, to]),
  );
}

const VACANT: Unit = {
  ...{ id: '', name: '', detail: '', uplink: '', bedGroup: '', subordinates: [] },
  ...{ leader: '', callSign: '', radioGroup: '', phone: '', shortDial: '' },
};

export const REACH_COLUMNS: readonly Column[] = [
  { title: 'Stelle' },
  { title: 'Leitung, Rufname' },
  { title: 'Gruppe', width: 86 },
  { title: 'Geführt auf', width: 50 },
  { title: 'Telefon, Kurzwahl', width: 76 },
];

/** Every place with how it is reached, those below another indented. */
export function reachRows(state: IncidentState): Row[] {
  const { head, subordinates } = commandStructure(state);
  const rowsOf = (unit: Unit, depth: number): Row[] => [
    [
      text(unit.name, { marginLeft: 8 * depth }),
      joined([unit.leader, unit.callSign]),
      joined([unit.radioGroup, unit.bedGroup && `Betten: ${unit.bedGroup}`]),
      unit.uplink,
      joined([unit.phone, unit.shortDial]),
    ],
    ...unit.subordinates.flatMap((below) => rowsOf(below, depth + 1)),
  ];
  return [...head, ...subordinates].flatMap((unit) => rowsOf(unit, 0));
}

/** Form 7: a chart, or a list where that would not fit on a page. Without sections it has empty boxes. */
export function communicationsForm({ state }: Sheet): Body {
  const { head, subordinates, warnings } = commandStructure(state);
  const units =
    subordinates.length > 0
      ? subordinates
      : Array.from({ length: PER_ROW }, () => ({ ...VACANT, subordinates: [VACANT, VACANT] }));
  const rows = tiersOf({ head, subordinates: units, warnings }, PER_ROW).map(
    ({ label, units: columnUnits }, index) => ({
      stack: [
        text(label, { alignment: 'center', bold: true, fontSize: 8, marginTop: index > 0 ? 6 : 0 }),
        rail(columnUnits.length, 'above'),
        row(columnUnits),
      ],
    }),
  );
  const groups = [...Map.groupBy(groupsWithUsers(state), ({ use }) => use)].map(
    ([use, groupsOfUse]) => `${use}: ${joined(groupsOfUse.map(({ name }) => name))}`,
  );
  const foot = (): Content[] => [
    ...warnings.map((warning) => text(warning, { bold: true, marginTop: 8 })),
    { ...note(joined(groups, ' · ')), margin: [0, 10, 0, 0] },
  ];
  const asList = (): Body => ({
    orientation: 'portrait',
    content: [table(REACH_COLUMNS, reachRows(state)), foot()],
  });
  return {
    orientation: 'landscape',
    empty: activeSections(state).length + state.reachChanges.size === 0,
    content: [row(head), rail(head.length, 'below'), ...rows, foot()],
    fitting: { pages: 1, otherwise: [asList] },
  };
}
