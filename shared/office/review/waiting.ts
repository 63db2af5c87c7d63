import { BED_CATEGORIES, sum, type BedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { patientById } from '../../scene/patients/patients';
import { transports, type Departure, type Transport } from '../../scene/transports/departure';

export interface Waiting {
  readonly category: BedCategory;
  readonly departures: number;
  /** Those without a card, whose wait is reckoned from the counts. */
  readonly estimated: number;
  readonly mean: number;
  readonly longest: number;
}

/** First in, first out: the n-th to leave a section was there once it had reported n of their kind. */
function firstCounted(
  state: IncidentState,
  departure: Departure,
  all: readonly Transport[],
): number | undefined {
  const { sectionId, category } = departure;
  const left = all
    .map((transport) => transport.departure)
    .filter((other) => other.sectionId === sectionId);
  const turn = left.indexOf(departure) + 1;
  return standing(state, state.countReports.get(sectionId) ?? [], departure.at).find(
    ({ at, counts }) => counts[category] + left.filter((other) => other.at < at).length >= turn,
  )?.at;
}

/** From being first recorded to leaving, for each category in which someone's wait is known. */
export function waitingTimes(state: IncidentState): Waiting[] {
  return BED_CATEGORIES.flatMap((category) => {
    const ofCategory = transports(state).filter(({ departure }) => departure.category === category);
    const waits = ofCategory.flatMap(({ departure, patientId }) => {
      const registered = patientById(state, patientId)?.history[0]?.at;
      const carded = registered !== undefined && registered < departure.at;
      const since = carded ? registered : firstCounted(state, departure, ofCategory);
      return since === undefined ? [] : [{ time: departure.at - since, carded }];
    });
    if (waits.length === 0) return [];
    return {
      category,
      departures: waits.length,
      estimated: waits.filter(({ carded }) => !carded).length,
      mean: sum(waits, ({ time }) => time) / waits.length,
      longest: Math.max(...waits.map(({ time }) => time)),
    };
  });
}
