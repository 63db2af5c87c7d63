import type { Stage, Terms } from '../../shared/coordination/proposal/programme';

interface Row extends Terms {
  lower: number;
  upper: number;
}

/** A programme without its settled columns and without the rows that bind nothing. */
export interface Remainder {
  /** The region's numbers of its columns, and its rows. */
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  readonly uppers: Float64Array;
  readonly costs: Float64Array;
  readonly rowLowers: Float64Array;
  readonly rowUppers: Float64Array;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly factors: Float64Array;
}

/** The solutions that are still in the running. Each aim settles most columns that it touches. */
export class Region {
  private readonly uppers: number[] = [];
  private readonly settled: (number | undefined)[] = [];
  private readonly rows: Row[] = [];

  extend({ uppers, limits }: Stage): void {
    for (const upper of uppers) {
      this.uppers.push(upper);
      this.settled.push(undefined);
    }
    for (const { limit, ...terms } of limits) this.limit(terms, limit);
  }

  limit({ columns, factors }: Terms, upper: number): void {
    this.rows.push({ columns, factors, lower: -Infinity, upper });
  }

  settle(column: number, value: number): void {
    this.settled[column] = value;
  }

  /** The row is to stay at its limit. */
  tighten(index: number): void {
    const row = this.rows[index];
    if (row) row.lower = row.upper;
  }

  /** The value of every column, given those of the remainder. */
  valuesOf({ columns }: Remainder, found: Float64Array): number[] {
    const values = this.settled.map((value) => value ?? 0);
    columns.forEach((column, index) => (values[column] = found[index] ?? 0));
    return values;
  }

  remainder(aim: Terms): Remainder {
    const columns = [...this.settled.keys()].filter((column) => this.settled[column] === undefined);
    const places = new Int32Array(this.uppers.length).fill(-1);
    columns.forEach((column, index) => (places[column] = index));
    const costs = new Float64Array(columns.length);
    aim.columns.forEach((column, index) => {
      const place = places[column] ?? -1;
      if (place >= 0) costs[place] = aim.factors[index] ?? 0;
    });

    const rows: number[] = [];
    const lowers: number[] = [];
    const uppers: number[] = [];
    const starts = [0];
    const indices: number[] = [];
    const factors: number[] = [];
    this.rows.forEach((row, number) => {
      let constant = 0;
      row.columns.forEach((column, index) => {
        const factor = row.factors[index] ?? 0;
        const place = places[column] ?? -1;
        if (place < 0) constant += factor * (this.settled[column] ?? 0);
        else {
          indices.push(place);
          factors.push(factor);
        }
      });
      if (indices.length === starts.at(-1)) return;
      rows.push(number);
      lowers.push(row.lower - constant);
      uppers.push(row.upper - constant);
      starts.push(indices.length);
    });
    return {
      columns,
      rows,
      costs,
      uppers: Float64Array.from(columns, (column) => this.uppers[column] ?? 0),
      rowLowers: Float64Array.from(lowers),
      rowUppers: Float64Array.from(uppers),
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      factors: Float64Array.from(factors),
    };
  }
}
