/** A sum of columns, each times its factor. The solver relies on factors and limits being whole. */
export interface Terms {
  readonly columns: number[];
  readonly factors: number[];
}

export interface Stage {
  /** It adds a column for each of these upper bounds. Every column is whole, and at least 0. */
  readonly uppers: number[];
  /** It adds these limits, which must leave every solution so far possible. */
  readonly limits: (Terms & { readonly limit: number })[];
  /** Minimised without giving up anything of the stages before. */
  readonly aim: Terms;
}

/** An integer programme that grows aim by aim. */
export type Programme = Stage[];

/** Gives the value of each column in an optimal solution. */
export type Solver = (programme: Programme) => Promise<readonly number[]>;

/** Columns with their factors. */
export type Sum = readonly (readonly [column: number, factor: number])[];

const termsOf = (sum: Sum): Terms => {
  const used = sum.filter(([, factor]) => factor !== 0);
  return { columns: used.map(([column]) => column), factors: used.map(([, factor]) => factor) };
};

export class ProgrammeBuilder {
  readonly stages: Programme = [];
  private columns = 0;
  private uppers: number[] = [];
  private limits: Stage['limits'] = [];

  column(upper: number): number {
    this.uppers.push(upper);
    return this.columns++;
  }

  limit(sum: Sum, limit: number): void {
    this.limits.push({ ...termsOf(sum), limit });
  }

  /** An aim that nothing can change is no stage. */
  minimise(sum: Sum): void {
    const aim = termsOf(sum);
    if (aim.columns.length === 0) return;
    this.stages.push({ uppers: this.uppers, limits: this.limits, aim });
    this.uppers = [];
    this.limits = [];
  }
}
