import { counted, joined } from '../../base/text/phrases';
import { sum } from '../../base/triage/categories';
import { latest } from '../../record/facts';
import { view } from '../../record/view';
import { activeSections, type Section } from '../sections/section';
import { fleet, isOnSite, type Vehicle } from '../vehicles/fleet';
import {
  describeStrength,
  headcount,
  STRENGTH_LABELS,
  type Strength,
  type StrengthParts,
} from '../vehicles/strength';
import { strengthOf, type Status } from '../vehicles/vehicle';

/** Several Stärken, added up column by column. */
export interface Headcount extends StrengthParts {
  /** Those of whom only a total was stated. */
  readonly unranked: number;
  readonly total: number;
  /** Vehicles whose crew is not known, and so is in no column. */
  readonly unknownCrews: number;
}

export const HEADCOUNT_KEYS = ['leaders', 'subleaders', 'helpers', 'unranked', 'total'] as const;
export const HEADCOUNT_LABELS = {
  ...STRENGTH_LABELS,
  unranked: 'Ohne Gliederung',
  total: 'Gesamt',
} as const;

export interface StrengthRow {
  readonly name: string;
  readonly section?: Section;
  readonly headcount: Headcount;
  /** The section's own report. Without one, the row is the crews of its vehicles. */
  readonly reported?: { readonly at: number; readonly strength: Strength };
  readonly vehicles: number;
}

export interface Strengths {
  /** Each section for itself, without its subsections, and then the vehicles in none. */
  readonly rows: readonly StrengthRow[];
  /** The sum of `rows`. */
  readonly onScene: Headcount;
  /** Those on a transport or on their way. They are not in the sum. */
  readonly away: readonly StrengthRow[];
}

function addedUp(strengths: readonly (Strength | null)[]): Headcount {
  const known = strengths.filter((strength) => strength !== null);
  return {
    leaders: sum(known, ({ parts }) => parts?.leaders ?? 0),
    subleaders: sum(known, ({ parts }) => parts?.subleaders ?? 0),
    helpers: sum(known, ({ parts }) => parts?.helpers ?? 0),
    unranked: sum(known, ({ total, parts }) => (parts ? 0 : total)),
    total: sum(known, ({ total }) => total),
    unknownCrews: strengths.length - known.length,
  };
}

const crewsRow = (name: string, vehicles: readonly Vehicle[]): StrengthRow => ({
  name,
  headcount: addedUp(vehicles.map(strengthOf)),
  vehicles: vehicles.length,
});

const AWAY: readonly (readonly [string, readonly Status[]])[] = [
  ['Auf Transport', ['transporting', 'at-hospital']],
  ['Alarmiert / Anfahrt', ['alerted', 'en-route', 'free']],
];

/** A section's report includes the crews that are there, so the two are never added. */
export const strengths = view((state): Strengths => {
  const sections = new Map(activeSections(state).map((section) => [section.id, section]));
  const vehiclesIn = Map.groupBy(
    fleet(state).filter(({ now }) => isOnSite(now)),
    ({ now }) => sections.get(now.sectionId ?? ''),
  );
  const isManned = ({ vehicles }: StrengthRow): boolean => vehicles > 0;
  const rows = [
    ...[...sections.values()].map((section): StrengthRow => {
      const row = { ...crewsRow(section.name, vehiclesIn.get(section) ?? []), section };
      const report = latest(state, state.strengthReports.get(section.id) ?? []);
      if (!report?.strength) return row;
      const { at, strength } = report;
      return { ...row, headcount: addedUp([strength]), reported: { at, strength } };
    }),
    ...[crewsRow('Ohne Abschnitt', vehiclesIn.get(undefined) ?? [])].filter(isManned),
  ];
  const column = (key: keyof Headcount): number => sum(rows, (row) => row.headcount[key]);
  return {
    rows,
    onScene: {
      leaders: column('leaders'),
      subleaders: column('subleaders'),
      helpers: column('helpers'),
      unranked: column('unranked'),
      total: column('total'),
      unknownCrews: column('unknownCrews'),
    },
    away: AWAY.map(([name, statuses]) =>
      crewsRow(
        name,
        fleet(state).filter(({ now }) => statuses.includes(now.status)),
      ),
    ).filter(isManned),
  };
});

export const isStated = ({ reported, vehicles }: StrengthRow): boolean =>
  reported !== undefined || vehicles > 0;

export function describeUnknownCrews({ unknownCrews }: Headcount): string {
  return unknownCrews > 0 ? `${counted(unknownCrews, 'Fahrzeug', 'Fahrzeuge')} ohne Angabe` : '';
}

/** Where a row's figures come from. */
export function describeSource({ reported, vehicles, headcount }: StrengthRow): string {
  if (reported) return 'gemeldet';
  if (vehicles === 0) return 'nicht gemeldet';
  const unknown = headcount.unknownCrews > 0 && `${headcount.unknownCrews} ohne Angabe`;
  return joined([counted(vehicles, 'Besatzung', 'Besatzungen'), unknown]);
}

/** `1/2/9/12`, or `16 (1/2/9/12 und 4 ohne Gliederung)`. Empty if nobody is counted. */
export function describeHeadcount(counts: Headcount): string {
  const { total, unranked } = counts;
  if (total === 0) return '';
  const ranked = describeStrength({ total: headcount(counts), parts: counts });
  const mixed =
    unranked === total ? String(total) : `${total} (${ranked} und ${unranked} ohne Gliederung)`;
  return joined([unranked === 0 ? ranked : mixed, describeUnknownCrews(counts)], ', dazu ');
}
