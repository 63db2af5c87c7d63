import { keepNewest } from './keep-newest';

const MAX_KEYS = 2000;

/** For each key, a burst and then one more in each interval. */
export class Allowance {
  /** When each key's allowance will be whole again. */
  private readonly wholeAt = new Map<string, number>();
  private readonly burst: number;
  private readonly interval: number;

  constructor(burst: number, interval: number) {
    this.burst = burst;
    this.interval = interval;
  }

  has(key = ''): boolean {
    return (this.wholeAt.get(key) ?? 0) - performance.now() <= (this.burst - 1) * this.interval;
  }

  spend(key = ''): void {
    const wholeAt = Math.max(this.wholeAt.get(key) ?? 0, performance.now()) + this.interval;
    keepNewest(this.wholeAt, key, wholeAt, MAX_KEYS);
  }
}
