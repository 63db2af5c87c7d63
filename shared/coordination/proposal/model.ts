import { sum } from '../../base/triage/categories';
import { maybeChildrenOnly } from '../../scene/hospitals/suitability';
import { categoryOf, URGENCIES, type Urgency } from '../../scene/transports/urgency';
import { addChoices, type Choice } from './choices';
import { careMinutes, travelMinutes, type Problem, type Supply } from './problem';
import { ProgrammeBuilder, type Programme, type Sum } from './programme';
import { sizeOf, type Route } from './routes';

// The aims of docs/rules.md as an integer programme. Minutes are in hundredths, so they stay whole.

const hundredths = (minutes: number): number => Math.round(minutes * 100);

function each(choices: readonly Choice[], factorOf: (choice: Choice) => number = () => 1): Sum {
  const terms: [number, number][] = [];
  for (const choice of choices) {
    const factor = factorOf(choice);
    for (const column of choice.columns) terms.push([column, factor]);
  }
  return terms;
}

function needsMet(choices: readonly Choice[]): Sum {
  const factors = new Map<number, number>();
  for (const { met } of choices) {
    for (const columns of met.values())
      for (const column of columns) factors.set(column, (factors.get(column) ?? 0) - 1);
  }
  return [...factors];
}

/**
 * Minimises the minutes of these patients. Each hospital gets a column for its first patient, its
 * second and so on, each dearer by one wait. Returns the first of each, which says that it takes any.
 */
function minimiseMinutes(
  builder: ProgrammeBuilder,
  problem: Problem,
  choices: readonly Choice[],
  category: 'red' | 'yellow',
): Map<Supply, number> {
  const wait = hundredths(
    category === 'red' ? problem.weights.waitRed : problem.weights.waitYellow,
  );
  const patients = sum([...new Set(choices.map(({ group }) => group))], ({ members }) =>
    sizeOf(members),
  );
  const firsts = new Map<Supply, number>();
  const waits = [...Map.groupBy(choices, ({ supply }) => supply)].flatMap(
    ([supply, going]): Sum => {
      const beds = sum([...new Set(going.map(({ bed }) => bed))], (bed) => supply.room[bed]);
      const turns = Array.from({ length: Math.min(beds, patients) }, () => builder.column(1));
      builder.limit([...each(going), ...turns.map((turn) => [turn, -1] as const)], 0);
      firsts.set(supply, turns[0] ?? 0);
      return turns.map((turn, index) => [turn, wait * (supply.ahead[category] + index)]);
    },
  );
  const ways = each(choices, ({ supply, group }) =>
    hundredths(travelMinutes(problem, supply, group) + careMinutes(problem, supply, category)),
  );
  builder.minimise([...ways, ...waits]);
  return firsts;
}

/** Minimises the GRÜN who go where ROT go. `takesRed` has a column for each hospital that may. */
function keepGreenAway(
  builder: ProgrammeBuilder,
  green: readonly Choice[],
  red: readonly Choice[],
  takesRed: ReadonlyMap<Supply, number>,
): void {
  const redAt = Map.groupBy(red, ({ supply }) => supply);
  const beside = [...Map.groupBy(green, ({ supply }) => supply)].flatMap(([supply, going]): Sum => {
    const any = takesRed.get(supply);
    if (supply.spared) return each(going);
    if (any === undefined) return [];
    const most = sum([...new Set(going.map(({ bed }) => bed))], (bed) => supply.room[bed]);
    const count = builder.column(most);
    builder.limit([...each(redAt.get(supply) ?? []), [any, -supply.room.red]], 0);
    builder.limit([...each(going), [count, -1], [any, most]], most);
    return [[count, 1]];
  });
  builder.minimise(beside);
}

export function modelOf(
  problem: Problem,
  routes: readonly Route[],
): { choices: Choice[]; programme: Programme } {
  const builder = new ProgrammeBuilder();
  const choices = addChoices(builder, routes);
  const of = (...urgencies: Urgency[]): Choice[] =>
    choices.filter(({ group }) => urgencies.includes(group.urgency));
  const prefer = (wanted: (choice: Choice) => boolean): void =>
    builder.minimise(each(choices.filter(wanted), () => -1));

  for (const urgency of URGENCIES) builder.minimise(each(of(urgency), () => -1));
  // Nobody loses their bed over a missing special place.
  prefer(({ group }) => group.heldAt !== undefined);
  const doubtful = new Set(problem.supplies.filter(({ row }) => maybeChildrenOnly(row.hospital)));
  builder.minimise(
    each(choices.filter(({ group, supply }) => !group.minor && doubtful.has(supply))),
  );

  for (const urgency of URGENCIES) builder.minimise(needsMet(of(urgency)));
  builder.minimise(needsMet(choices.filter(({ group, quota }) => group.counted && quota)));

  const red = choices.filter(({ group }) => categoryOf(group.urgency) === 'red');
  if (of('red').length > 0) minimiseMinutes(builder, problem, of('priority'), 'red');
  // With the minutes of TP settled, the least for all ROT are the least for the others.
  const takesRed = minimiseMinutes(builder, problem, red, 'red');
  minimiseMinutes(builder, problem, of('yellow'), 'yellow');

  keepGreenAway(builder, of('green'), red, takesRed);
  // Where GRÜN must go beside ROT, it is still not the nearest hospital that takes them.
  builder.minimise(each(of('green').filter(({ supply }) => supply.nearest && supply.room.red > 0)));
  builder.minimise(
    each(of('green'), ({ supply, group }) => hundredths(travelMinutes(problem, supply, group))),
  );
  prefer(
    ({ quota, group, supply }) => quota !== undefined || group.heldAt === supply.row.hospital.id,
  );
  return { choices, programme: builder.stages };
}
