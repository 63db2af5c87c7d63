import type { Counts } from '../../../base/triage/categories';
import { SCENE, type Section } from '../../../scene/sections/section';
import { hasCue, hasRole, termsOf, type Amount } from '../term';
import { askWhetherAdded, bareUnits, signedAmounts } from './changes';
import { amountsOf, type Clause, type Context } from './statement';

/** Reads `noch 2 rot` and `neu 2 rot`, which give a figure or add to one. */
function settled(context: Context, clause: Clause, section: Section, amounts: Amount[]): Amount[] {
  const people = amounts.filter(({ unit, value }) => unit.of === 'people' && value > 0);
  if (people.length === 0 || amounts.some(({ sign }) => sign)) return amounts;
  const isNew = hasCue(clause, 'new');
  const isArrival =
    hasCue(clause, 'admission') ||
    termsOf(clause, 'cue').some(({ text }) => /^neu(zug|auf)/i.test(text));
  const isOpen = isNew
    ? people.length < 3 && !hasCue(clause, 'report', 'estimate', 'total', 'correction')
    : hasCue(clause, 'still') &&
      section !== SCENE &&
      people.length < 2 &&
      !hasCue(clause, 'has', 'here', 'now', 'report', 'total', 'waiting', 'only');
  const sign = isArrival ? 1 : isOpen ? (askWhetherAdded(context) ?? 0) : 0;
  return amounts.map((amount) => ({ ...amount, sign }));
}

/** In a Betreuung, `20 Personen` are the unhurt. */
function withPersonsInCare(amounts: readonly Amount[], section: Section): readonly Amount[] {
  if (section.kind !== 'betreuung' || amountsOf(amounts, 'people').length > 0) return amounts;
  return amounts.map((amount) =>
    amount.unit.key === 'persons' ? { ...amount, unit: { of: 'people', key: 'white' } } : amount,
  );
}

/** Gives a bare `TP` the number of the reds: `+1 rot TP`, `2 rot, beide TP`. No other unit may lack one. */
function withBarePriority(
  clause: Clause,
  amounts: readonly Amount[],
  before: Counts,
): readonly Amount[] | undefined {
  const [bare, ...others] = bareUnits(clause);
  const red = amounts.find(({ unit }) => unit.key === 'red');
  if (!bare) {
    const addsPriorityAlone =
      !red && amounts.some(({ unit, sign }) => unit.key === 'priority' && sign);
    return addsPriorityAlone || hasCue(clause, 'all', 'each') ? undefined : amounts;
  }
  if (!red || others.length > 0 || bare.unit.key !== 'priority') return undefined;
  // Where there were more reds, `1 rot TP` may be one of them.
  if (!red.sign && red.value < before.red && !hasCue(clause, 'all', 'only')) return undefined;
  return [...amounts, { ...red, unit: bare.unit }];
}

/** The amounts that a count gives, each with its sign, and without those that it takes back. */
export function countedAmounts(
  context: Context,
  clause: Clause,
  section: Section,
  before: Counts,
): readonly Amount[] | undefined {
  const replaced: Clause = termsOf(clause, 'amount').filter(({ role }) => role === 'former');
  const signed = signedAmounts(
    context,
    clause.filter((term) => !replaced.includes(term)),
  );
  const amounts = withPersonsInCare(settled(context, clause, section, signed), section);
  const gives = (key: string): boolean => amounts.some(({ unit }) => unit.key === key);
  if (!termsOf(replaced, 'amount').every(({ unit }) => gives(unit.key))) return undefined;
  // `von den 3 Roten hat einer TP`
  if (hasRole(amounts, 'for') || (hasRole(amounts, 'from') && !gives('priority'))) return undefined;
  return withBarePriority(clause, amounts, before);
}
