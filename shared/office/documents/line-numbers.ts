import { joined } from '../../base/text/phrases';
import type { Line } from '../../record/line';

const successorOf = (number: string): string =>
  number.replace(/\d+$/, (digits) => String(Number(digits) + 1));

/** `A3, A7 bis A9` */
export function describeNumbers(lines: readonly Pick<Line, 'number'>[]): string {
  const runs: string[][] = [];
  for (const { number } of lines) {
    const run = runs.at(-1);
    if (run && successorOf(run.at(-1) ?? '') === number) run.push(number);
    else runs.push([number]);
  }
  return joined(runs.map((run) => (run.length > 2 ? `${run[0]} bis ${run.at(-1)}` : joined(run))));
}
