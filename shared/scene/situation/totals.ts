import { z } from 'zod';
import { joined } from '../../base/text/phrases';
import {
  COUNT_KEYS,
  COUNT_LABELS,
  noCounts,
  sumCounts,
  type Counts,
} from '../../base/triage/categories';

const figure = z.int().min(0);
const transportedSchema = z.object({ red: figure, yellow: figure, green: figure, blue: figure });
const everyoneSchema = transportedSchema.extend({ dead: figure, white: figure, priority: figure });

export const totalsSchema = z.object({
  onScene: everyoneSchema,
  transported: transportedSchema,
  /** Discharged on scene, sent on, or handed over. */
  released: everyoneSchema,
  /** The patients who died in care. They are among the dead too. */
  died: figure,
  /** How many of the patients are only estimated. */
  estimated: figure,
  patients: figure,
});
export type Totals = Readonly<z.infer<typeof totalsSchema>>;

/** What stands beside every total of patients: `davon 12 geschätzt, 1 verstorben`, or nothing. */
export function describeParts({ estimated, died }: Totals): string {
  const parts = joined([
    estimated > 0 && `${estimated} geschätzt`,
    died > 0 && `${died} verstorben`,
  ]);
  return parts && `davon ${parts}`;
}

/** `23 (davon 12 geschätzt)`, or with a `unit`, `23 Patienten (davon 12 geschätzt)`. */
export function describeTotal(totals: Totals, unit?: 'Patienten'): string {
  const parts = describeParts(totals);
  const word = unit && totals.patients === 1 ? 'Patient' : unit;
  return joined([String(totals.patients), word, parts && `(${parts})`], ' ');
}

/** Everyone so far, wherever they are now. TP counts those still on scene. */
export function overallCounts({ onScene, transported, released }: Totals): Counts {
  return sumCounts([onScene, released, { ...noCounts(), ...transported }]);
}

function figuresOf(totals: Totals): Map<string, number> {
  const each = (label: string, counts: Partial<Counts>): [string, number][] =>
    COUNT_KEYS.map((key) => [`${label}: ${COUNT_LABELS[key]}`, counts[key] ?? 0]);
  return new Map([
    ['Patienten', totals.patients],
    ['Davon geschätzt', totals.estimated],
    ['Davon in der Versorgung verstorben', totals.died],
    ...each('Vor Ort', totals.onScene),
    ...each('Abtransportiert', totals.transported),
    ...each('Entlassen, übergeben', totals.released),
  ]);
}

export function changedTotals(
  earlier: Totals,
  later: Totals,
): { label: string; then: number; now: number }[] {
  const before = figuresOf(earlier);
  return [...figuresOf(later)]
    .map(([label, now]) => ({ label, then: before.get(label) ?? 0, now }))
    .filter(({ then, now }) => then !== now);
}
