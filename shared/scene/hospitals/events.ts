import { z } from 'zod';
import { id } from '../../base/fields';
import { utmref } from '../../base/place/format-place';
import { joined } from '../../base/text/phrases';
import { addsSchema, type Adds } from '../../base/triage/adds';
import { BED_CATEGORIES, COUNT_LABELS, type BedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import type { Wording } from '../../record/event';
import { insertFact, type Fact } from '../../record/facts';
import { put } from '../../record/undo';
import {
  basicDetailsSchema,
  capacitySchema,
  hospitalDataSchema,
  hospitalDetailsSchema,
  hospitalName,
  labelWithCity,
  lastFiguresSchema,
  listingSchema,
  NO_PROFILE,
  NO_SITE,
  siteSchema,
  type Capacity,
  type Profile,
  type Site,
} from './hospital';
import { describeSpecialPlaces } from './special-places';
import { categoriesOf, describeUsual, unconfirmedAt } from './unconfirmed';

export { allotmentChanged, specialAllotmentChanged } from './allotment-events';

function describeCapacity(capacity: Capacity, unconfirmed: readonly BedCategory[] = []): string {
  const beds = BED_CATEGORIES.map((category) =>
    unconfirmed.includes(category)
      ? `${COUNT_LABELS[category]} unbestätigt`
      : `${capacity[category]} ${COUNT_LABELS[category]}`,
  );
  return joined([joined(beds), describeSpecialPlaces(capacity.special)], '; ');
}

type Details = z.output<typeof basicDetailsSchema> & Partial<Profile>;

function describeDetails({ minutes, notes, childrenOnly, level, flightMinutes }: Details): string {
  return joined(
    [
      minutes !== null && `Fahrzeit ${minutes} min`,
      typeof flightMinutes === 'number' && `Flugzeit ${flightMinutes} min`,
      typeof level === 'number' && `Notfallstufe ${level}`,
      typeof childrenOnly === 'boolean' && (childrenOnly ? 'nur Kinder' : 'auch Erwachsene'),
      notes,
    ],
    '; ',
  );
}

// A second version is written only where the first cannot hold the data, so that a station of an
// earlier release reads all that it can.

export const hospitalAdded = defineEvent({
  type: 'hospital-added/1',
  wordedAsStored: ['special'],
  data: basicDetailsSchema.extend(capacitySchema.shape),
  disclosure: 'whole',
  tasks: ['transport'],
  routine: { one: 'Bettenmeldung', many: 'Bettenmeldungen' },
  kind: 'transport',
  line: addedLine,
  evolve: addToBoard,
});

export const hospitalAddedWithProfile = defineEvent({
  type: 'hospital-added/2',
  data: hospitalDataSchema,
  disclosure: 'whole',
  tasks: ['transport'],
  routine: { one: 'Bettenmeldung', many: 'Bettenmeldungen' },
  kind: 'transport',
  line: addedLine,
  evolve: addToBoard,
});

function addedLine(_state: IncidentState, data: Details & Capacity): Wording {
  return {
    text: `Kapazität ${labelWithCity(data)}: ${joined([describeCapacity(data), describeDetails(data)], '; ')}`,
  };
}

function addToBoard(state: IncidentState, data: Details & Capacity, fact: Fact): void {
  const { red, yellow, green, special, ...details } = data;
  put(state.hospitals, fact.id, {
    ...NO_PROFILE,
    ...details,
    id: fact.id,
    site: NO_SITE,
    usual: null,
    capacities: [{ ...fact, red, yellow, green, special }],
    lapses: [],
    fullReports: [],
    allotments: [],
  });
}

function describeSite({ place, minutes, flightMinutes }: Site): string {
  const times = joined([
    minutes !== null && `Fahrzeit ${minutes} min`,
    flightMinutes !== null && `Flugzeit ${flightMinutes} min`,
  ]);
  return joined([place && utmref(place), times && `laut Stammdaten ${times}`], '; ');
}

export const hospitalListed = defineEvent({
  type: 'hospital-listed/1',
  data: listingSchema,
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  routine: { one: 'unbestätigtes Krankenhaus', many: 'unbestätigte Krankenhäuser' },
  kind: 'transport',
  line(_state, { usual: { special, ...beds }, site, ...details }) {
    const profile = describeDetails({ ...details, minutes: null });
    const facts = joined([describeUsual(beds, special), describeSite(site), profile], '; ');
    const source = Object.values(beds).some((figure) => figure !== null)
      ? 'aus den Stammdaten, UNBESTÄTIGT. Üblich:'
      : 'neu auf der Tafel, UNBESTÄTIGT:';
    return {
      text: `${labelWithCity(details)} ${source} ${facts}`,
    };
  },
  evolve(state, listing, { id }) {
    const times = { minutes: null, flightMinutes: null };
    const reports = { capacities: [], lapses: [], fullReports: [], allotments: [] };
    put(state.hospitals, id, { ...listing, ...times, ...reports, id });
  },
});

export const hospitalLocated = defineEvent({
  type: 'hospital-located/1',
  data: z.object({ hospitalId: id, site: siteSchema }),
  disclosure: 'whole',
  tasks: ['transport'],
  routine: { one: 'Bettenmeldung', many: 'Bettenmeldungen' },
  kind: 'transport',
  line: (state, { hospitalId, site }) => ({
    text: `Standort ${hospitalName(state, hospitalId)}: ${describeSite(site) || 'keine Angabe'}`,
  }),
  evolve(state, { hospitalId, site }) {
    const hospital = state.hospitals.get(hospitalId);
    if (hospital) put(state.hospitals, hospitalId, { ...hospital, site });
  },
});

export const hospitalChanged = defineEvent({
  type: 'hospital-changed/1',
  data: basicDetailsSchema.extend({ hospitalId: id }),
  disclosure: 'whole',
  tasks: ['transport'],
  kind: 'transport',
  line: changedLine,
  evolve: changeDetails,
});

export const hospitalProfileChanged = defineEvent({
  type: 'hospital-changed/2',
  data: hospitalDetailsSchema.extend({ hospitalId: id }),
  disclosure: 'whole',
  tasks: ['transport'],
  kind: 'transport',
  line: changedLine,
  evolve: changeDetails,
});

type Changed = Details & { readonly hospitalId: string };

function changedLine(state: IncidentState, data: Changed): Wording {
  return {
    text: `Angaben zu ${hospitalName(state, data.hospitalId)} geändert: ${joined([labelWithCity(data), describeDetails(data)], '; ')}`,
  };
}

function changeDetails(state: IncidentState, { hospitalId, ...details }: Changed): void {
  const hospital = state.hospitals.get(hospitalId);
  if (hospital) put(state.hospitals, hospitalId, { ...hospital, ...details });
}

export const capacityReported = defineEvent({
  type: 'capacity-reported/1',
  wordedAsStored: ['special'],
  data: capacitySchema.extend({ hospitalId: id }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  routine: { one: 'Bettenmeldung', many: 'Bettenmeldungen' },
  kind: 'transport',
  line: capacityLine,
  evolve: fileCapacity,
});

export const partialCapacityReported = defineEvent({
  type: 'capacity-reported/2',
  data: capacitySchema.extend({ hospitalId: id, adds: addsSchema }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  routine: { one: 'Bettenmeldung', many: 'Bettenmeldungen' },
  kind: 'transport',
  line: capacityLine,
  evolve: fileCapacity,
});

type Reported = Capacity & { readonly hospitalId: string; readonly adds?: Adds };

function capacityLine(state: IncidentState, data: Reported): Wording {
  const hospital = state.hospitals.get(data.hospitalId);
  const before = hospital ? unconfirmedAt(state, hospital) : {};
  const unconfirmed = BED_CATEGORIES.filter(
    (category) => category in before && data.adds?.[category] === 0,
  );
  return {
    text: `Neue Kapazität ${hospitalName(state, data.hospitalId)}: ${describeCapacity(data, unconfirmed)}`,
  };
}

function fileCapacity(
  state: IncidentState,
  { hospitalId, ...capacity }: Reported,
  fact: Fact,
): void {
  insertFact(state.hospitals.get(hospitalId)?.capacities ?? [], { ...fact, ...capacity });
}

export const capacityLapsed = defineEvent({
  type: 'capacity-lapsed/1',
  data: z.object({ hospitalId: id, last: lastFiguresSchema }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  newsworthy: true,
  kind: 'transport',
  line(state, { hospitalId, last }) {
    const open = categoriesOf(last).map(
      (category) => `${COUNT_LABELS[category]} (zuletzt ${last[category] ?? 0})`,
    );
    return {
      text: `Kapazität ${hospitalName(state, hospitalId)} unbekannt: ${joined(open)}. Die Liste nennt keine gültige Zahl.`,
    };
  },
  evolve(state, { hospitalId, last }, fact) {
    insertFact(state.hospitals.get(hospitalId)?.lapses ?? [], { ...fact, last });
  },
});

export const fullReported = defineEvent({
  type: 'hospital-full-reported/1',
  data: z.object({ hospitalId: id, full: z.boolean() }),
  disclosure: 'whole',
  tasks: ['transport'],
  strikable: true,
  newsworthy: true,
  kind: 'transport',
  line: (state, { hospitalId, full }) => ({
    text: `${hospitalName(state, hospitalId)} ${full ? 'ist voll' : 'nimmt wieder auf'}.`,
  }),
  evolve(state, { hospitalId, full }, fact) {
    insertFact(state.hospitals.get(hospitalId)?.fullReports ?? [], { ...fact, full });
  },
});
