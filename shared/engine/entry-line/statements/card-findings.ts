import { joined } from '../../../base/text/phrases';
import type { Category } from '../../../base/triage/categories';
import type { Patient } from '../../../scene/patients/patients';
import type { PatientDetails, Triage } from '../../../scene/patients/record';
import { hasCue, termsOf } from '../term';
import { asCategory } from './groups';
import { amountsOf, unitsOf, type Clause } from './statement';

const OLDEST = 130;
const PLURAL = /^(rot|gelb|gr(ü|ue)n)e$/i;

/** What a clause says of a card's triage. Each is undefined where it says nothing. */
export interface Finding {
  readonly category: Category | undefined;
  readonly priority: boolean | undefined;
}

/** The category that holds now. Another may be named as the one before: `gelb -> rot`, `rot statt gelb`. */
export function findingOf(clause: Clause, cards: number): Finding | undefined {
  const terms = clause
    .filter((term) => term.is === 'unit' || term.is === 'amount')
    .filter(({ unit }) => unit.of === 'people');
  const colours = terms.filter(({ unit }) => unit.key !== 'priority');
  const [mark, ...otherMarks] = terms.filter(({ unit }) => unit.key === 'priority');
  const current = colours.filter(
    ({ role }, index) => role !== 'former' && role !== 'from' && colours[index + 1]?.role !== 'to',
  );
  const keys = new Set(current.map(({ unit }) => unit.key));
  if (keys.size !== Math.min(colours.length, 1) || otherMarks.length > 0) return undefined;
  if (termsOf(colours, 'amount').some(({ value }) => value !== cards)) return undefined;
  // `SE 12 Grüne` are twelve people.
  const isPlural = termsOf(colours, 'unit').some(({ text }) => PLURAL.test(text));
  if (isPlural && cards === 1 && !hasCue(clause, 'card')) return undefined;
  const isLifted = hasCue(clause, 'lifted');
  if (isLifted && !mark) return undefined;
  const priority =
    mark && !isLifted && mark.role !== 'former' && (mark.is === 'unit' || mark.value > 0);
  return { category: asCategory([...keys][0] ?? ''), priority };
}

/**
 * The triage that results. TP and the physician's word stay while the category does; a new category
 * is a physician's only where the words say so or nobody else may give it.
 */
export function triageOf(clause: Clause, finding: Finding, before: Triage | undefined): Triage {
  const category = finding.category ?? before?.category ?? (finding.priority ? 'red' : null);
  const kept = category === before?.category ? before : undefined;
  const priority = finding.priority ?? kept?.priority ?? false;
  const isSaid = hasCue(clause, 'physician') || unitsOf(clause, 'staff').length > 0;
  const isRequired = priority || category === 'blue' || category === 'white';
  return {
    category,
    priority,
    physician: isSaid || isRequired || (kept?.physician ?? false),
    contaminated: hasCue(clause, 'contaminated') || (before?.contaminated ?? false),
  };
}

/** Only what is said, so that the record keeps the rest. */
export function detailsOf(
  clause: Clause,
  patient: Patient | undefined,
): Partial<PatientDetails> | undefined {
  const sexes = new Set(termsOf(clause, 'sex').map(({ sex }) => sex));
  const [age, ...otherAges] = termsOf(clause, 'age').map(({ years }) => years);
  const needs = [...unitsOf(clause, 'needs'), ...amountsOf(clause, 'needs')].map(
    ({ unit }) => unit.key,
  );
  const said = termsOf(clause, 'injury').map(({ text }) => text);
  const injuries = joined([patient?.details.injuries, ...said]);
  if (sexes.size > 1 || otherAges.length > 0 || (age ?? 0) > OLDEST) return undefined;
  const isWoman =
    !patient && unitsOf(clause, 'anyone').some(({ text }) => /^patientin$/i.test(text));
  const [sex = isWoman ? 'w' : undefined] = sexes;
  return {
    ...(sex && { sex }),
    ...(age !== undefined && { age }),
    ...(said.length > 0 && { injuries }),
    ...(needs.length > 0 && { needs: [...new Set([...(patient?.details.needs ?? []), ...needs])] }),
  };
}
