import { sum, type BedCategory } from '../../base/triage/categories';
import type { Quota } from '../../scene/hospitals/quotas';
import { comesWithBed, type Supply } from './problem';
import type { Distribution, Seat } from './seats';

/** What each hospital has left once the proposal is carried out. */
export class Leftovers {
  private readonly seatsAt: Map<Supply, Seat[]>;

  constructor({ seats }: Distribution) {
    this.seatsAt = Map.groupBy(seats, ({ supply }) => supply);
  }

  taken(supply: Supply, which: (seat: Seat) => boolean): number {
    return sum((this.seatsAt.get(supply) ?? []).filter(which), ({ count }) => count);
  }

  /** Counts a seat that is only offered, so that the next offer does not give it away again. */
  take(seat: Seat): void {
    this.seatsAt.set(seat.supply, [...(this.seatsAt.get(seat.supply) ?? []), seat]);
  }

  free(supply: Supply, bed: BedCategory): number {
    return supply.free[bed] - this.taken(supply, (seat) => seat.bed === bed && !seat.quota);
  }

  idle(supply: Supply, quota: Quota): number {
    return Math.min(
      quota.count - this.taken(supply, (seat) => seat.quota === quota),
      supply.room[quota.bed] - this.taken(supply, ({ bed }) => bed === quota.bed),
    );
  }

  hasPlace(supply: Supply, need: string): boolean {
    const used = this.taken(
      supply,
      ({ entry, unmet, quota }) =>
        entry.needs.includes(need) && !unmet.includes(need) && !quota?.places[need],
    );
    return comesWithBed(supply, need) || (supply.places.get(need) ?? 0) > used;
  }
}
