import { parseISO } from 'date-fns/parseISO';
import { z } from 'zod';
import { count, name, optionalName, optionalText, text } from '../../base/fields';
import { placeSchema } from '../../base/place/place';
import { placeIfAny } from '../../base/place/read-place';
import { parseOrRefuse, Refusal } from '../../base/refusal';
import { SECTION_KINDS } from '../../base/section-kinds';
import { parseJson } from '../../base/text/json';
import { addsSchema } from '../../base/triage/adds';
import {
  bedCategorySchema,
  bedsShape,
  CATEGORIES,
  countsShape,
  transportCategorySchema,
} from '../../base/triage/categories';
import { pointSchema } from '../../coordination/map/geometry';
import { itemSchema } from '../../coordination/map/item';
import { windSchema } from '../../coordination/map/wind';
import { issiSchema } from '../../coordination/radio/issi';
import { fmsSchema } from '../../coordination/radio/radio';
import { DEFAULT_PLAN, roleSchema } from '../../plans/plan';
import { identitySchema } from '../../record/identity';
import { FORMALITIES } from '../../scene/deaths/formality';
import { DOUBT_KINDS, isAnswerName, SPOKEN_ANSWERS } from '../../scene/doubts/doubt';
import { profileSchema, siteSchema, usualSchema } from '../../scene/hospitals/hospital';
import { needsSchema, specialPlacesSchema } from '../../scene/hospitals/special-places';
import { OUTCOMES } from '../../scene/inquiries/inquiry';
import { entrySchema } from '../../scene/logbook/entry';
import { MILESTONES } from '../../scene/logbook/milestones';
import { cardSchema } from '../../scene/patients/card';
import { detailsSchema, RELEASES } from '../../scene/patients/record';
import { vehicleCountsSchema } from '../../scene/situation/reports';
import { staffSchema } from '../../scene/staffing/staff';
import { REPORTED_STATUSES } from '../../scene/vehicles/vehicle';
import { PLAN_STEPS } from './plan-steps';
import { step } from './step';

function unknownStep(input: unknown): string {
  const verb = z.object({ do: z.string() }).safeParse(input).data?.do;
  return verb === undefined
    ? 'Ein Schritt ist ein Objekt mit „do“.'
    : `Den Schritt „${verb}“ gibt es nicht.`;
}

/** As the crew would type it, or as degrees. */
const placeField = z.preprocess(
  (given) => (typeof given === 'string' ? (placeIfAny(given) ?? given) : given),
  z.strictObject(placeSchema.shape, 'Erwartet werden Koordinaten wie „32U NE 7378 7506“.'),
);

const strength = z.union(
  [count, optionalName],
  'Erwartet wird eine Zahl oder ein Text wie "0/1/8/9".',
);

const triageShape = {
  card: cardSchema,
  category: z.enum(CATEGORIES),
  priority: z.boolean().default(false),
  physician: z.boolean().default(true),
  contaminated: z.boolean().optional(),
};

/** Unknown fields are refused: a mistyped `"rot": 2` must not pass as no patients. */
export const stepSchema = z.discriminatedUnion(
  'do',
  [
    step('log', {
      from: optionalName.default(''),
      to: optionalName.default(''),
      text,
      kind: entrySchema.shape.kind,
      channel: entrySchema.shape.channel,
      urgency: entrySchema.shape.urgency,
      passTo: entrySchema.shape.passTo,
    }),
    step('alarm', {
      keyword: name.optional(),
      location: name.optional(),
      dispatchNumber: name.optional(),
      vehicles: z.array(name).default([]),
      message: optionalText.optional(),
    }),
    step('level', { level: name, role: roleSchema.optional(), request: z.boolean().optional() }),
    ...PLAN_STEPS,
    step('milestone', { milestone: z.enum(MILESTONES), section: name.optional() }),
    step('section', {
      name,
      kind: z.enum(SECTION_KINDS),
      leader: optionalName.optional(),
      radioGroup: optionalName.optional(),
      parent: name.optional(),
    }),
    step('count', {
      section: name,
      ...countsShape,
      special: specialPlacesSchema.optional(),
      adds: addsSchema.optional(),
    }),
    step('estimate', { ...countsShape, adds: addsSchema.optional() }),
    step('vehicles', { section: name.optional(), ...vehicleCountsSchema.shape }),
    step('hospital', {
      name,
      red: count.optional(),
      yellow: count.optional(),
      green: count.optional(),
      ...profileSchema.partial().shape,
      adds: addsSchema.optional(),
      full: z.boolean().optional(),
      minutes: z.number().optional(),
      special: specialPlacesSchema.optional(),
    }),
    step('locate', { place: placeField, hospital: name.optional() }),
    step('usual', {
      name,
      ...usualSchema.shape,
      ...profileSchema.partial().shape,
      ...siteSchema.shape,
      place: placeField.optional(),
    }),
    step('confirm', { hospital: name }),
    step('lapse', { hospital: name, categories: z.array(bedCategorySchema).min(1).max(3) }),
    step('map', { origin: placeField }),
    step('allot', {
      hospital: name,
      section: name,
      category: bedCategorySchema,
      count,
      special: specialPlacesSchema.optional(),
      serves: transportCategorySchema.optional(),
      reason: optionalText.optional(),
    }),
    step('tally', { team: name, section: name, ...bedsShape, dead: countsShape.dead }),
    step('staff', { section: name, ...staffSchema.shape }),
    step('strength', { section: name.optional(), callSign: name.optional(), strength }),
    step('vehicle', {
      callSign: name,
      type: name.optional(),
      crew: strength.optional(),
      another: z.boolean().optional(),
      status: z.enum(REPORTED_STATUSES).default('waiting'),
      section: name.optional(),
      bay: count.optional(),
      task: optionalText.optional(),
    }),
    step('patient', { ...triageShape, section: name, ...detailsSchema.shape }),
    step('triage', triageShape),
    step('retriage', { section: name }),
    step('retriage-interval', { minutes: count }),
    step('lead-pilot', { section: name, callSign: name }),
    step('identify', { card: cardSchema, ...identitySchema.shape }),
    step('inquiry', {
      ...identitySchema.shape,
      name,
      inquirer: optionalName.optional(),
      contact: optionalName.optional(),
    }),
    step('inquiry-result', { name, outcome: z.enum(OUTCOMES), card: cardSchema.optional() }),
    step('death', {
      formality: z.enum(FORMALITIES),
      card: cardSchema.optional(),
      count: count.optional(),
      by: optionalName.optional(),
      policeConsulted: z.boolean().optional(),
    }),
    step('release', { card: cardSchema, how: z.enum(RELEASES), to: optionalName.optional() }),
    step('place', { section: name, ...pointSchema.shape }),
    step('draw', { item: itemSchema }),
    step('status', { from: name, fms: fmsSchema }),
    step('answer-call', { from: name }),
    step('no-departure', { callSign: name }),
    step('name-radio', { issi: issiSchema, name }),
    step('wind', windSchema.shape),
    step('move', { card: cardSchema, section: name }),
    step('transfer', {
      section: name,
      to: name.optional(),
      category: z.enum(CATEGORIES),
      priority: z.boolean().default(false),
      count: count.default(1),
    }),
    step('reserve', {
      card: cardSchema,
      hospital: name,
      bed: bedCategorySchema.optional(),
      reason: optionalText.optional(),
    }),
    step('answer', {
      answer: z.enum(Object.keys(SPOKEN_ANSWERS).filter(isAnswerName)),
      doubt: z.enum(DOUBT_KINDS).optional(),
      section: name.optional(),
      other: name.optional(),
      card: cardSchema.optional(),
      category: transportCategorySchema.optional(),
      hospital: name.optional(),
      count: count.optional(),
    }),
    step('depart', {
      hospital: name,
      card: cardSchema.optional(),
      section: name.optional(),
      category: transportCategorySchema.optional(),
      bed: bedCategorySchema.optional(),
      needs: needsSchema.optional(),
      priority: z.boolean().optional(),
      vehicle: optionalName.optional(),
      reason: optionalText.optional(),
    }),
  ],
  { error: ({ input }) => unknownStep(input) },
);
export type Step = z.output<typeof stepSchema>;

const ISO_WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:?\d\d)$/;
const EXPECTED_START = 'Erwartet wird eine Zeit wie 2026-03-14T14:02:00+01:00.';

const headSchema = z.object({
  format: z.literal('elw-exercise/1'),
  title: name,
  location: optionalName.default(''),
  plan: name.default(DEFAULT_PLAN),
  hazmatPlan: name.optional(),
  start: z
    .string()
    .regex(ISO_WITH_OFFSET, EXPECTED_START)
    .transform((start) => parseISO(start).getTime())
    .refine((start) => start > Date.UTC(1971, 0) && start < Date.UTC(2999, 0), EXPECTED_START),
  steps: z.array(z.unknown()),
});

export interface Exercise extends Omit<z.output<typeof headSchema>, 'steps'> {
  readonly steps: readonly Step[];
}

/** Runs `action` for a step, and names the step, counted from 1, in any refusal. */
export function inStep<Result>(index: number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`Schritt ${index + 1}: ${error.message}`);
  }
}

export function readExercise(source: string): Exercise {
  const head = parseOrRefuse(headSchema, parseJson(source), { naming: true });
  const steps = head.steps.map((raw, index) =>
    inStep(index, () => parseOrRefuse(stepSchema, raw, { naming: true })),
  );
  return { ...head, steps };
}
