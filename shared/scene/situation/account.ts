import {
  CATEGORIES,
  noCounts,
  patientsIn,
  type Category,
  type Counts,
} from '../../base/triage/categories';
import type { Finding } from '../../base/triage/choices';
import type { Fact } from '../../record/facts';
import { sumPlaces, type SpecialPlaces } from '../hospitals/special-places';
import type { Flow } from './flows';
import type { Basis } from './reports';

/** An entry that says more or fewer people are in a section than the record had there. */
export interface Change extends Pick<Fact, 'id' | 'at' | 'order'> {
  readonly sectionId: string;
  /** A count; a card that no count held; or someone who left although nobody was there to leave. */
  readonly source: 'count' | 'card' | 'leaver';
  /** The people came or went between this time and `at`. */
  readonly since: number;
  /** More or fewer than expected, as far as neither a card nor an answer has explained it. */
  readonly open: Counts;
  /** How many of the account's flows came before it. */
  readonly place: number;
}

export interface CountChange extends Change {
  /** The figure that it replaced, and the one that it stated. */
  readonly expected: Counts;
  readonly stated: Counts;
  /** What the section's subsections added up to then, if it has any. */
  readonly subsections: Counts | undefined;
  /** The special beds that were asked for before it, and are no longer. */
  readonly dropped: SpecialPlaces;
  /** Those whom answers had taken off the figure since the count before. */
  readonly handedOver: Account['handedOver'];
  /** It counts those subsections in. */
  readonly isSum: boolean;
}

/** A card whose holder is gone, although nobody has said which card it is. */
export interface Absence extends Finding<Category> {
  /** The flow without a card by which they went, if one is known. */
  readonly flow: Flow | undefined;
}

/** What a row of the Lagetabelle shows at one moment. */
export interface Balance {
  counts: Counts;
  /** The part of `counts` that has a card, where the two agree. */
  cards: Counts;
  /** Those who have left since the last count although they were not there to leave. */
  uncovered: Counts;
  /** Discharged according to an answer alone. */
  released: Counts;
  /** Patients who died here, wherever they lie now. */
  died: number;
  basis: Basis | undefined;
  countedAt: number | undefined;
  lastCardAt: number | undefined;
  /** The special beds that it asked for, less those whose patients have gone. */
  special: SpecialPlaces;
  /** Someone has gone since who may have been the one with such a need. */
  specialUnsure: boolean;
}

/** One section while its record is played. */
export interface Account extends Balance {
  readonly sectionId: string;
  /** The cards that the last count left out, and that nothing has explained since. */
  surplus: Counts;
  lastCount: CountChange | undefined;
  lastDeathAt: number;
  /** Whether there has ever been a patient. */
  used: boolean;
  /** Those whom an answer has taken off since the last count, and when they turned up elsewhere. */
  handedOver: { readonly at: number; readonly people: Counts }[];
  readonly absences: Absence[];
  readonly changes: (Change | CountChange)[];
  /** Those that changed the figure. */
  readonly flows: Flow[];
}

export function emptyAccount(sectionId: string): Account {
  return {
    sectionId,
    counts: noCounts(),
    cards: noCounts(),
    uncovered: noCounts(),
    released: noCounts(),
    surplus: noCounts(),
    died: 0,
    basis: undefined,
    countedAt: undefined,
    lastCardAt: undefined,
    used: false,
    special: {},
    specialUnsure: false,
    handedOver: [],
    lastCount: undefined,
    lastDeathAt: -Infinity,
    absences: [],
    changes: [],
    flows: [],
  };
}

export const isCount = (change: Change): change is CountChange => change.source === 'count';

export function book(counts: Counts, { category, priority }: Finding<Category>, by: number): void {
  counts[category] += by;
  if (priority) counts.priority += by;
}

/** TP is part of ROT, and a count that does not mention TP takes it from no card. */
export function keepPriority({ counts, cards }: Balance): void {
  cards.priority = Math.max(0, Math.min(cards.red, cards.priority));
  counts.priority = Math.max(0, Math.min(counts.red, Math.max(counts.priority, cards.priority)));
}

/** Sets a card aside. Of ROT it is one without TP, unless a TP went or there is no other. */
export function setCardAside(account: Account, finding: Finding<Category>, flow?: Flow): void {
  const { cards } = account;
  const { category } = finding;
  const priority =
    category === 'red' && cards.priority > 0 && (finding.priority || cards.priority >= cards.red);
  book(cards, { category, priority }, -1);
  account.absences.push({ category, priority, flow });
}

/** Takes people without a card off the figure. Returns how many of them were not there. */
export function takeOff(
  account: Account,
  finding: Finding<Category>,
  count: number,
  flow?: Flow,
): number {
  const { counts, cards } = account;
  const { category } = finding;
  const covered = Math.min(count, counts[category]);
  const carded = covered - Math.max(0, counts[category] - cards[category]);
  for (let left = carded; left > 0; left--) setCardAside(account, finding, flow);
  book(counts, finding, -covered);
  keepPriority(account);
  return count - covered;
}

/** Takes these people off the figure, as far as they are there. */
export function takeAllOff(account: Account, people: Counts): void {
  for (const category of CATEGORIES)
    if (people[category] > 0) takeOff(account, { category, priority: false }, people[category]);
}

/** These many are no longer missing from the section's counts, the latest first. */
export function explainLoss({ changes }: Account, category: Category, count: number): void {
  let left = count;
  for (let index = changes.length - 1; index >= 0 && left > 0; index--) {
    const open = changes[index]?.open;
    if (!open || open[category] >= 0) continue;
    const explained = Math.min(left, -open[category]);
    open[category] += explained;
    left -= explained;
  }
}

/** What people take along although no entry names it, since nobody is left behind to have it. */
export interface Luggage {
  readonly priority: number;
  readonly special: SpecialPlaces;
}

/** Runs `leaving`, which takes people without a card off the account, and returns their luggage. */
export function withLuggage(account: Account, named: number, leaving: () => void): Luggage {
  const before = account.counts.priority;
  leaving();
  const priority = Math.max(0, before - account.counts.priority - named);
  const { special } = account;
  const emptied = patientsIn(account.counts) === 0;
  if (emptied) account.special = {};
  else account.specialUnsure = true;
  return { priority, special: emptied ? special : {} };
}

/** With `reported`, the section has named its own needs already, which may be these. */
export function unpack(account: Account, { priority, special }: Luggage, reported: boolean): void {
  const known = Object.keys(special).map((need) => ({
    [need]: -Math.min(account.special[need] ?? 0, special[need] ?? 0),
  }));
  account.special = sumPlaces([account.special, special, ...(reported ? known : [])]);
  account.counts.priority += priority;
  keepPriority(account);
}
