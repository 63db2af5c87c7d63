import { MINUTE } from '../../base/time/durations';
import { figureAfter } from '../../base/triage/adds';
import {
  CATEGORIES,
  noCounts,
  patientsIn,
  perCountKey,
  sumCounts,
  type Counts,
} from '../../base/triage/categories';
import { excess, minus, PATIENT_CATEGORIES, sameCounts } from '../../base/triage/differences';
import { isRuled, rulingsOn } from '../doubts/rulings';
import { explainLoss, keepPriority, setCardAside, type Account, type CountChange } from './account';
import type { Books } from './books';
import { noteChange } from './note-change';
import type { CountReport } from './reports';
import { keepUnheard } from './unheard';

/** A death that disappears from the count within this time is taken to be a mistake. */
const CORRECTION_WINDOW = 5 * MINUTE;

/** A count with more dead, and fewer in some category of patients, says that patients have died. */
function noteDeaths(account: Account, { open, at }: CountChange): void {
  const died = Math.min(open.dead, patientsIn(excess(noCounts(), open)));
  if (died > 0) {
    account.died += died;
    account.lastDeathAt = at;
  } else if (at - account.lastDeathAt <= CORRECTION_WINDOW) {
    account.died -= Math.max(0, Math.min(account.died, -open.dead, patientsIn(open)));
  }
}

/** Once the crew has said that a section reports its sum, it is not asked again while that fits. */
function isSum(books: Books, report: CountReport, subsections: Counts): boolean {
  if (isRuled(books.state, report.id, 'sum-of-subsections')) return true;
  const before = books.accountOf(report.sectionId).lastCount;
  return before?.isSum === true && sameCounts(report.counts, subsections);
}

function weighCards(books: Books, account: Account, countId: string): void {
  const { counts, cards } = account;
  counts.dead = Math.max(counts.dead, cards.dead);
  for (const ruling of rulingsOn(books.state, countId)) {
    if (ruling.verdict !== 'count-holds') continue;
    for (const category of CATEGORIES) {
      const beyond = Math.min(ruling.counts[category], cards[category] - counts[category]);
      for (let left = beyond; left > 0; left--)
        setCardAside(account, { category, priority: false });
    }
  }
  if (account.lastCardAt !== undefined) account.surplus = excess(cards, counts);
  keepPriority(account);
}

/** The whole row that a partial report stands for. */
function completed(report: CountReport, before: Counts): CountReport {
  if (!report.adds) return report;
  const counts = perCountKey((key) =>
    figureAfter(key, report.counts[key], before[key], report.adds),
  );
  return { ...report, counts: { ...counts, priority: Math.min(counts.priority, counts.red) } };
}

export function bookCount(books: Books, given: CountReport, isEstimate: boolean): void {
  const report = completed(given, books.accountOf(given.sectionId).counts);
  const { id, at, order, sectionId, counts: stated } = report;
  if (isRuled(books.state, id, 'count-wrong')) return;
  const account = books.accountOf(sectionId);
  const asked = account.special;
  account.used ||= patientsIn(stated) > 0;
  account.special = account.used && patientsIn(stated) === 0 ? {} : report.special;
  account.specialUnsure = false;
  if (report.confirmsRecords) return;
  const subsectionIds = books.subsectionIds.get(sectionId);
  const subsections =
    subsectionIds && sumCounts(subsectionIds.map((other) => books.accountOf(other).counts));
  const sums = subsections !== undefined && isSum(books, report, subsections);
  const expected = account.counts;
  account.counts = sums ? excess(stated, subsections) : { ...stated };
  for (const ruling of rulingsOn(books.state, id))
    if (ruling.verdict === 'still-includes') account.counts = excess(account.counts, ruling.counts);
  const kept = isEstimate
    ? undefined
    : keepUnheard(books.state, account, id, { counts: expected, special: asked });
  weighCards(books, account, id);
  const change: CountChange = {
    id,
    at,
    order,
    sectionId,
    source: 'count',
    since: account.countedAt ?? -Infinity,
    open: minus(account.counts, expected),
    flowCount: account.flows.length,
    expected,
    stated,
    subsections,
    kept,
    isSum: sums,
    dropped: Object.fromEntries(Object.entries(asked).filter(([need]) => !account.special[need])),
    handedOver: account.handedOver,
  };
  if (!isEstimate) noteDeaths(account, change);
  account.lastCount = change;
  account.countedAt = at;
  account.basis = 'count';
  account.uncovered = noCounts();
  account.handedOver = [];
  noteChange(books, change);
}

/** The figure if the cards are right. If there are fewer cards than people, the rest stay as counted. */
export function byCards({ counts, cards }: Account): Counts {
  if (patientsIn(cards) < patientsIn(counts))
    return perCountKey((key) => Math.max(counts[key], cards[key]));
  const figure = { ...counts, priority: cards.priority };
  for (const category of PATIENT_CATEGORIES) figure[category] = cards[category];
  return figure;
}

/** Replaces the figure after the crew has chosen the cards, and clears the last count's discrepancy. */
export function correctCount(account: Account, figure: Counts): void {
  const open = account.lastCount?.open ?? noCounts();
  for (const category of CATEGORIES) {
    explainLoss(account, category, account.surplus[category]);
    const fewer = Math.max(0, account.counts[category] - figure[category]);
    if (open[category] > 0) open[category] = Math.max(0, open[category] - fewer);
  }
  account.counts = figure;
  account.surplus = noCounts();
  if (sameCounts(figure, account.cards)) account.basis = 'records';
  keepPriority(account);
}
