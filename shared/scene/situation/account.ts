import {
  CATEGORIES,
  noCounts,
  patientsIn,
  type Category,
  type Counts,
} from '../../base/triage/categories';
import type { Finding } from '../../base/triage/choices';
import { hasFall, hasRise } from '../../base/triage/differences';
import type { Fact } from '../../record/facts';
import type { Origin } from '../../record/origin';
import { sumPlaces, type SpecialPlaces } from '../hospitals/special-places';
import type { Flow } from './flows';
import type { Basis } from './reports';

/** A discrepancy: an entry says that a section has more or fewer people than the record expected. */
export interface Change extends Pick<Fact, 'id' | 'at' | 'order'> {
  readonly sectionId: string;
  /**
   * What revealed it: a count, a card beyond the count, or someone leaving whom the figure did not
   * hold.
   */
  readonly source: 'count' | 'card' | 'leaver';
  /** The people came or went between this time and `at`. */
  readonly since: number;
  /** The difference from what was expected, less what cards and answers have explained so far. */
  readonly open: Counts;
  /** How many of the account's flows came before it. */
  readonly flowCount: number;
}

export interface CountChange extends Change {
  /** `expected` is the figure before the count, and `stated` what the count said. */
  readonly expected: Counts;
  readonly stated: Counts;
  /** What the section's subsections added up to then, if it has any. */
  readonly subsections: Counts | undefined;
  /** The special beds that were requested before this count and no longer are. */
  readonly dropped: SpecialPlaces;
  /** Those whom answers had taken off the figure since the count before. */
  readonly handedOver: Account['handedOver'];
  /** Patients it left out, and whom these entries of another station had added without its knowing. */
  readonly kept: { readonly counts: Counts; readonly lineIds: readonly string[] } | undefined;
  /** Whether the count includes its subsections. */
  readonly isSum: boolean;
}

/** What an entry did to a figure. The two differ for a count whose writer lacked earlier entries. */
export interface Step {
  readonly id: string;
  readonly origin: Origin | undefined;
  readonly booked: Counts;
  readonly meant: Counts;
  /** The special beds that a count asked for, beyond those before it. */
  readonly asked?: SpecialPlaces;
}

/** A card set aside because someone of its category has left without their card being named. */
export interface Absence extends Finding<Category> {
  /** The flow without a card by which they went, if one is known. */
  readonly flow: Flow | undefined;
}

/** What a row of the Lagetabelle shows at one moment. */
export interface Balance {
  counts: Counts;
  /** The part of `counts` that has a card, where the two agree. */
  cards: Counts;
  /** People who left since the last count although the figure did not hold them. */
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

/** A section's running state while the ledger replays the record. */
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
  /** The flows that changed the figure. */
  readonly flows: Flow[];
  readonly steps: Step[];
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
    steps: [],
  };
}

export const isCount = (change: Change): change is CountChange => change.source === 'count';

export const isOpen = ({ open }: Change): boolean =>
  hasRise(open) || hasFall(open) || open.priority !== 0;

export function book(counts: Counts, { category, priority }: Finding<Category>, by: number): void {
  counts[category] += by;
  if (priority) counts.priority += by;
}

/** Keeps TP between the number of TP cards and the number of ROT, of which it is a part. */
export function keepPriority({ counts, cards }: Balance): void {
  cards.priority = Math.max(0, Math.min(cards.red, cards.priority));
  counts.priority = Math.max(0, Math.min(counts.red, Math.max(counts.priority, cards.priority)));
}

/** Sets one card aside as absent. For ROT it picks one without TP, unless a TP left or only TP remain. */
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

/** Marks `count` missing people as explained, starting with the latest change. */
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

/**
 * The TP and special beds that must have gone with people who left, as nobody remaining can have
 * them.
 */
export interface ImpliedNeeds {
  readonly priority: number;
  readonly special: SpecialPlaces;
}

/**
 * Runs `leaving`, which takes people without a card off the account, and returns the needs that
 * went with them. `named` is the number of TP that the entry itself names.
 */
export function takeImpliedNeeds(
  account: Account,
  named: number,
  leaving: () => void,
): ImpliedNeeds {
  const before = account.counts.priority;
  leaving();
  const priority = Math.max(0, before - account.counts.priority - named);
  const { special } = account;
  const emptied = patientsIn(account.counts) === 0;
  if (emptied) account.special = {};
  else account.specialUnsure = true;
  return { priority, special: emptied ? special : {} };
}

/**
 * Adds arriving people's needs. With `reported`, needs that the section has already named are not
 * added twice.
 */
export function addImpliedNeeds(
  account: Account,
  { priority, special }: ImpliedNeeds,
  reported: boolean,
): void {
  const known = Object.keys(special).map((need) => ({
    [need]: -Math.min(account.special[need] ?? 0, special[need] ?? 0),
  }));
  account.special = sumPlaces([account.special, special, ...(reported ? known : [])]);
  account.counts.priority += priority;
  keepPriority(account);
}
