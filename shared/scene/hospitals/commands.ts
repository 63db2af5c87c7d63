import { z } from 'zod';
import { id, positiveCount } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { counted, quoted } from '../../base/text/phrases';
import { addsSchema, isPartial, type Adds } from '../../base/triage/adds';
import {
  BED_CATEGORIES,
  bedCategorySchema,
  bedsFor,
  COUNT_LABELS,
  perBedCategory,
  sum,
  transportCategorySchema,
} from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineCommand, warnIf } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { arrangements } from '../arrangements/arrangements';
import { requireSection } from '../sections/section';
import { figureOf } from '../situation/figures';
import { greenNearbyWarning } from '../transports/doctrine';
import { allotmentEvent } from './allotment-events';
import { bedWarnings, childrenOnlyWarning } from './bed-warnings';
import { bedsOf } from './beds';
import {
  capacityLapsed,
  capacityReported,
  fullReported,
  hospitalAdded,
  hospitalAddedWithProfile,
  hospitalChanged,
  hospitalListed,
  hospitalLocated,
  hospitalProfileChanged,
  partialCapacityReported,
} from './events';
import {
  basicDetailsSchema,
  hospitalDataSchema,
  hospitalKey,
  labelWithCity,
  listingSchema,
  PROFILE_KEYS,
  profileSchema,
  requireHospital,
  siteSchema,
  type Capacity,
  type HospitalDetails,
  type Site,
} from './hospital';
import { finderAmong, lacksSite, onBoard } from './nearest';
import { describeSpecialPlaces, specialPlacesSchema } from './special-places';
import {
  awaitsConfirmation,
  categoriesOf,
  hasUsualFigure,
  leavingUnsaid,
  usualPlaces,
} from './unconfirmed';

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

const locating = (hospitalId: string, site: Site | undefined): NewEvent[] =>
  site && Object.values(site).some((value) => value !== null)
    ? [hospitalLocated.with({ hospitalId, site })]
    : [];

const reporting = (hospitalId: string, capacity: Capacity, adds: Adds | undefined): NewEvent =>
  isPartial(adds)
    ? partialCapacityReported.with({ hospitalId, ...capacity, adds })
    : capacityReported.with({ hospitalId, ...capacity });

export const addHospital = defineCommand({
  type: 'add-hospital',
  input: hospitalDataSchema.extend({ site: siteSchema.optional() }),
  givenBy: ['command', 'transport'],
  decide(state, { site, ...data }, { eventId }) {
    refuseTwin(state, data);
    const { childrenOnly, level, flightMinutes, ...basic } = data;
    const hasProfile = [childrenOnly, level, flightMinutes].some((value) => value !== null);
    const added = hasProfile ? hospitalAddedWithProfile.with(data) : hospitalAdded.with(basic);
    return { events: [added, ...locating(eventId(0), site)] };
  },
});

/** Puts hospitals on the board unconfirmed. One that is there already gains at most its coordinates. */
export const listHospitals = defineCommand({
  type: 'list-hospitals',
  input: z.strictObject({ hospitals: z.array(listingSchema).min(1).max(500) }),
  givenBy: ['command', 'transport'],
  decide(state, { hospitals }) {
    const distinct = new Map(hospitals.map((listing) => [hospitalKey(listing), listing]));
    const present = onBoard(state, finderAmong(distinct.values()));
    const events = [...distinct.values()].flatMap((listing) => {
      const known = present.get(listing);
      if (!known) return hospitalListed.with(listing);
      return lacksSite(known, listing) ? locating(known.id, listing.site) : [];
    });
    if (events.length === 0) throw new Refusal('Das steht alles schon auf der Tafel.');
    return { events };
  },
});

/** The Leitstelle says that the usual figures hold. It is an ordinary report, and can be struck. */
export const confirmCapacity = defineCommand({
  type: 'confirm-hospital-capacity',
  input: z.strictObject({ hospitalId: id }),
  givenBy: ['command', 'transport'],
  decide(state, { hospitalId }) {
    const row = bedsOf(state, requireHospital(state, hospitalId));
    const { hospital, unconfirmed, capacity } = row;
    if (!awaitsConfirmation(row))
      throw new Refusal(`Zu ${labelWithCity(hospital)} liegt schon eine Meldung vor.`);
    if (!hasUsualFigure(row))
      throw new Refusal(`Für ${labelWithCity(hospital)} ist keine übliche Kapazität bekannt.`);
    const beds = perBedCategory((category) => unconfirmed[category] ?? capacity[category]);
    const special = { ...usualPlaces(row), ...capacity.special };
    const others = BED_CATEGORIES.filter((category) => typeof unconfirmed[category] !== 'number');
    return { events: [reporting(hospitalId, { ...beds, special }, leavingUnsaid(others))] };
  },
});

/** A list gives no valid figure for these categories, so those on the board stop counting. */
export const lapseCapacity = defineCommand({
  type: 'lapse-hospital-capacity',
  input: z.strictObject({ hospitalId: id, categories: z.array(bedCategorySchema).min(1).max(3) }),
  givenBy: ['command', 'transport'],
  decide(state, { hospitalId, categories }) {
    const { hospital, capacity, unconfirmed } = bedsOf(state, requireHospital(state, hospitalId));
    const counting = categories.filter((category) => !(category in unconfirmed));
    if (counting.length === 0)
      throw new Refusal(`Das ist für ${labelWithCity(hospital)} schon unbestätigt.`);
    const last = Object.fromEntries(counting.map((category) => [category, capacity[category]]));
    return { events: [capacityLapsed.with({ hospitalId, last })] };
  },
});

/** With `null`, it has no coordinates again. */
export const locateHospital = defineCommand({
  type: 'locate-hospital',
  input: z.strictObject({
    hospitalId: id,
    place: siteSchema.shape.place.unwrap(),
  }),
  givenBy: ['command', 'transport'],
  decide(state, { hospitalId, place }) {
    const { site } = requireHospital(state, hospitalId);
    return { events: [hospitalLocated.with({ hospitalId, site: { ...site, place } })] };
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
    const { capacity: known, unconfirmed } = bedsOf(state, hospital);
    const newProfile = PROFILE_KEYS.some((key) => profile[key] !== hospital[key]);
    const newDetails =
      newProfile ||
      basicDetailsSchema.keyof().options.some((key) => details[key] !== hospital[key]);
    const changed = newProfile
      ? hospitalProfileChanged.with({ hospitalId, ...details, ...profile })
      : hospitalChanged.with({ hospitalId, ...details });
    const reported = reporting(hospitalId, capacity, adds);
    const newCapacity =
      categoriesOf(unconfirmed).some((category) => adds?.[category] !== 0) ||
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
