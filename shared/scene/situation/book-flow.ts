import { MINUTE } from '../../base/time/durations';
import { CATEGORIES, patientsIn, type Category } from '../../base/triage/categories';
import type { Finding } from '../../base/triage/choices';
import { isPatientCategory, only } from '../../base/triage/differences';
import { isRuled } from '../doubts/rulings';
import { placesFor, sumPlaces } from '../hospitals/special-places';
import {
  addImpliedNeeds,
  book,
  explainLoss,
  keepPriority,
  takeImpliedNeeds,
  takeOff,
  type Account,
} from './account';
import type { Books } from './books';
import type { Flow } from './flows';
import { noteChange } from './note-change';

/** How long after a person's arrival their card or departure may be entered. */
const ENTRY_DELAY = 30 * MINUTE;

function noteNewcomers(books: Books, flow: Flow, source: 'card' | 'leaver', count: number): void {
  const { id, at, order, sectionId, category } = flow;
  const account = books.accountOf(sectionId);
  const since = Math.max(at - ENTRY_DELAY, account.countedAt ?? -Infinity);
  const open = { ...only(category, count), priority: flow.priority ? count : 0 };
  const flowCount = account.flows.length;
  noteChange(books, { id, at, order, sectionId, source, since, open, flowCount });
  if (source === 'leaver' && !isRuled(books.state, id, 'had-no-card'))
    account.uncovered[category] += open[category];
}

function register(books: Books, account: Account, flow: Flow): void {
  const { counts, cards } = account;
  const isNew = counts[flow.category] <= cards[flow.category];
  book(cards, flow, 1);
  for (const category of CATEGORIES) counts[category] = Math.max(counts[category], cards[category]);
  if (isNew && flow.otherId === undefined) noteNewcomers(books, flow, 'card', 1);
}

/**
 * Restores a card that was set aside, if this flow must be about it. Returns whether its holder has
 * already been subtracted from the figure.
 */
function takeCardBack(account: Account, flow: Flow, { category }: Finding<Category>): boolean {
  const { absences, cards } = account;
  const moved = absences.findIndex(
    ({ flow: went, ...card }) =>
      flow.kind === 'moved' &&
      card.category === category &&
      (!went || went.otherId === flow.otherId),
  );
  const noneLeft = moved < 0 && cards[category] <= 0;
  const index = noneLeft ? absences.findLastIndex((card) => card.category === category) : moved;
  const [absence] = index < 0 ? [] : absences.splice(index, 1);
  if (!absence) return false;
  book(cards, absence, 1);
  return moved >= 0 || flow.kind === 'triaged';
}

/**
 * Removes a card from a category. Returns true if the figure already lacked that person, as when a
 * count was reported before the card was updated.
 */
function takeCardOff(
  books: Books,
  account: Account,
  flow: Flow,
  finding: Finding<Category>,
): boolean {
  const { counts, cards, surplus } = account;
  const { category } = finding;
  const wasAside = takeCardBack(account, flow, finding);
  const leftOut = wasAside || (surplus[category] > 0 && cards[category] > counts[category]);
  book(cards, finding, -1);
  if (surplus[category] > 0 && !wasAside) {
    surplus[category]--;
    explainLoss(account, category, 1);
  }
  if (leftOut) return true;
  if (counts[category] > 0) book(counts, finding, -1);
  else if (flow.kind !== 'triaged') noteNewcomers(books, flow, 'leaver', 1);
  return false;
}

/**
 * Adds a card to a category. With `counted`, the figure may include that person already; returns
 * whether it did.
 */
function addCard(account: Account, flow: Flow, counted: boolean): boolean {
  const { counts, cards, lastCount } = account;
  const { category } = flow;
  const isIn = counted && counts[category] > cards[category];
  // The count already included a TP without a card, so do not add another.
  const announced = counts.priority > cards.priority && flow.was?.category === 'red';
  book(cards, flow, 1);
  if (!isIn) book(counts, { category, priority: flow.priority && !announced }, 1);
  else if (lastCount && lastCount.open[category] > 0) lastCount.open[category]--;
  return isIn;
}

function triage(books: Books, account: Account, flow: Flow, was: Finding<Category>): void {
  if (was.category === flow.category) {
    const { counts, cards } = account;
    const announced = flow.priority && counts.priority > cards.priority;
    cards.priority += flow.priority ? 1 : -1;
    if (!announced) counts.priority += flow.priority ? 1 : -1;
    return;
  }
  if (addCard(account, flow, takeCardOff(books, account, flow, was))) return;
  account.flows.push(flow);
  if (flow.category === 'dead' && isPatientCategory(was.category)) {
    books.diedCards.add(flow.patientId);
    account.died++;
    account.lastDeathAt = flow.at;
  } else if (was.category === 'dead' && books.diedCards.delete(flow.patientId)) account.died--;
}

function arrive(books: Books, account: Account, flow: Flow): void {
  if (flow.patientId === undefined) {
    const impliedNeeds = books.impliedNeeds.get(flow.id);
    book(account.counts, flow, flow.count);
    if (impliedNeeds) addImpliedNeeds(account, impliedNeeds, false);
    account.basis = 'count';
  } else if (addCard(account, flow, books.leftOut.has(flow.id))) return;
  account.flows.push(flow);
}

function leaveWithoutCard(books: Books, account: Account, flow: Flow): void {
  const { counts, cards, specialUnsure } = account;
  const allCarded = counts[flow.category] <= cards[flow.category];
  const unknownPerson =
    allCarded && (flow.strayCard || isRuled(books.state, flow.id, 'had-no-card'));
  let unknown = flow.count;
  const impliedNeeds = takeImpliedNeeds(account, flow.priority ? flow.count : 0, () => {
    if (!unknownPerson) unknown = takeOff(account, flow, flow.count, flow);
  });
  if (flow.needs?.length || !isPatientCategory(flow.category))
    account.specialUnsure = specialUnsure;
  if (flow.kind === 'moved') books.impliedNeeds.set(flow.id, impliedNeeds);
  if (unknown > 0) noteNewcomers(books, flow, 'leaver', unknown);
  account.flows.push(flow);
}

function leave(books: Books, account: Account, flow: Flow): void {
  if (flow.needs?.length) account.special = sumPlaces([account.special, placesFor(flow.needs, -1)]);
  if (flow.patientId === undefined) leaveWithoutCard(books, account, flow);
  else if (takeCardOff(books, account, flow, flow)) books.leftOut.add(flow.id);
  else account.flows.push(flow);
}

export function bookFlow(books: Books, flow: Flow): void {
  const account = books.accountOf(flow.sectionId);
  account.used = true;
  if (flow.patientId !== undefined) {
    account.lastCardAt = flow.at;
    account.basis ??= 'records';
  }
  if (flow.kind === 'registered') register(books, account, flow);
  else if (flow.was) triage(books, account, flow, flow.was);
  else if (flow.kind === 'arrived') arrive(books, account, flow);
  else leave(books, account, flow);
  keepPriority(account);
  if (patientsIn(account.counts) === 0) account.special = {};
}
