import type { Patient } from '../../../scene/patients/patients';
import type { Section } from '../../../scene/sections/section';
import { hasCue } from '../term';
import { holdsPeople } from './count-place';
import { askToConfirm, sectionOf, withoutSender, type Clause, type Context } from './statement';
import { hasMoved, MOVE_VERBS, routeOf } from './transfer';

/** Where a new card is registered. */
export function firstPlace(context: Context, clause: Clause): Section | undefined {
  const route = routeOf(clause);
  const travels = hasCue(
    clause,
    'left',
    'off',
    'underway',
    'drives',
    'goes',
    'transport',
    'handed',
  );
  if (!route || travels || route.to?.role === 'to') return undefined;
  const isOrigin = route.from?.role === 'from' && hasCue(clause, 'arrived', 'received');
  return sectionOf(context, route.to ?? (isOrigin ? undefined : route.from), holdsPeople);
}

/** The section that a known patient has moved to. Undefined if they stay, and null if the words make no sense. */
export function newPlace(
  context: Context,
  clause: Clause,
  patient: Patient,
): Section | undefined | null {
  const route = routeOf(clause);
  if (!route) return null;
  const { sender } = context;
  const moves = hasCue(clause, ...MOVE_VERBS);
  const isPresent = ({ id }: Section): boolean => id === patient.sectionId;
  const isOrigin = route.from?.role === 'from' || (moves && route.from?.options.some(isPresent));
  const named = route.to ?? (isOrigin ? undefined : route.from);
  const isHere =
    sender.sections.length > 0 && hasCue(clause, 'arrived', 'received', 'here', 'new', 'admission');
  if (!named && !isHere && !moves) return undefined;

  const section = sectionOf(isHere ? context : withoutSender(context), named, (one) =>
    moves && isPresent(one) ? 0.5 : holdsPeople(one),
  );
  if (!section) return null;
  if (isPresent(section)) return undefined;
  const isStated =
    hasCue(clause, 'now', 'has', 'here', 'new', 'admission') ||
    (named?.role === 'at' && !sender.isOther);
  const isThere =
    (isStated && !moves && !hasCue(clause, 'passive', 'stays')) || hasMoved(context, clause);
  if (!isThere) askToConfirm(context, `Ist ${patient.label} jetzt dort?`, section.name);
  return section;
}
