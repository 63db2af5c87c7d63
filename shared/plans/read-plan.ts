import { z } from 'zod';
import { GERMAN_MESSAGES, Refusal } from '../base/refusal';
import { nameKey } from '../base/text/names';
import { joined, quoted } from '../base/text/phrases';
import { describeRange, MEASURE_LABELS, MEASURES, type Measure } from './measures';
import { PLACEHOLDER, planSchema, type Level, type Plan, type Step, type Threshold } from './plan';

const titled = z.object({ name: z.string(), title: z.string(), measure: z.string() }).partial();

/** Such as `levels „R15“ › forces › RTW`. An item without a name is counted from 1. */
function placeOf(raw: unknown, path: readonly PropertyKey[]): string {
  let node = raw;
  let place = '';
  for (const step of path) {
    node = typeof node === 'object' && node !== null ? Reflect.get(node, step) : undefined;
    if (typeof step === 'number') {
      const { name, title, measure } = titled.safeParse(node).data ?? {};
      const label = name ?? title ?? measure;
      place += label ? ` ${quoted(label)}` : ` Nr. ${step + 1}`;
    } else {
      place = joined([place, String(step)], ' › ');
    }
  }
  return place || 'Plan';
}

function requireDistinct(place: string, names: readonly string[]): void {
  const twice = [...Map.groupBy(names, nameKey).values()].find((same) => same.length > 1);
  if (twice) throw new Refusal(`${place}: ${quoted(twice[0] ?? '')} kommt doppelt vor.`);
}

interface Band extends Threshold {
  readonly level: Level;
}

const bandsOf = (plan: Plan, measure: Measure): Band[] =>
  plan.levels.flatMap((level) =>
    level.thresholds
      .filter((threshold) => threshold.measure === measure)
      .map((threshold) => ({ ...threshold, level })),
  );

const placeOfBand = ({ level, measure }: Band): string =>
  `Stufe ${quoted(level.name)}, ${MEASURE_LABELS[measure]}`;

function requireNoGap(lower: Band, upper: Band): void {
  if (lower.to === undefined || upper.from <= lower.to + 1) return;
  const gap = describeRange({ from: lower.to + 1, to: upper.from - 1 });
  throw new Refusal(
    `${placeOfBand(upper)}: Lücke nach Stufe ${quoted(lower.level.name)}, für ${gap} gilt keine Stufe.`,
  );
}

function checkBands(bands: readonly Band[]): void {
  bands.forEach((band, index) => {
    if (band.to !== undefined && band.to < band.from) {
      throw new Refusal(`${placeOfBand(band)}: „bis“ ${band.to} liegt unter „von“ ${band.from}.`);
    }
    const lower = bands[index - 1];
    if (!lower) return;
    if (band.from <= (lower.to ?? Infinity)) {
      throw new Refusal(
        `${placeOfBand(band)}: ${describeRange(band)} überschneidet sich mit Stufe ${quoted(lower.level.name)} (${describeRange(lower)}).`,
      );
    }
    requireNoGap(lower, band);
  });
}

function checkThresholds(plan: Plan): void {
  for (const measure of MEASURES) checkBands(bandsOf(plan, measure));
  // Where the count of all injured takes over from that of the seriously injured.
  const lower = bandsOf(plan, 'seriouslyInjured').at(-1);
  const upper = bandsOf(plan, 'patients')[0];
  if (lower && upper) requireNoGap(lower, upper);
}

function checkSteps(place: string, steps: readonly Step[], forces?: Level['forces']): void {
  requireDistinct(
    place,
    steps.map(({ number, text }) => joined([number, text], ' ')),
  );
  for (const { text } of steps) {
    for (const [placeholder, unit = ''] of text.matchAll(PLACEHOLDER)) {
      if (forces && !Object.hasOwn(forces, unit)) {
        throw new Refusal(`${place}: ${placeholder} steht nicht unter den Kräften dieser Liste.`);
      }
    }
  }
}

function checkLists({ levels, checklists, cards, layouts }: Plan): void {
  const titles = (parts: readonly { title: string }[]): string[] => parts.map(({ title }) => title);
  requireDistinct(
    'Stufen',
    levels.map(({ name }) => name),
  );
  requireDistinct('Checklisten', titles(checklists));
  requireDistinct('Merkkarten', titles(cards));
  requireDistinct('Vorlagen', titles(layouts));
  for (const { name, steps, forces, thresholds } of levels) {
    const place = `Stufe ${quoted(name)}`;
    checkSteps(place, steps, forces);
    for (const threshold of thresholds) {
      checkSteps(
        `${place}, ${MEASURE_LABELS[threshold.measure]}`,
        threshold.steps,
        threshold.forces,
      );
    }
  }
  for (const { title, steps } of checklists) checkSteps(`Checkliste ${quoted(title)}`, steps);
  for (const { title, columns, rows } of cards) {
    const long = rows.findIndex((row) => row.length > columns.length);
    if (long >= 0) {
      throw new Refusal(
        `Merkkarte ${quoted(title)}: Zeile ${long + 1} hat mehr Felder als Spalten.`,
      );
    }
  }
}

function checkLayouts({ layouts }: Plan): void {
  for (const { title, sections } of layouts) {
    const place = `Vorlage ${quoted(title)}`;
    requireDistinct(
      place,
      sections.map(({ name }) => name),
    );
    sections.forEach(({ name, parent }, index) => {
      const tops = sections.slice(0, index).filter((other) => other.parent === undefined);
      if (parent !== undefined && !tops.some((top) => top.name === parent)) {
        throw new Refusal(
          `${place}, ${quoted(name)}: Davor fehlt der Abschnitt ${quoted(parent)}.`,
        );
      }
    });
  }
}

/** A plan from outside. A refusal names the place of the first fault. */
export function readPlan(raw: unknown): Plan {
  if (!z.object({ format: planSchema.shape.format }).safeParse(raw).success) {
    throw new Refusal('Das ist keine Plandatei: „format“ muss „elw-plan/1“ sein.');
  }
  const result = planSchema.safeParse(raw, { error: GERMAN_MESSAGES });
  if (!result.success) {
    const { issues } = result.error;
    // A mistyped field is reported as both unknown and missing. "Unknown" is the more helpful.
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    throw new Refusal(`${placeOf(raw, issue?.path ?? [])}: ${issue?.message ?? ''}`);
  }
  checkLists(result.data);
  checkThresholds(result.data);
  checkLayouts(result.data);
  return result.data;
}
