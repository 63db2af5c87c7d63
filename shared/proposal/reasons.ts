import { describeNeeds, needLabel } from '../hospitals/special-places';
import { counted, joined, sentences } from '../text/phrases';
import { categoryOf, type Waiting } from '../transports/queue';
import { COUNT_LABELS, describeCategory, sum } from '../triage/categories';
import { needsOf, quotaOf, type Offer } from './problem';

/** Patients of one entry of the queue whom the proposal sends to one hospital. */
export interface Seat {
  readonly entry: Waiting;
  readonly offer: Offer;
  readonly count: number;
  readonly allotted: boolean;
}

interface Explainer {
  readonly placed: (seat: Seat) => string;
  readonly unplaced: (entry: Waiting) => string;
  readonly request: (unplaced: readonly (readonly [Waiting, number])[]) => string;
}

function hasBed(offer: Offer, entry: Waiting): boolean {
  const category = categoryOf(entry.urgency);
  return offer.room[category] > 0 && offer.free[category] + quotaOf(offer, entry) > 0;
}

const hasPlaces = ({ places }: Offer, entry: Waiting): boolean =>
  needsOf(entry).every((need) => places.get(need));

function describeBed(entry: Waiting): string {
  const { urgency } = entry;
  const category = describeCategory(categoryOf(urgency), urgency === 'priority');
  return joined([category, describeNeeds(needsOf(entry))], ' mit ');
}

export function explainer(offers: readonly Offer[], seats: readonly Seat[]): Explainer {
  const byDrive = offers.toSorted((a, b) => a.cost - b.cost);
  const seatsAt = Map.groupBy(seats, ({ offer }) => offer);
  const taken = (offer: Offer, which: (seat: Seat) => boolean): number =>
    sum((seatsAt.get(offer) ?? []).filter(which), ({ count }) => count);

  function why({ entry, offer }: Seat): string {
    const nearer = byDrive.filter((other) => other.cost < offer.cost && hasBed(other, entry));
    const fitting = nearer.filter((other) => hasPlaces(other, entry));
    const spared = (other: Offer): boolean => entry.urgency === 'green' && other.nearest;
    const rival = fitting.find((other) => !spared(other)) ?? fitting[0];
    if (entry.urgency === 'green' && offer.nearest)
      return 'Anderswo ist kein passendes Bett GRÜN mehr übrig';
    if (!rival)
      return joined(['Nächstes Haus mit freiem Bett', describeNeeds(needsOf(entry))], ' und ');
    if (spared(rival)) return `${rival.row.hospital.name} bleibt als nächstes Haus für ROT frei`;
    return `Näher wäre ${rival.row.hospital.name}; die Plätze dort brauchen andere Patienten`;
  }

  /** What ran out, judged by what the proposal has left over. */
  function lacking(entry: Waiting): string {
    const category = categoryOf(entry.urgency);
    const usesBed = ({ entry: other }: Seat): boolean => categoryOf(other.urgency) === category;
    const bedLeft = offers.some((offer) => {
      const free = offer.free[category] - taken(offer, (seat) => usesBed(seat) && !seat.allotted);
      const own = taken(
        offer,
        (seat) =>
          usesBed(seat) && seat.allotted && seat.entry.quotaSectionId === entry.quotaSectionId,
      );
      return offer.room[category] > taken(offer, usesBed) && free + quotaOf(offer, entry) - own > 0;
    });
    const gone = needsOf(entry).filter((need) =>
      offers.every(
        (offer) =>
          (offer.places.get(need) ?? 0) <=
          taken(offer, (seat) => needsOf(seat.entry).includes(need)),
      ),
    );
    const parts = [
      !bedLeft && `kein Bett ${COUNT_LABELS[category]}`,
      ...gone.map((need) => `kein Platz ${needLabel(need)}`),
    ];
    return joined(parts, ' und ')
      ? `Es ist ${joined(parts, ' und ')} frei`
      : 'Kein Haus hat Bett und Spezialplätze zugleich frei';
  }

  return {
    placed(seat) {
      const { minutes } = seat.offer.row.hospital;
      const drive = minutes === null ? 'Fahrzeit unbekannt' : `${minutes} min`;
      return sentences([drive, seat.allotted && 'Dem Abschnitt schon zugeteilt', why(seat)]);
    },
    unplaced: (entry) =>
      sentences([lacking(entry), `Benötigt wird ein Bett ${describeBed(entry)}`]),
    request(unplaced) {
      const wanted = [...Map.groupBy(unplaced, ([entry]) => describeBed(entry))].map(
        ([bed, entries]) =>
          `${counted(
            sum(entries, ([, count]) => count),
            'Bett',
            'Betten',
          )} ${bed}`,
      );
      return wanted.length > 0 ? `Weitere Krankenhausplätze benötigt: ${wanted.join('; ')}.` : '';
    },
  };
}
