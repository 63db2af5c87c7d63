import { sum } from '../../base/triage/categories';
import { comesWithBed } from './problem';
import type { ProgrammeBuilder, Sum } from './programme';
import { sizeOf, type Route } from './routes';

// The columns of each route, and the limits that patients, beds and special places put on them.

/** A route with the columns that add up to how many take it, and to how many have each need met. */
export interface Choice extends Route {
  readonly columns: readonly number[];
  readonly met: ReadonlyMap<string, readonly number[]>;
}

const times = (columns: readonly number[], factor: number): Sum =>
  columns.map((column) => [column, factor]);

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
      for (const { columns, limit } of named.values()) builder.limit(times(columns, 1), limit);
    }
  }
}

function drawBed(stocks: Stocks, column: number, route: Route): void {
  const { group, supply, bed, quota, members } = route;
  stocks.draw(column, group, 'patients', () => sizeOf(group.members));
  if (quota) {
    stocks.draw(column, members, 'patients', () => sizeOf(members));
    stocks.draw(column, quota, 'beds', () => quota.count);
    // Only an overbooked hospital has less room than allotments, and it has no free beds.
    stocks.draw(column, supply, `room ${bed}`, () => supply.room[bed]);
  } else stocks.draw(column, supply, `free ${bed}`, () => supply.free[bed]);
}

/** A column for each kind of place that can meet the need: an open one, or one of the allotment. */
function addPlaces(
  builder: ProgrammeBuilder,
  stocks: Stocks,
  route: Route,
  need: string,
): number[] {
  const { supply, bed, quota } = route;
  const open = supply.places.get(need) ?? 0;
  const held = quota?.places[need] ?? 0;
  const columns: number[] = [];
  if (open > 0) {
    const column = builder.column(supply.room[bed]);
    stocks.draw(column, supply, `open ${need}`, () => open);
    columns.push(column);
  }
  if (quota && held > 0) {
    const column = builder.column(supply.room[bed]);
    const allotted = (): number => sum(supply.quotas, ({ places }) => places[need] ?? 0);
    stocks.draw(column, quota, need, () => held);
    if (open < 0) stocks.draw(column, supply, `held ${need}`, () => Math.max(0, allotted() + open));
    columns.push(column);
  }
  return columns;
}

/**
 * The places for the first need that can be met stand for a bed as well, beside a column for beds
 * without them. That saves a limit on most routes. Further needs get a limit each, since a column
 * for every combination would double the columns with each need.
 */
function addChoice(builder: ProgrammeBuilder, stocks: Stocks, route: Route): Choice {
  const { group, supply, bed } = route;
  const plain = builder.column(supply.room[bed]);
  const met = new Map<string, readonly number[]>();
  for (const need of group.needs.filter((other) => !comesWithBed(supply, other))) {
    const places = addPlaces(builder, stocks, route, need);
    if (places.length > 0) met.set(need, places);
  }
  const [first = [], ...further] = met.values();
  const columns = [plain, ...first];
  for (const column of columns) drawBed(stocks, column, route);
  for (const places of further) builder.limit([...times(places, 1), ...times(columns, -1)], 0);
  for (const need of group.needs) if (comesWithBed(supply, need)) met.set(need, columns);
  return { columns, met, ...route };
}

export function addChoices(builder: ProgrammeBuilder, routes: readonly Route[]): Choice[] {
  const stocks = new Stocks();
  const choices = routes.map((route) => addChoice(builder, stocks, route));
  stocks.addTo(builder);
  return choices;
}
