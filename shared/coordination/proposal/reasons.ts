import { counted, joined, sentences } from '../../base/text/phrases';
import { bedsFor, COUNT_LABELS, sum, usualBed } from '../../base/triage/categories';
import type { Quota } from '../../scene/hospitals/quotas';
import { describeNeeds } from '../../scene/hospitals/special-places';
import { maybeChildrenOnly } from '../../scene/hospitals/suitability';
import { describeTravel } from '../../scene/hospitals/travel';
import { categoryOf, describeUrgency } from '../../scene/transports/urgency';
import { Leftovers } from './leftovers';
import {
  admits,
  careMinutes,
  travelMinutes,
  travelOf,
  type Candidate,
  type Supply,
} from './problem';
import type { Distribution, Seat, Unplaced } from './seats';
import { usualRoom } from './unconfirmed-beds';

const bedOf = ({ urgency }: Candidate): ReturnType<typeof usualBed> =>
  usualBed(categoryOf(urgency));

const describeBed = ({ urgency, needs }: Candidate): string =>
  joined([describeUrgency(urgency), describeNeeds(needs)], ' mit ');

const serves = (quota: Quota, entry: Candidate): boolean =>
  quota.serves === categoryOf(entry.urgency) && entry.holders.includes(quota.sectionId);

const hasBed = (supply: Supply, entry: Candidate): boolean =>
  supply.free[bedOf(entry)] > 0 ||
  supply.quotas.some((quota) => serves(quota, entry) && supply.room[quota.bed] > 0);

const mayHaveBed = (supply: Supply, entry: Candidate): boolean =>
  admits(supply, entry) && usualRoom(supply, bedOf(entry)) > 0;

/** From so many minutes saved, a line says what a helicopter would take. */
const WORTH_A_FLIGHT = 30;

function describeLevel({ row }: Supply): string {
  const { level } = row.hospital;
  return level === null ? 'unbekannter Notfallstufe' : `Notfallstufe ${level}`;
}

/** Says in plain words what decided each line of a distribution. */
export class Explainer {
  private readonly distribution: Distribution;
  private readonly left: Leftovers;
  private readonly byTravel: ReadonlyMap<boolean, readonly Supply[]>;

  constructor(distribution: Distribution) {
    const { problem } = distribution;
    this.distribution = distribution;
    this.left = new Leftovers(distribution);
    this.byTravel = new Map(
      [true, false].map((flies) => [
        flies,
        problem.supplies.toSorted(
          (a, b) => travelMinutes(problem, a, { flies }) - travelMinutes(problem, b, { flies }),
        ),
      ]),
    );
  }

  private arriving(supply: Supply, category: 'red' | 'yellow'): number {
    return this.left.taken(supply, ({ entry }) => categoryOf(entry.urgency) === category);
  }

  private isKeptForRed(supply: Supply): boolean {
    return supply.spared || this.arriving(supply, 'red') > 0;
  }

  private hasBedLeft(supply: Supply, entry: Candidate): boolean {
    return (
      this.left.free(supply, bedOf(entry)) > 0 ||
      supply.quotas.some((quota) => serves(quota, entry) && this.left.idle(supply, quota) > 0)
    );
  }

  /** Why they do not go to `rival`, which is nearer. */
  private against(rival: Supply, { entry, supply, unmet, quota }: Seat): string {
    const category = categoryOf(entry.urgency);
    const { problem } = this.distribution;
    const nearer = `Näher wäre ${rival.name}`;
    const lacking = entry.needs.filter(
      (need) => !unmet.includes(need) && !this.left.hasPlace(rival, need),
    );
    if (!admits(rival, entry)) return `${nearer}, nimmt aber nur Kinder`;
    if (lacking.length > 0)
      return `${nearer}, hat aber keinen Platz ${describeNeeds(lacking)} frei`;
    if (!entry.minor && maybeChildrenOnly(rival.row.hospital))
      return `${nearer}, nimmt aber dem Namen nach nur Kinder`;
    if (
      category === 'green' &&
      this.isKeptForRed(rival) &&
      (rival.nearest || !this.isKeptForRed(supply))
    )
      return `${rival.name} bleibt für ROT frei`;
    const care = careMinutes(problem, rival, category) - careMinutes(problem, supply, category);
    const detour = travelMinutes(problem, supply, entry) - travelMinutes(problem, rival, entry);
    const betterCare = `${nearer} mit ${describeLevel(rival)}; die bessere Versorgung wiegt den Weg auf`;
    if (care >= detour) return betterCare;
    if (!this.hasBedLeft(rival, entry))
      return `${nearer}; die Plätze dort brauchen andere Patienten`;
    if (quota && !entry.patient && entry.needs.length > 0)
      return `${nearer}, aber das zugeteilte Bett passt`;
    if (category !== 'red' && category !== 'yellow')
      return `${nearer}; die Plätze dort brauchen andere Patienten`;
    const coming = rival.ahead[category] + this.arriving(rival, category);
    return `${nearer}; dort ${coming === 1 ? 'kommt' : 'kommen'} schon ${coming} ${COUNT_LABELS[category]} an, hier wird eher behandelt`;
  }

  private idleElsewhere(entry: Candidate, supplies: readonly Supply[]): string {
    const { sectionNames } = this.distribution.problem;
    const idle = supplies
      .filter((supply) => admits(supply, entry))
      .flatMap((supply) =>
        supply.quotas
          .filter(
            (quota) =>
              quota.bed === bedOf(entry) &&
              !serves(quota, entry) &&
              this.left.idle(supply, quota) > 0,
          )
          .map(
            (quota) =>
              `${this.left.idle(supply, quota)} in ${supply.name} bei ${sectionNames.get(quota.sectionId) ?? ''}`,
          ),
      );
    return idle.length > 0 ? `Zugeteilt und ungenutzt: ${joined(idle)}` : '';
  }

  placed(seat: Seat): string {
    const { problem } = this.distribution;
    const { entry, supply, quota, bed, unmet } = seat;
    const category = categoryOf(entry.urgency);
    const met = describeNeeds(entry.needs.filter((need) => !unmet.includes(need)));
    const nearer = (this.byTravel.get(entry.flies) ?? []).filter(
      (other) => travelMinutes(problem, other, entry) < travelMinutes(problem, supply, entry),
    );
    const rivals = nearer.filter((other) => hasBed(other, entry));
    // A nearer bed that stays empty is what a reader wonders about.
    const rival =
      rivals.find((other) => admits(other, entry) && this.hasBedLeft(other, entry)) ??
      rivals.find((other) => admits(other, entry)) ??
      rivals[0];
    const unconfirmed = category !== 'green' && nearer.find((other) => mayHaveBed(other, entry));
    const besideRed = category === 'green' && this.isKeptForRed(supply) && !met;
    const { hospital } = supply.row;
    const nearest =
      travelOf(supply, entry).minutes === null
        ? 'Hat ein freies Bett'
        : 'Nächstes Haus mit freiem Bett';
    const saving = (supply.drive.minutes ?? 0) - (supply.flight.minutes ?? Infinity);
    return sentences([
      entry.trouble && `Vormerkung geprüft: ${entry.trouble.text}`,
      joined([
        describeTravel(travelOf(supply, entry)),
        category === 'red' && hospital.level !== null && describeLevel(supply),
      ]),
      category === 'red' &&
        !entry.flies &&
        saving >= WORTH_A_FLIGHT &&
        `Mit RTH ${describeTravel(supply.flight)}`,
      met && `Hat Platz ${met}`,
      unmet.length > 0 && `Kein Platz ${describeNeeds(unmet)} dazu frei; das Bett geht vor`,
      entry.assumed &&
        `Bedarf nur als Zahl gemeldet und hier für ${COUNT_LABELS[category]} angenommen; bitte nachfragen`,
      quota &&
        `${quota.sectionId === entry.quotaSectionId ? 'Dem Abschnitt' : (problem.sectionNames.get(quota.sectionId) ?? '')} schon zugeteilt`,
      bed !== category && `Bett ${COUNT_LABELS[bed]}`,
      !entry.minor && maybeChildrenOnly(hospital) && 'Dem Namen nach nur für Kinder: bitte klären',
      besideRed && 'Anderswo ist abseits von ROT kein Bett GRÜN mehr übrig',
      rival ? this.against(rival, seat) : !besideRed && nearest,
      unconfirmed &&
        `Näher, aber UNBESTÄTIGT: ${unconfirmed.name}, ${describeTravel(travelOf(unconfirmed, entry))}`,
      category === 'red' && this.idleElsewhere(entry, nearer),
    ]);
  }

  unplaced(entry: Candidate): string {
    const { supplies } = this.distribution.problem;
    const category = categoryOf(entry.urgency);
    const forChildren = supplies.filter(
      (supply) => !admits(supply, entry) && this.left.free(supply, bedOf(entry)) > 0,
    );
    const higher = bedsFor(category)[1];
    const spare = higher
      ? sum(supplies, (supply) => (admits(supply, entry) ? this.left.free(supply, higher) : 0))
      : 0;
    return sentences([
      entry.trouble && `Vormerkung geprüft: ${entry.trouble.text}`,
      supplies.some((supply) => mayHaveBed(supply, entry))
        ? `Es ist kein bestätigtes Bett ${COUNT_LABELS[category]} frei`
        : `Es ist kein Bett ${COUNT_LABELS[category]} frei`,
      `Benötigt wird ein Bett ${describeBed(entry)}`,
      this.idleElsewhere(entry, supplies),
      higher &&
        spare > 0 &&
        `Übrig ${spare === 1 ? 'ist' : 'sind'} ${counted(spare, 'Bett', 'Betten')} ${COUNT_LABELS[higher]}; darüber entscheidet der LNA`,
      forChildren.length > 0 &&
        `Frei nur für Kinder: ${joined(forChildren.map(({ name }) => name))}`,
    ]);
  }
}

export const DECONTAMINATION_FIRST =
  'Kontaminiert: erst nach der Dekontamination, und das Krankenhaus vorwarnen.';

/** What is lacking, worded for the Leitstelle. */
export function requestFor(unplaced: Unplaced, seats: readonly Seat[]): string {
  const beds = [...Map.groupBy(unplaced, ([entry]) => describeBed(entry))].map(
    ([bed, entries]) =>
      `${counted(
        sum(entries, ([, count]) => count),
        'Bett',
        'Betten',
      )} ${bed}`,
  );
  const lacking = seats.flatMap(({ entry, unmet, count }) =>
    unmet.map((need) => ({
      what: `${describeNeeds([need])} für ${describeUrgency(entry.urgency)}`,
      count,
    })),
  );
  const places = [...Map.groupBy(lacking, ({ what }) => what)].map(
    ([what, all]) =>
      `${counted(
        sum(all, ({ count }) => count),
        'Platz',
        'Plätze',
      )} ${what}`,
  );
  const wanted = joined([...beds, ...places], '; ');
  return wanted && `Weitere Krankenhausplätze benötigt: ${wanted}.`;
}
