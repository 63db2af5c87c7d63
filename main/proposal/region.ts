import type { Stage, Terms } from '../../shared/coordination/proposal/programme';

export interface Column {
  /** Its place in the programme. */
  readonly number: number;
  lower: number;
  upper: number;
  /** Its factor in the present aim. */
  cost: number;
  /** The rows that it stands in, and its factor in each. */
  readonly rows: number[];
  readonly factors: number[];
}

export interface Row extends Terms {
  lower: number;
  readonly upper: number;
}

/** A solution. A column that is left out is 0. */
export type Values = ReadonlyMap<Column, number>;

export const TOLERANCE = 1e-6;

/** The value of the present aim. */
export function costOf(values: Values): number {
  let total = 0;
  for (const [{ cost }, value] of values) total += cost * value;
  return total;
}

/** The solutions that are still in the running. Each aim narrows it. */
export class Region {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  private costs: Float64Array = new Float64Array();

  /** Takes on the stage's columns, limits and aim. Returns the new columns. */
  extend({ uppers, limits, aim }: Stage): Column[] {
    const first = this.columns.length;
    for (const upper of uppers) {
      const number = this.columns.length;
      this.columns.push({ number, lower: 0, upper, cost: 0, rows: [], factors: [] });
    }
    for (const { limit, ...terms } of limits) this.limit(terms, limit);
    const costs = new Float64Array(this.columns.length);
    aim.columns.forEach((number, index) => (costs[number] = aim.factors[index] ?? 0));
    this.setCosts(costs);
    return this.columns.slice(first);
  }

  private setCosts(costs: Float64Array): void {
    this.costs = costs;
    for (const column of this.columns) column.cost = costs[column.number] ?? 0;
  }

  /** Returns a function that undoes all that is done from now on. */
  checkpoint(): () => void {
    const { costs } = this;
    const rowLowers = this.rows.map(({ lower }) => lower);
    const lowers = this.columns.map(({ lower }) => lower);
    const uppers = this.columns.map(({ upper }) => upper);
    return () => {
      this.rows.length = rowLowers.length;
      this.rows.forEach((row, index) => (row.lower = rowLowers[index] ?? 0));
      this.columns.length = lowers.length;
      for (const column of this.columns) {
        column.lower = lowers[column.number] ?? 0;
        column.upper = uppers[column.number] ?? 0;
        column.rows.length = column.rows.findLastIndex((row) => row < this.rows.length) + 1;
        column.factors.length = column.rows.length;
      }
      this.setCosts(costs);
    };
  }

  limit({ columns, factors }: Terms, upper: number): void {
    columns.forEach((number, index) => {
      const column = this.columns[number];
      column?.rows.push(this.rows.length);
      column?.factors.push(factors[index] ?? 0);
    });
    this.rows.push({ columns, factors, lower: -Infinity, upper });
  }

  /** The columns that may still be above 0. */
  usable(): Column[] {
    return this.columns.filter(({ upper }) => upper > 0);
  }

  /** What one more of each column would add to the aim, at these prices (the duals) of the rows. */
  reducedCosts(prices: Float64Array): Float64Array {
    const reduced = this.costs.slice();
    this.rows.forEach(({ columns, factors }, row) => {
      const price = prices[row] ?? 0;
      if (price === 0) return;
      columns.forEach((number, index) => {
        reduced[number] = (reduced[number] ?? 0) - price * (factors[index] ?? 0);
      });
    });
    return reduced;
  }

  /**
   * Keeps the solutions that are within `gap` of the relaxed optimum, by its prices: a column or row
   * whose price is above the gap cannot move. With no gap that is all, and no row for the aim is
   * needed, which would make later relaxations fractional and ten times as slow.
   */
  keepWithin(prices: Float64Array, gap: number): void {
    const most = gap + TOLERANCE;
    const reducedCosts = this.reducedCosts(prices);
    for (const column of this.columns) {
      const reduced = reducedCosts[column.number] ?? 0;
      if (reduced > most) column.upper = column.lower;
      if (reduced < -most) column.lower = column.upper;
    }
    this.rows.forEach((row, index) => {
      if (Math.abs(prices[index] ?? 0) > most) row.lower = row.upper;
    });
  }
}
