import { joined, sentences } from '../../base/text/phrases';
import { BED_CATEGORIES, COUNT_LABELS } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { warnIf } from '../../record/define-command';
import type { Warning } from '../../record/event';
import { incidentTime } from '../incident/incident';
import { sectionName } from '../sections/section';
import { bedsOf, type BedAccount } from './beds';
import { hospitalLabel, type Hospital } from './hospital';
import type { BedMove } from './quotas';
import { returnedAt } from './returned-beds';
import { needLabel } from './special-places';
import { isMinor } from './suitability';
import { basisWord } from './unconfirmed';

export const NO_BED = 'no-bed';

const excess = ({ capacity, allotted, occupied }: BedAccount): number =>
  allotted + occupied - capacity;

/**
 * Warnings against these bed moves. They are tried at their time of occurrence, so a late entry is
 * judged by its effect on the present board. Patients in `released` give up their reserved beds.
 */
export function bedWarnings(
  state: IncidentState,
  hospital: Hospital,
  moves: readonly BedMove[],
  released: readonly string[] = [],
): Warning[] {
  const before = bedsOf(state, hospital);
  const after = bedsOf(state, hospital, moves, released);
  const name = hospitalLabel(state, hospital);
  const beds = BED_CATEGORIES.flatMap((category) => {
    const was = before.beds[category];
    const is = after.beds[category];
    const given = (account: BedAccount): number => account.occupied + account.reserved;
    const overbooks =
      excess(is) > Math.max(0, excess(was)) ||
      given(is) > Math.max(is.capacity, given(was)) ||
      is.occupied > Math.max(is.capacity, was.occupied);
    const holders = joined(
      is.quotas.map(({ sectionId, count }) => `${count} an ${sectionName(state, sectionId)}`),
    );
    const usual = before.unconfirmed[category];
    const lack =
      usual === undefined
        ? `${name} hat kein freies Bett ${COUNT_LABELS[category]} mehr und wird um ${excess(is)} überbelegt`
        : `Kein Bett ${COUNT_LABELS[category]} in ${name} ist bestätigt (${basisWord(before)}: ${usual ?? 'unbekannt'}, dann vergeben: ${excess(is)})`;
    return warnIf(
      overbooks,
      NO_BED,
      sentences([lack, holders && `Zugeteilt und ungenutzt: ${holders}`]),
    );
  });
  const places = after.special.flatMap(({ need, free }) =>
    warnIf(
      free < 0 &&
        moves.some(
          (move) => move.places[need] && !(typeof move.change === 'number' && move.change < 0),
        ),
      'no-special-place',
      `${name} hat keinen freien Platz ${needLabel(need)}.`,
    ),
  );
  const takesFree = BED_CATEGORIES.some(
    (category) => after.beds[category].free < before.beds[category].free,
  );
  return [
    ...warnIf(before.full, NO_BED, `${name} hat sich voll gemeldet.`),
    ...(takesFree ? returnedWarning(state, hospital, moves) : []),
    ...beds,
    ...places,
  ];
}

function returnedWarning(
  state: IncidentState,
  hospital: Hospital,
  moves: readonly BedMove[],
): Warning[] {
  const returned = returnedAt(state, hospital);
  if (returned === undefined) return [];
  return warnIf(
    moves.some(({ at }) => at >= returned),
    'beds-returned',
    `Die Betten von ${hospitalLabel(state, hospital)} sind seit ${incidentTime(state, returned)} an die Leitstelle zurückgemeldet.`,
  );
}

export function childrenOnlyWarning(
  state: IncidentState,
  hospital: Hospital,
  person: Parameters<typeof isMinor>[0],
): Warning[] {
  const who = person.age === null ? 'ein Kind ist nicht gemeldet' : 'dieser Patient ist erwachsen';
  return warnIf(
    hospital.childrenOnly === true && !isMinor(person),
    'children-only',
    `${hospitalLabel(state, hospital)} nimmt nur Kinder; ${who}.`,
  );
}
