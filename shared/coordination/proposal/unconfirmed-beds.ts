import { joined, sentences } from '../../base/text/phrases';
import { usualBed, type BedCategory } from '../../base/triage/categories';
import { describeTravel } from '../../scene/hospitals/travel';
import { awaitsConfirmation, describeUsual, usualPlaces } from '../../scene/hospitals/unconfirmed';
import { categoryOf, describeUrgency, type Urgency } from '../../scene/transports/urgency';
import {
  admits,
  careMinutes,
  travelMinutes,
  type Candidate,
  type Problem,
  type Supply,
} from './problem';
import type { Offer } from './proposal';
import type { Unplaced } from './seats';

// Nobody is proposed for an unconfirmed bed. The proposal says which hospitals are worth asking for.

/** How many more it would usually take: Infinity where nobody knows, and 0 where it has been confirmed. */
export function usualRoom({ row }: Supply, bed: BedCategory): number {
  const usual = row.unconfirmed[bed];
  if (usual === undefined) return 0;
  return usual === null ? Infinity : Math.max(0, usual - row.taken[bed]);
}

/** Shares out the usual beds among those without one, most urgent first, each to the best that is left. */
function whoWouldFit(
  problem: Problem,
  supplies: readonly Supply[],
  unplaced: Unplaced,
): Map<Supply, Map<Urgency, number>> {
  const shares = new Map(supplies.map((supply) => [supply, new Map<Urgency, number>()]));
  const taken = (supply: Supply, bed: BedCategory): number =>
    [...(shares.get(supply) ?? [])].reduce(
      (total, [urgency, count]) => total + (usualBed(categoryOf(urgency)) === bed ? count : 0),
      0,
    );
  const best = (entry: Candidate): Supply[] => {
    const category = categoryOf(entry.urgency);
    const besideRed = (supply: Supply): number =>
      Number(category === 'green' && taken(supply, 'red') > 0);
    const minutes = (supply: Supply): number =>
      travelMinutes(problem, supply, entry) + careMinutes(problem, supply, category);
    return supplies
      .filter((supply) => admits(supply, entry))
      .sort((a, b) => besideRed(a) - besideRed(b) || minutes(a) - minutes(b));
  };
  for (const [entry, wanted] of unplaced) {
    const bed = usualBed(categoryOf(entry.urgency));
    let missing = wanted;
    for (const supply of best(entry)) {
      const room = usualRoom(supply, bed);
      const count = room === Infinity ? 0 : Math.min(missing, room - taken(supply, bed));
      const share = shares.get(supply);
      if (count > 0) share?.set(entry.urgency, (share.get(entry.urgency) ?? 0) + count);
      missing -= count;
    }
  }
  return shares;
}

/** One for each hospital that the Leitstelle has still to confirm, the nearest first. None grants a bed. */
export function unconfirmedOffers(problem: Problem, unplaced: Unplaced): Offer[] {
  const minutes = (supply: Supply): number => travelMinutes(problem, supply, { flies: false });
  const supplies = problem.supplies
    .filter(({ row }) => awaitsConfirmation(row))
    .sort((a, b) => minutes(a) - minutes(b));
  return [...whoWouldFit(problem, supplies, unplaced)].map(([{ name, row, drive }, share]) => {
    const who = joined(
      [...share].map(([urgency, count]) => `${count} ${describeUrgency(urgency)}`),
    );
    return {
      kind: 'unconfirmed',
      hospitalId: row.hospital.id,
      text: sentences([
        `UNBESTÄTIGT: ${name}, ${describeTravel(drive)}`,
        `${row.lapsed ? 'Zuletzt' : 'Üblich'}: ${describeUsual(row.unconfirmed, usualPlaces(row))}`,
        who && `Anfragen für ${who}`,
      ]),
      grant: null,
    };
  });
}

/** For the Leitstelle, while anyone lacks a bed that these hospitals may have. */
export function confirmationRequest({ supplies }: Problem, unplaced: Unplaced): string {
  const names = supplies
    .filter((supply) =>
      unplaced.some(
        ([entry]) =>
          admits(supply, entry) && usualRoom(supply, usualBed(categoryOf(entry.urgency))) > 0,
      ),
    )
    .map(({ name }) => name);
  return names.length > 0 ? `Bitte die Kapazität bestätigen: ${joined(names)}.` : '';
}
