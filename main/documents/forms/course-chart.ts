import type { Content } from 'pdfmake/interfaces';
import { DAY, HOUR, MINUTE } from '../../../shared/base/time/durations';
import {
  COUNT_LABELS,
  patientsIn,
  sum,
  TRANSPORT_CATEGORIES,
} from '../../../shared/base/triage/categories';
import { TRIAGE_COLOURS } from '../../../shared/base/triage/colours';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { course, type CoursePoint } from '../../../shared/scene/situation/course';
import { element, escaped, svgDocument } from '../../maps/svg';
import { heading, note, PAGE_WIDTH } from '../blocks';

const PLOT = { left: 28, top: 8, width: 360, height: 130 };
const BOTTOM = PLOT.top + PLOT.height;
const RIGHT = PLOT.left + PLOT.width;
const DASHED = { fill: 'none', stroke: 'black', 'stroke-width': 1.4, 'stroke-dasharray': '4 2' };

interface Layer {
  readonly label: string;
  readonly fill: string;
  readonly valueAt: (point: CoursePoint) => number;
}

/** From the bottom up. Together they are all patients, and neighbours differ in grey too. */
const LAYERS: readonly Layer[] = [
  ...TRANSPORT_CATEGORIES.map((category) => ({
    label: `${COUNT_LABELS[category]} vor Ort`,
    fill: category === 'green' ? '#62b575' : TRIAGE_COLOURS[category].fill,
    valueAt: ({ onScene }: CoursePoint) => onScene[category],
  })),
  { label: 'verstorben', fill: TRIAGE_COLOURS.dead.fill, valueAt: ({ died }) => died },
  { label: 'entlassen', fill: '#ffffff', valueAt: ({ released }) => patientsIn(released) },
  {
    label: 'abtransportiert',
    fill: '#cfcfcf',
    valueAt: ({ transported }) => patientsIn(transported),
  },
];

const TIME_STEPS = [1, 2, 5, 10, 15, 30]
  .map((minutes) => minutes * MINUTE)
  .concat([1, 2, 6, 12].map((hours) => hours * HOUR));

/** 1, 2 or 5 times a power of ten, so that at most five steps reach `most`. */
function roundStep(most: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  return ([1, 2, 5].find((factor) => 5 * factor * power >= most) ?? 10) * power;
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, n) => (first + n) * step);
}

const label = (x: number, y: number, words: string | number, anchor = 'start'): string =>
  element('text', { x, y, 'font-size': 8, 'text-anchor': anchor }, escaped(String(words)));

/** In the order of the layers, each with its last figure. */
function legend(layers: readonly Layer[], last: CoursePoint, estimates: boolean): string {
  const x = RIGHT + 10;
  const rows = layers.toReversed().map(({ label: name, fill, valueAt }, row) => {
    const y = PLOT.top + 14 * row;
    const box = { x, y, width: 12, height: 9, fill, stroke: 'black', 'stroke-width': 0.4 };
    return element('rect', box) + label(x + 16, y + 7.5, `${name}: ${valueAt(last)}`);
  });
  const y = PLOT.top + 14 * layers.length + 8;
  const estimate =
    element('path', { d: `M${x} ${y}h12`, ...DASHED }) +
    label(x + 16, y + 3, `nur geschätzt: ${last.estimated}`);
  return rows.join('') + (estimates ? estimate : '');
}

/** The patients over time, stacked by where they were. Nothing if there never was one. */
export function courseChart(state: IncidentState): Content[] {
  const points = course(state);
  const [first] = points;
  const last = points.at(-1);
  const most = Math.max(0, ...points.map(({ patients }) => patients));
  if (!first || !last || most === 0) return [];
  // The last figure needs some width to be seen.
  const span = Math.max(10 * MINUTE, (last.at - first.at) * 1.06);
  const step = roundStep(most);
  const top = Math.ceil(most / step) * step;
  const xOf = (at: number): number => PLOT.left + (PLOT.width * (at - first.at)) / span;
  const yOf = (value: number): number => BOTTOM - (PLOT.height * value) / top;
  const stairs = (valueAt: Layer['valueAt']): string =>
    `M${PLOT.left} ${BOTTOM}` +
    points
      .map((point) => `H${xOf(point.at).toFixed(1)}V${yOf(valueAt(point)).toFixed(1)}`)
      .join('') +
    `H${RIGHT}`;
  const layers = LAYERS.filter(({ valueAt }) => points.some((point) => valueAt(point) > 0));
  // Each area reaches down to the axis, and the lower ones are painted over it.
  const areas = layers.map(({ fill }, index) => {
    const d = stairs((point) => sum(layers.slice(0, index + 1), ({ valueAt }) => valueAt(point)));
    return element('path', { d: `${d}V${BOTTOM}Z`, fill, stroke: 'black', 'stroke-width': 0.4 });
  });
  const estimates = points.some(({ estimated }) => estimated > 0);
  const timeStep =
    TIME_STEPS.find((candidate) => span / candidate <= 7) ?? roundStep(span / DAY) * DAY;
  const rule = (d: string): string =>
    element('path', { d, stroke: '#777777', 'stroke-width': 0.4 });
  const drawing = [
    ...multiples(step, 0, top).map(
      (value) =>
        rule(`M${PLOT.left - 3} ${yOf(value)}H${RIGHT}`) +
        label(PLOT.left - 5, yOf(value) + 3, value, 'end'),
    ),
    ...multiples(timeStep, first.at, first.at + span).map(
      (at) =>
        rule(`M${xOf(at)} ${BOTTOM}v3`) +
        label(xOf(at), BOTTOM + 12, incidentTime(state, at), 'middle'),
    ),
    ...areas.toReversed(),
    estimates ? element('path', { d: stairs(({ estimated }) => estimated), ...DASHED }) : '',
    legend(layers, last, estimates),
  ];
  return [
    {
      unbreakable: true,
      stack: [
        heading('Patienten im Verlauf'),
        { svg: svgDocument(PAGE_WIDTH.portrait, BOTTOM + 15, drawing.join('')) },
        note(
          `Die Flächen liegen übereinander; ihre Oberkante ist die Zahl aller Patienten, die zur jeweiligen Uhrzeit bekannt waren. Rechts steht der letzte Stand, von ${incidentTime(state, last.at)}.`,
        ),
      ],
    },
  ];
}
