import { CATEGORIES, noCounts, perCountKey, type Counts } from '../../base/triage/categories';
import {
  everyoneIn,
  excess,
  firstOf,
  gainIn,
  isPatientCategory,
  LEAST_URGENT_FIRST,
} from '../../base/triage/differences';
import { rulingsOn, type Ruling } from '../doubts/rulings';
import { addImpliedNeeds, takeAllOff, takeImpliedNeeds, type Change } from './account';
import type { Books } from './books';

type Of<Verdict> = Extract<Ruling, { verdict: Verdict }>;

/** Lowers the open gain of a change by `count` people, those of these categories first. */
function explainGain({ open }: Change, count: number, likely: Counts): void {
  let left = count;
  for (const limits of [likely, open]) {
    for (const category of LEAST_URGENT_FIRST) {
      const explained = Math.max(0, Math.min(left, open[category], limits[category]));
      open[category] -= explained;
      left -= explained;
    }
  }
}

function cameFrom(books: Books, change: Change, ruling: Of<'came-from'>): void {
  const source = books.accountOf(ruling.fromId);
  // If the source has been counted again since the answer, that count wins.
  if ((source.lastCount?.id ?? null) !== ruling.fromCountId) return;
  const people = firstOf(
    ruling.counts,
    everyoneIn(excess(change.open, noCounts())),
    LEAST_URGENT_FIRST,
  );
  // TP among the newcomers are taken off the source's TP.
  const named = Math.max(0, Math.min(people.red, change.open.priority));
  source.counts.priority = Math.max(source.cards.priority, source.counts.priority - named);
  const impliedNeeds = takeImpliedNeeds(source, 0, () => takeAllOff(source, people));
  source.handedOver.push({ at: change.at, people });
  if (change.source !== 'leaver')
    addImpliedNeeds(books.accountOf(change.sectionId), impliedNeeds, true);
  explainGain(change, everyoneIn(people), people);
}

function went(books: Books, change: Change, ruling: Of<'went'>): void {
  const account = books.accountOf(change.sectionId);
  const people = perCountKey((key) => Math.max(0, Math.min(ruling.counts[key], -change.open[key])));
  const target = ruling.toId === null ? undefined : books.accountOf(ruling.toId);
  const arrival = target?.changes.findLast(({ id }) => id === ruling.countedIn);
  const { countedIn } = ruling;
  if (arrival) explainGain(arrival, everyoneIn(people), people);
  else if (countedIn !== null)
    books.explainedAhead.set(countedIn, [...(books.explainedAhead.get(countedIn) ?? []), people]);
  for (const category of CATEGORIES) {
    const count = people[category];
    change.open[category] += count;
    if (ruling.how === 'released') account.released[category] += count;
    if (ruling.how === 'died' && isPatientCategory(category)) account.died += count;
    if (target && countedIn === null)
      target.counts[ruling.how === 'died' ? 'dead' : category] += count;
  }
  if (!target || countedIn !== null || everyoneIn(people) === 0) return;
  target.used = true;
  target.basis = 'count';
  target.counts.priority += Math.min(people.red, Math.max(0, -change.open.priority));
  addImpliedNeeds(target, { priority: 0, special: account.lastCount?.dropped ?? {} }, false);
}

/**
 * If the parent's count included its subsections, people newly reported by a subsection are taken
 * off the parent.
 */
function handDown(books: Books, { sectionId, open }: Change): void {
  const parentId = books.state.sections.get(sectionId)?.parentId ?? '';
  if (!books.accounts.get(parentId)?.lastCount?.isSum) return;
  const parent = books.accountOf(parentId);
  const people = gainIn(open);
  for (const category of CATEGORIES) {
    people[category] = Math.min(people[category], parent.counts[category] - parent.cards[category]);
    open[category] -= Math.max(0, people[category]);
  }
  takeAllOff(parent, people);
}

/** Adds a change to its section's account, and applies the crew's answers about it. */
export function noteChange(books: Books, change: Change): void {
  books.accountOf(change.sectionId).changes.push(change);
  for (const people of books.explainedAhead.get(change.id) ?? [])
    explainGain(change, everyoneIn(people), people);
  handDown(books, change);
  for (const ruling of rulingsOn(books.state, change.id)) {
    if (ruling.verdict === 'came-from') cameFrom(books, change, ruling);
    if (ruling.verdict === 'went') went(books, change, ruling);
  }
}
