import { sum } from '../../base/triage/categories';
import { maybeChildrenOnly } from '../../scene/hospitals/suitability';
import { categoryOf, URGENCIES, type Urgency } from '../../scene/transports/urgency';
import { careMinutes, comesWithBed, travelMinutes, type Problem, type Supply } from './problem';
import { ProgrammeBuilder, type Programme, type Sum } from './programme';
import { sizeOf, type Route } from './routes';

// The aims of docs/rules.md as an integer programme. Minutes are in hundredths, so they stay whole.

/** A route with its columns: how many take it, and for each need how many of them have it met. */
export interface Choice extends Route {
  readonly column: number;
  readonly met: Map<string, number[]>;
}

const hundredths = (minutes: number): number => Math.round(minutes * 100);
const each = (choices: readonly Choice[], factor: (choice: Choice) => number = () => 1): Sum =>
  choices.map((choice) => [choice.column, factor(choice)]);

/** Limits on things that many columns draw on, each known by its owner and a name. */
class Stocks {
  private readonly stocks = new Map<object, Map<string, { columns: number[]; limit: number }>>();

  draw(column: number, owner: object, name: string, limit: () => number): void {
    const named = this.stocks.get(owner) ?? new Map<string, { columns: number[]; limit: number }>();
    const stock = named.get(name) ?? { columns: [], limit: limit() };
    stock.columns.push(column);
    this.stocks.set(owner, named.set(name, stock));
  }

  addTo(builder: ProgrammeBuilder): void {
    for (const named of this.stocks.values()) {
      for (const { columns, limit } of named.values())
        builder.limit(
          columns.map((column) => [column, 1]),
          limit,
        );
    }
  }
}

function addBeds(builder: ProgrammeBuilder, routes: readonly Route[]): Choice[] {
  const stocks = new Stocks();
  const choices = routes.map((route): Choice => {
    const { group, supply, bed, quota, members } = route;
    const column = builder.column(supply.room[bed]);
    stocks.draw(column, group, 'patients', () => sizeOf(group.members));
    if (quota) {
      stocks.draw(column, members, 'patients', () => sizeOf(members));
      stocks.draw(column, quota, 'beds', () => quota.count);
      // Only an overbooked hospital has less room than allotments, and it has no free beds.
      stocks.draw(column, supply, `room ${bed}`, () => supply.room[bed]);
    } else stocks.draw(column, supply, `free ${bed}`, () => supply.free[bed]);
    return { ...route, column, met: new Map() };
  });
  stocks.addTo(builder);
  return choices;
}

function addPlaces(builder: ProgrammeBuilder, choices: readonly Choice[]): void {
  const stocks = new Stocks();
  for (const { group, supply, bed, quota, column, met } of choices) {
    for (const need of group.needs) {
      const open = supply.places.get(need) ?? 0;
      const held = quota?.places[need] ?? 0;
      const columns: number[] = [];
      const offer = (owner: object, name: string, limit: number): void => {
        columns.push(builder.column(supply.room[bed]));
        stocks.draw(columns.at(-1) ?? 0, owner, name, () => limit);
      };
      if (comesWithBed(supply, need)) {
        met.set(need, [column]);
        continue;
      }
      if (open > 0) offer(supply, `open ${need}`, open);
      if (quota && held > 0) {
        offer(quota, need, held);
        const allotted = (): number => sum(supply.quotas, ({ places }) => places[need] ?? 0);
        if (open < 0)
          stocks.draw(columns.at(-1) ?? 0, supply, `held ${need}`, () =>
            Math.max(0, allotted() + open),
          );
      }
      if (columns.length === 0) continue;
      met.set(need, columns);
      builder.limit([...columns.map((other) => [other, 1] as const), [column, -1]], 0);
    }
  }
  stocks.addTo(builder);
}

function needsMet(choices: readonly Choice[]): Sum {
  const factors = new Map<number, number>();
  for (const column of choices.flatMap(({ met }) => [...met.values()].flat()))
    factors.set(column, (factors.get(column) ?? 0) - 1);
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
  const choices = addBeds(builder, routes);
  const of = (...urgencies: Urgency[]): Choice[] =>
    choices.filter(({ group }) => urgencies.includes(group.urgency));
  const prefer = (wanted: (choice: Choice) => boolean): void =>
    builder.minimise(each(choices.filter(wanted), () => -1));

  for (const urgency of URGENCIES) builder.minimise(each(of(urgency), () => -1));
  // Nobody loses their bed over a missing special place.
  prefer(({ group }) => group.heldAt !== undefined);
  builder.minimise(
    each(
      choices.filter(({ group, supply }) => !group.minor && maybeChildrenOnly(supply.row.hospital)),
    ),
  );

  addPlaces(builder, choices);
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
