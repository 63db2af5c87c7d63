import { z } from 'zod';
import { count, name, optionalName, optionalText, positiveCount, text } from '../base/fields';
import { POSITIONS } from '../base/positions';
import { SECTION_KINDS } from '../base/section-kinds';
import { joined } from '../base/text/phrases';
import { MEASURES } from './measures';
import { weightsSchema } from './weights';

export const DEFAULT_PLAN = 'rkish';

/** An incident has one medical plan, and may have a hazmat plan beside it. */
export const roleSchema = z.enum(['medical', 'hazmat']);
export type Role = z.infer<typeof roleSchema>;

/** What the record can show by itself. */
export const EVIDENCE = [
  'command-taken',
  'leaders-named',
  'level-declared',
  'situation-reported',
  'sections-formed',
  'treatment-area',
  'care-area',
  'vehicle-area',
  'loading-zone',
  'section-leader',
  'radio-group',
  'counted',
  'vehicles-counted',
  'staff-reported',
  'care-secured',
  'capacity-known',
  'beds-assigned',
  'direct-access',
  'transports-started',
  'scene-handed-over',
  'safe-staging',
  'lebe-zones',
  'handover-point',
  'substance-known',
  'cbrn-zones',
  'decontamination',
  'hospitals-warned',
  'public-warned',
  'all-clear',
] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** Where a checklist is shown. `level` is beside the lists of the plan's levels. */
export const CHECKLIST_PLACES = [...POSITIONS, ...SECTION_KINDS, 'lebe', 'cbrn', 'level'] as const;
export type ChecklistPlace = (typeof CHECKLIST_PLACES)[number];

const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).max(500).default([]);

export const forcesSchema = z.record(name, count);

const stepSchema = z.strictObject({
  number: optionalName.optional(),
  /** May hold `{RTW}` for a number of the list's forces, or `{Führung}` for a radio group. */
  text,
  who: optionalName.optional(),
  onOrder: z.boolean().optional(),
  /** Starts a new group of steps. */
  heading: optionalName.optional(),
  evidence: z.enum(EVIDENCE).optional(),
  /** What to look up in the alerting directory. */
  contact: optionalName.optional(),
});
export type Step = z.infer<typeof stepSchema>;

const thresholdSchema = z.strictObject({
  measure: z.enum(MEASURES),
  from: positiveCount,
  to: count.optional(),
  /** With forces or steps, the threshold is its service's list at this level. */
  title: optionalName.optional(),
  forces: forcesSchema.default({}),
  steps: listOf(stepSchema),
});
export type Threshold = z.infer<typeof thresholdSchema>;

const levelSchema = z.strictObject({
  name,
  description: optionalText.default(''),
  /** A condition that only a person can judge. Such a level is suggested, but raises no reminder. */
  proviso: optionalText.default(''),
  thresholds: listOf(thresholdSchema),
  /** Each calls for at least this level, whatever the figures. */
  situations: listOf(text),
  forces: forcesSchema.default({}),
  optional: listOf(text),
  informed: listOf(text),
  steps: listOf(stepSchema),
});
export type Level = z.infer<typeof levelSchema>;

const checklistSchema = z.strictObject({
  title: name,
  for: z.array(z.enum(CHECKLIST_PLACES)).min(1),
  note: optionalText.default(''),
  steps: listOf(stepSchema),
});
export type Checklist = z.infer<typeof checklistSchema>;

const cardSchema = z.strictObject({
  title: name,
  text: optionalText.default(''),
  columns: listOf(name),
  rows: listOf(z.array(optionalText)),
});
export type Card = z.infer<typeof cardSchema>;

const layoutSchema = z.strictObject({
  title: name,
  sections: listOf(
    z.strictObject({
      name,
      kind: z.enum(SECTION_KINDS),
      parent: name.optional(),
      /** The use of one of the plan's radio groups. */
      radio: name.optional(),
    }),
  ),
});

const aidSchema = z.strictObject({
  name,
  forces: forcesSchema,
  optional: listOf(text),
  informed: listOf(text),
  /** How many of them the plan's region holds. */
  available: count.optional(),
});

const protectionSchema = z.strictObject({
  /** In multiples of the workplace limit (AGW). */
  warnFrom: z.number().positive(),
  evacuateFrom: z.number().positive(),
  causes: listOf(text),
  substances: listOf(text),
  effects: listOf(text),
  advice: listOf(text),
  /** Pairs of choices that must not stand in one warning. */
  contradictions: listOf(z.tuple([text, text])),
});
export type Protection = z.infer<typeof protectionSchema>;

/** What a plan takes from the standard set where it has none of its own. */
export const standardPartsSchema = z.strictObject({
  checklists: listOf(checklistSchema),
  layouts: listOf(layoutSchema),
  cards: listOf(cardSchema),
});
export type StandardParts = z.infer<typeof standardPartsSchema>;

/** An incident keeps its own copy, so every later version has to go on reading this shape. */
export const planSchema = z.strictObject({
  format: z.literal('elw-plan/1'),
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,59}$/, 'Bitte nur a bis z, Ziffern und Bindestrich.'),
  title: name,
  source: text,
  date: name,
  role: roleSchema.default('medical'),
  notes: listOf(text),
  /** Adds the standard checklists, layouts and cards whose titles the plan does not have. */
  standard: z.boolean().default(false),
  /** A level's steps come on top of those of the levels below. */
  cumulative: z.boolean().default(false),
  /** In ascending order. */
  levels: z.array(levelSchema).min(1).max(100),
  /** Forces that are due at any level once one of the figures is reached. */
  minimums: listOf(
    z.strictObject({ from: z.partialRecord(z.enum(MEASURES), count), forces: forcesSchema }),
  ),
  /** Alarm keywords. In a form such as `R{RTW}{NEF}`, each unit stands for one digit. */
  keywords: listOf(
    z.strictObject({
      form: name,
      forces: forcesSchema.default({}),
      note: optionalText.default(''),
    }),
  ),
  mutualAid: listOf(aidSchema),
  radioGroups: listOf(z.strictObject({ name, use: name })),
  /** The vehicle type for the middle pair of a call sign such as `40-83-04`. */
  callSignTypes: z.record(z.string(), name).default({}),
  /** Units that are alerted as one and unfold into these vehicles. */
  modules: listOf(z.strictObject({ name, vehicles: z.record(name, count.max(50)) })),
  /** The numbers of seriously injured and dead from which forensic medicine may be needed. */
  forensics: z.strictObject({ seriouslyInjured: count, dead: count }).optional(),
  protection: protectionSchema.optional(),
  proposal: weightsSchema.optional(),
  ...standardPartsSchema.shape,
});
export type Plan = z.infer<typeof planSchema>;

/** Stands in until an incident's first event is read. */
export const NO_PLAN: Plan = planSchema.parse({
  format: 'elw-plan/1',
  id: 'none',
  title: 'Kein Plan',
  source: 'keine',
  date: 'ohne',
  levels: [{ name: 'keine' }],
});

/** Such as `{Westen: Abschnittsleitung, Unterabschnittsleitung}`: a card, and functions on it. */
const CARD_REFERENCE = / \{([^{}:]+): ([^{}]+)\}/g;

/**
 * Regions mark the same function differently, so a standard step takes a colour from the plan's own
 * card, whose rows hold a colour and who has it. It names none where the card is silent.
 */
function withColours(text: string, cards: readonly Card[]): string {
  return text.replace(CARD_REFERENCE, (_reference, title: string, wanted: string) => {
    const rows = cards.find((card) => card.title === title)?.rows ?? [];
    const functions = wanted.split(', ');
    const colours = functions.map((who) => {
      const colour = rows.find(([, wearers = '']) => wearers.split(/[,;] */).includes(who))?.[0];
      return colour && joined([functions.length > 1 && who, colour.toLowerCase()], ' ');
    });
    return joined(colours) && ` (${joined(colours)})`;
  });
}

export function withStandardParts(plan: Plan, standard: StandardParts): Plan {
  if (!plan.standard) return plan;
  const stem = (title: string): string => title.replace(/ \(.*\)$/, '');
  const added = <Part extends { title: string }>(ownParts: Part[], others: Part[]): Part[] => [
    ...ownParts,
    ...others.filter(({ title }) => !ownParts.some((part) => stem(part.title) === title)),
  ];
  const checklists = standard.checklists.map((list) => ({
    ...list,
    steps: list.steps.map((step) => ({ ...step, text: withColours(step.text, plan.cards) })),
  }));
  return {
    ...plan,
    standard: false,
    checklists: added(plan.checklists, checklists),
    layouts: added(plan.layouts, standard.layouts),
    cards: added(plan.cards, standard.cards),
  };
}

export const PLACEHOLDER = /\{([^{}]+)\}/g;

export function radioGroupFor(plan: Plan, use: string | undefined): string {
  return plan.radioGroups.find((group) => group.use === use)?.name ?? '';
}
