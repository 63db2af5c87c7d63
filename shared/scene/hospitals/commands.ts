import { z } from 'zod';
import { id, positiveCount } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { counted, quoted } from '../../base/text/phrases';
import { addsSchema, isPartial } from '../../base/triage/adds';
import {
  BED_CATEGORIES,
  bedCategorySchema,
  bedsFor,
  COUNT_LABELS,
  sum,
  transportCategorySchema,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand, warnIf } from '../../record/define-command';
import { arrangements } from '../arrangements/arrangements';
import { requireSection } from '../sections/section';
import { figureOf } from '../situation/figures';
import { greenNearbyWarning } from '../transports/doctrine';
import { allotmentEvent } from './allotment-event';
import { bedWarnings, childrenOnlyWarning } from './bed-warnings';
import { bedsOf } from './beds';
import {
  capacityReported,
  fullReported,
  hospitalAdded,
  hospitalAddedWithProfile,
  hospitalChanged,
  hospitalProfileChanged,
  partialCapacityReported,
} from './events';
import {
  basicDetailsSchema,
  hospitalDataSchema,
  hospitalKey,
  labelWithCity,
  PROFILE_KEYS,
  profileSchema,
  requireHospital,
  type HospitalDetails,
} from './hospital';
import { describeSpecialPlaces, specialPlacesSchema } from './special-places';

function refuseTwin(
  state: IncidentState,
  details: Pick<HospitalDetails, 'name' | 'city'>,
  ownId?: string,
): void {
  const twin = [...state.hospitals.values()].find(
    (other) => other.id !== ownId && hospitalKey(other) === hospitalKey(details),
  );
  if (twin) throw new Refusal(`${quoted(labelWithCity(twin))} steht schon auf der Tafel.`, 'name');
}

export const addHospital = defineCommand({
  type: 'add-hospital',
  input: hospitalDataSchema,
  givenBy: ['command', 'transport'],
  decide(state, input) {
    refuseTwin(state, input);
    const { childrenOnly, level, flightMinutes, ...basic } = input;
    const hasProfile = [childrenOnly, level, flightMinutes].some((value) => value !== null);
    return {
      events: [hasProfile ? hospitalAddedWithProfile.with(input) : hospitalAdded.with(basic)],
    };
  },
});

/**
 * Restates a hospital. An unchanged capacity is recorded too: it says that it still holds.
 * What is left out of its profile stays as it is.
 */
export const restateHospital = defineCommand({
  type: 'restate-hospital',
  input: hospitalDataSchema.extend({
    ...profileSchema.partial().shape,
    hospitalId: id,
    adds: addsSchema.optional(),
  }),
  givenBy: ['command', 'transport'],
  decide(state, { hospitalId, red, yellow, green, special, adds, ...given }) {
    const hospital = requireHospital(state, hospitalId);
    const {
      childrenOnly = hospital.childrenOnly,
      level = hospital.level,
      flightMinutes = hospital.flightMinutes,
      ...details
    } = given;
    const profile = { childrenOnly, level, flightMinutes };
    refuseTwin(state, details, hospitalId);
    const capacity = { red, yellow, green, special };
    const known = bedsOf(state, hospital).capacity;
    const newProfile = PROFILE_KEYS.some((key) => profile[key] !== hospital[key]);
    const newDetails =
      newProfile ||
      basicDetailsSchema.keyof().options.some((key) => details[key] !== hospital[key]);
    const changed = newProfile
      ? hospitalProfileChanged.with({ hospitalId, ...details, ...profile })
      : hospitalChanged.with({ hospitalId, ...details });
    const reported = isPartial(adds)
      ? partialCapacityReported.with({ hospitalId, ...capacity, adds })
      : capacityReported.with({ hospitalId, ...capacity });
    const newCapacity =
      BED_CATEGORIES.some((category) => capacity[category] !== known[category]) ||
      describeSpecialPlaces(special) !== describeSpecialPlaces(known.special);
    return {
      events: [...(newDetails ? [changed] : []), ...(newCapacity || !newDetails ? [reported] : [])],
    };
  },
});

export const reportFull = defineCommand({
  type: 'report-hospital-full',
  input: z.strictObject({ hospitalId: id, full: z.boolean() }),
  givenBy: ['command', 'transport'],
  decide(state, input) {
    requireHospital(state, input.hospitalId);
    return { events: [fullReported.with(input)] };
  },
});

const allotmentInput = z.strictObject({
  hospitalId: id,
  sectionId: id,
  /** Of the beds. */
  category: bedCategorySchema,
  count: positiveCount,
  /** Whom they are for, if that is BLAU or a lower category. */
  serves: transportCategorySchema.optional(),
  /** The special places that go with them. */
  special: specialPlacesSchema.default({}),
});

export const allotBeds = defineCommand({
  type: 'allot-beds',
  input: allotmentInput,
  givenBy: ['command', 'transport', 'loading-zone'],
  decide(state, { special: places, ...input }, { at }) {
    const { sectionId, category, count, serves = category } = input;
    const hospital = requireHospital(state, input.hospitalId);
    const asked = figureOf(state, requireSection(state, sectionId)).special;
    if (!bedsFor(serves).includes(category))
      throw new Refusal(`${COUNT_LABELS[serves]} braucht ein höheres Bett.`, 'category');
    if (Object.values(places).some((wanted) => wanted > count))
      throw new Refusal('Zu jedem Spezialplatz gehört ein Bett.', 'special');
    const move = {
      at,
      order: state.eventCount,
      sectionId,
      category,
      serves,
      places,
      change: count,
    };
    const needs = Object.keys({ ...asked, ...places });
    return {
      events: [allotmentEvent({ ...input, serves, places, direction: 'allotted' })],
      warnings: [
        ...bedWarnings(state, hospital, [move]),
        ...childrenOnlyWarning(state, hospital, { age: null, needs }),
        ...greenNearbyWarning(state, hospital, move),
        ...warnIf(
          arrangements(state).bedAssignment === 'loading-zone',
          'other-variant',
          'Festgelegt ist Variante 2: Betten werden einzeln in der Ladezone vergeben.',
        ),
      ],
    };
  },
});

export const takeBedsBack = defineCommand({
  type: 'take-beds-back',
  input: allotmentInput,
  givenBy: ['command', 'transport'],
  decide(state, { special: places, ...input }) {
    const { category, serves = category } = input;
    const hospital = requireHospital(state, input.hospitalId);
    const section = requireSection(state, input.sectionId);
    const open = sum(bedsOf(state, hospital).beds[category].quotas, ({ sectionId, count }) =>
      sectionId === section.id ? count : 0,
    );
    if (input.count > open) {
      const beds = counted(open, 'ungenutztes Bett', 'ungenutzte Betten');
      throw new Refusal(`${section.name} hat dort ${beds} ${COUNT_LABELS[category]}.`, 'count');
    }
    return { events: [allotmentEvent({ ...input, serves, places, direction: 'taken-back' })] };
  },
});
