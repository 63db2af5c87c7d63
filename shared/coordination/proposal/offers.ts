import { counted, joined, sentences } from '../../base/text/phrases';
import { bedsFor, COUNT_LABELS, usualBed, type BedCategory } from '../../base/triage/categories';
import type { Quota } from '../../scene/hospitals/quotas';
import { describeNeeds, placesFor } from '../../scene/hospitals/special-places';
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
  type Card,
  type Problem,
  type Supply,
} from './problem';
import type { Offer } from './proposal';
import type { Distribution, Seat, Unplaced } from './seats';
import { unconfirmedOffers } from './unconfirmed-beds';

// What only a person may decide. Offers share out what the proposal leaves, so all can be taken.

/** Beds of one hospital that could be given: free ones, or those of one allotment. */
interface Source {
  readonly supply: Supply;
  readonly bed: BedCategory;
  readonly quota?: Quota;
}

type Purpose = Exclude<Offer['kind'], 'unconfirmed'>;

const PURPOSES: Readonly<Record<Purpose, string>> = {
  'hand-over': 'ohne Platz, Entscheidung des LNA',
  unsure: 'nicht verteilt',
  'idle-allotment': 'ohne Platz',
  contaminated: 'nach der Dekontamination',
  'higher-bed': 'ohne Platz, Entscheidung des LNA',
  blue: 'fährt, wenn der LNA es entscheidet',
};

class Offering {
  readonly offers: Offer[] = [];
  private readonly problem: Problem;
  private readonly left: Leftovers;
  private readonly handedOver = new Map<Supply, number>();

  constructor(distribution: Distribution) {
    this.problem = distribution.problem;
    this.left = new Leftovers(distribution);
  }

  private available({ supply, bed, quota }: Source): number {
    return quota ? this.left.idle(supply, quota) : this.left.free(supply, bed);
  }

  /** The best first: with the most of their needs, free before allotted, then by minutes. */
  private sourcesFor(entry: Candidate, bed: BedCategory): Source[] {
    const { problem } = this;
    const category = categoryOf(entry.urgency);
    const ranks = (source: Source): number[] => [
      Number(!entry.minor && maybeChildrenOnly(source.supply.row.hospital)),
      this.unmet(entry, source).length,
      Number(source.quota !== undefined && !entry.holders.includes(source.quota.sectionId)),
      Number(category === 'green' && source.supply.spared),
      travelMinutes(problem, source.supply, entry) + careMinutes(problem, source.supply, category),
    ];
    return problem.supplies
      .filter((supply) => admits(supply, entry))
      .flatMap((supply): Source[] => [
        { supply, bed },
        ...supply.quotas
          .filter((quota) => quota.bed === bed)
          .map((quota) => ({ supply, bed, quota })),
      ])
      .filter((source) => this.available(source) > 0)
      .map((source) => ({ source, rank: ranks(source) }))
      .sort((a, b) => a.rank.map((rank, index) => rank - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
      .map(({ source }) => source);
  }

  private unmet(entry: Candidate, { supply, quota }: Source): string[] {
    return entry.needs.filter((need) => !quota?.places[need] && !this.left.hasPlace(supply, need));
  }

  private who(entry: Candidate, count: number): string {
    const category = describeUrgency(entry.urgency);
    const section = this.problem.sectionNames.get(entry.sectionId) ?? '';
    const who = entry.patient
      ? `${entry.patient.label} (${category})`
      : `${count} ${category} aus ${section}`;
    return joined([who, describeNeeds(entry.needs)], ' mit ');
  }

  private add(kind: Purpose, seat: Seat, giver?: Card): void {
    const { entry, supply, bed, quota, count, unmet } = seat;
    const holder = quota && this.problem.sectionNames.get(quota.sectionId);
    const beds = `${counted(count, 'Bett', 'Betten')} ${COUNT_LABELS[bed]} in ${supply.name}`;
    this.offers.push({
      kind,
      text: sentences([
        `${this.who(entry, count)}, ${PURPOSES[kind]}: ${beds}, ${describeTravel(travelOf(supply, entry))}`,
        holder &&
          `Bisher ${holder} zugeteilt und dort ${kind === 'hand-over' ? 'für ROT ohne TP vorgesehen' : 'ungenutzt'}`,
        giver && `Bisher für ${giver.label} vorgemerkt, der dann ohne Platz ist`,
        !entry.minor &&
          maybeChildrenOnly(supply.row.hospital) &&
          'Dem Namen nach nur für Kinder: bitte klären',
        unmet.length > 0 && `Ohne Platz ${describeNeeds(unmet)}`,
      ]),
      grant: {
        hospitalId: supply.row.hospital.id,
        patientId: entry.patient?.id ?? null,
        sectionId: entry.sectionId,
        category: categoryOf(entry.urgency),
        count,
        bed,
        special: placesFor(
          entry.needs.filter((need) => !unmet.includes(need)),
          count,
        ),
        fromPatientId: giver?.id,
        from: quota && { sectionId: quota.sectionId, serves: quota.serves },
      },
    });
  }

  /** Returns how many are left without a bed. */
  offer(kind: Purpose, entry: Candidate, wanted: number, bed: BedCategory): number {
    let missing = wanted;
    while (missing > 0) {
      const [source] = this.sourcesFor(entry, bed);
      if (!source) break;
      const unmet = this.unmet(entry, source);
      const count =
        unmet.length < entry.needs.length ? 1 : Math.min(missing, this.available(source));
      const seat = { entry, quota: undefined, ...source, count, unmet };
      this.left.take(seat);
      this.add(kind, seat);
      missing -= count;
    }
    return missing;
  }

  /** Those who are held back and have no bed yet. Beds that their section holds for them count. */
  withoutBed(entry: Candidate): number {
    if (entry.patient?.reservation) return entry.trouble?.bedLost ? 1 : 0;
    let missing = entry.count;
    for (const supply of this.problem.supplies.filter((other) => admits(other, entry))) {
      for (const quota of supply.quotas) {
        if (quota.serves !== categoryOf(entry.urgency) || !entry.holders.includes(quota.sectionId))
          continue;
        const count = Math.max(0, Math.min(missing, this.left.idle(supply, quota)));
        this.left.take({ entry, supply, bed: quota.bed, quota, count, unmet: [] });
        missing -= count;
      }
    }
    return missing;
  }

  /** A TP without a bed comes before anyone less urgent who holds one. */
  handOver(entry: Candidate, wanted: number): void {
    const { problem } = this;
    const minutes = (supply: Supply): number =>
      travelMinutes(problem, supply, entry) + careMinutes(problem, supply, 'red');
    let missing = wanted;
    for (const supply of problem.supplies
      .filter((other) => admits(other, entry))
      .sort((a, b) => minutes(a) - minutes(b))) {
      const seat = {
        entry,
        supply,
        bed: 'red',
        count: 1,
        unmet: this.unmet(entry, { supply, bed: 'red' }),
      } as const;
      const holders = supply.row.expected.filter(
        ({ reservation, hasPriority }) => reservation?.bed === 'red' && !hasPriority,
      );
      const quotas = supply.quotas.flatMap((quota) =>
        Array.from(
          {
            length: this.left.taken(
              supply,
              (other) => other.quota === quota && other.entry.urgency !== 'priority',
            ),
          },
          () => quota,
        ),
      );
      for (const held of [...holders.toReversed(), ...quotas]
        .slice(this.handedOver.get(supply))
        .slice(0, missing)) {
        if ('serves' in held) this.add('hand-over', { ...seat, quota: held });
        else this.add('hand-over', { ...seat, quota: undefined }, held);
        this.handedOver.set(supply, (this.handedOver.get(supply) ?? 0) + 1);
        missing--;
      }
    }
  }

  note(kind: Purpose, entry: Candidate, count: number, remark: string): void {
    const text = `${this.who(entry, count)}, ${PURPOSES[kind]}: ${remark}.`;
    this.offers.push({ kind, text, grant: null });
  }
}

/** The offers, and those of the contaminated for whom no bed will be left. */
export function offersFor(distribution: Distribution): { offers: Offer[]; lacking: Unplaced } {
  const offering = new Offering(distribution);
  const bedOf = ({ urgency }: Candidate): BedCategory => usualBed(categoryOf(urgency));
  const heldBack = distribution.problem.heldBack.map(
    (entry) => [entry, offering.withoutBed(entry)] as const,
  );
  const share = (
    kind: Purpose,
    who: Unplaced,
    bed: (entry: Candidate) => BedCategory | undefined,
  ): Unplaced =>
    who
      .map(([entry, count]) => {
        const wanted = bed(entry);
        return [entry, wanted ? offering.offer(kind, entry, count, wanted) : count] as const;
      })
      .filter(([, count]) => count > 0);
  const isBlue = ([{ urgency }]: Unplaced[number]): boolean => urgency === 'blue';

  const unplaced = share('idle-allotment', distribution.unplaced, bedOf);
  for (const [entry, count] of unplaced)
    if (entry.urgency === 'priority') offering.handOver(entry, count);
  const lacking = share(
    'contaminated',
    heldBack.filter((entry) => !isBlue(entry)),
    bedOf,
  );
  share('higher-bed', unplaced, ({ urgency }) => bedsFor(categoryOf(urgency))[1]);
  for (const [entry, count] of share('blue', heldBack.filter(isBlue), bedOf))
    offering.note('blue', entry, count, 'Dafür ist kein Bett übrig');
  for (const entry of distribution.problem.unsure)
    offering.note('unsure', entry, 1, 'Nach der Zahl des Abschnitts nicht mehr dort; bitte klären');
  const toConfirm = unconfirmedOffers(distribution.problem, [...unplaced, ...lacking]);
  return { offers: [...offering.offers, ...toConfirm], lacking };
}
