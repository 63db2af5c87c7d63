import type { TransportCategory } from '../../base/triage/categories';
import type { Fact } from '../../record/facts';
import type { Ruling } from './rulings';

export const DOUBT_KINDS = [
  'same-trip',
  'count-and-cards',
  'already-counted',
  'fall',
  'stale-count',
  'which-card',
  'subsections',
  'arrivals',
  'estimate',
] as const;
export type DoubtKind = (typeof DOUBT_KINDS)[number];

/** The answers by their names, which exercise files use, with what a section would say. */
export const SPOKEN_ANSWERS = {
  left: 'Sie sind abgefahren',
  moved: 'Sie wurden verlegt',
  'counted-there': 'Sie wurden verlegt und sind dort schon gezählt',
  died: 'Sie sind verstorben',
  released: 'Sie wurden entlassen oder übergeben',
  miscounted: 'Wir hatten uns vorher verzählt',
  'count-wrong': 'Die letzte Meldung war falsch',
  'taken-before': 'Wir hatten vorher gezählt',
  'someone-new': 'Es ist jemand neu dazugekommen',
  'already-left-out': 'Das war schon abgezogen',
  'already-counted': 'Das war schon mitgezählt',
  'another-one': 'Das war jemand anderes',
  'lower-estimate': 'Die Schätzung ist um so viele zu senken',
  'scene-cleared': 'Das Schadengebiet ist geräumt',
  others: 'Das sind andere als die geschätzten',
  'new-patients': 'Das sind neue Patienten',
  'their-sum': 'Das ist die Summe der Unterabschnitte',
  'own-people': 'Das sind unsere eigenen Patienten',
  'cards-hold': 'Die Karten gelten',
  'count-holds': 'Die Meldung gilt',
  'same-trip': 'Das war dieselbe Fahrt',
  card: 'Es ist diese Karte',
  'no-card': 'Das war jemand ohne Karte',
  'none-had-cards': 'Sie alle hatten keine Karte',
} as const;
export type AnswerName = keyof typeof SPOKEN_ANSWERS;
export const isAnswerName = (name: string): name is AnswerName =>
  Object.hasOwn(SPOKEN_ANSWERS, name);

/** How an answer gets into the record: as rulings, or as the ordinary entry that was missing. */
export type Effect =
  | { readonly records: 'rulings'; readonly rulings: readonly Ruling[] }
  | { readonly records: 'empty-estimate' }
  | { readonly records: 'priority'; readonly patientId: string }
  | { readonly records: 'need'; readonly patientId: string; readonly need: string }
  /** Records that these patients moved to the doubt's section. */
  | { readonly records: 'moves'; readonly moves: readonly { patientId: string; at: number }[] }
  /** Records a departure's card. Without a patient, the crew is asked for the card. */
  | { readonly records: 'card'; readonly departureId: string; readonly patientId?: string }
  /** Records departures. The crew is asked for the hospital. */
  | {
      readonly records: 'departures';
      readonly category: TransportCategory;
      readonly count: number;
      readonly at: number;
    };

export interface Answer {
  readonly name: AnswerName;
  /** The section, card or category by which answers of one name differ. */
  readonly which?: string;
  readonly label: string;
  readonly effect: Effect;
}

/** A question about figures that cannot all be right. It is derived, so every station asks the same. */
export interface Doubt extends Pick<Fact, 'at'> {
  /** Changes with the question, so that an answer from a stale screen is not taken for a newer one. */
  readonly key: string;
  readonly kind: DoubtKind;
  readonly sectionId: string;
  readonly text: string;
  /** The likeliest first, and never more than there are digit keys. */
  readonly answers: readonly Answer[];
}

export const MOST_ANSWERS = 9;

export function ruled(name: AnswerName, label: string, rulings: readonly Ruling[]): Answer {
  return { name, label, effect: { records: 'rulings', rulings } };
}

export const answerId = ({ name, which }: Answer): string => (which ? `${name}/${which}` : name);
