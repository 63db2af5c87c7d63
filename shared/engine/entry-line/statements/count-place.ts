import {
  holdsVehicles,
  SCENE,
  treatsPatients,
  type Section,
} from '../../../scene/sections/section';
import { hasCue } from '../term';
import {
  amountsOf,
  askToConfirm,
  sectionOf,
  soleSection,
  type Clause,
  type Context,
  type Likelihood,
} from './statement';

export const holdsPeople: Likelihood = (section) =>
  treatsPatients(section) ? 2 : Number(!holdsVehicles(section));

/** The section whose figures a clause gives, which for an estimate is the Schadengebiet. */
export function countedPlace(context: Context, clause: Clause): Section | undefined {
  const named = soleSection(clause);
  const { sections } = context.sender;
  if (named === null || named?.role === 'to' || named?.role === 'former') return undefined;
  if (named?.role === 'for' && !hasCue(clause, 'report', 'correction', 'estimate'))
    return undefined;
  // `2 rot von PA Nord` tells of people who come from there.
  if (
    named?.role === 'from' &&
    clause.findIndex(({ is }) => is === 'amount') < clause.indexOf(named)
  )
    return undefined;
  const isOthers =
    named && sections.length > 0 && !named.options.some((one) => sections.includes(one));
  if (named?.role === 'from' && (isOthers || hasCue(clause, 'found'))) return undefined;
  // From another section, `2 gelb im BHP` more likely tells of a move.
  if (isOthers && hasCue(clause, 'here')) return undefined;
  if (
    isOthers &&
    amountsOf(clause, 'people').length < 3 &&
    !hasCue(clause, 'report', 'estimate', 'about')
  )
    askToConfirm(context, 'Unter „Von“ steht ein anderer Abschnitt.', 'Für den genannten buchen');
  if (named) return sectionOf(context, named, holdsPeople);
  if (hasCue(clause, 'estimate') && (sections.length === 0 || hasCue(clause, 'site')))
    return hasCue(clause, 'total') ? undefined : SCENE;
  // What no section is named for may be the whole incident's figure.
  if (hasCue(clause, 'site') || (hasCue(clause, 'total') && sections.length === 0))
    return undefined;
  if (hasCue(clause, 'about') && sections.length === 0) {
    askToConfirm(context, 'Ist das die Schätzung?', SCENE.name);
    return SCENE;
  }
  return sectionOf(context, undefined, holdsPeople);
}
