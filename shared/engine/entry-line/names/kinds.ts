import { bedBoard } from '../../../scene/hospitals/beds';
import { kindOf, kindsIn } from '../../../scene/hospitals/need-words';
import { presentSituation } from '../../../scene/situation/figures';
import type { IncidentState } from '../../state';
import type { Match } from '../term';
import { isJoint, isWord, textOf, type Token } from '../tokens';

const A_PLACE = /\p{L}{2}-?(pl(a|ä|ae)tz(en?)?|bett(en)?)$/iu;

function isInUse(state: IncidentState, kind: string): boolean {
  return (
    bedBoard(state).some(({ capacity }) => Object.hasOwn(capacity.special, kind)) ||
    presentSituation(state).rows.some(({ special }) => Object.hasOwn(special, kind))
  );
}

/**
 * A kind of special place that is in no word list: a compound such as `Isolierzimmer`, a kind that
 * this incident has named, or a new one such as `Dialyseplätze`.
 */
export function matchKind(
  state: IncidentState,
  tokens: readonly Token[],
  start: number,
): Match | undefined {
  if (!isWord(tokens[start]?.key)) return undefined;
  const isHyphenated =
    isJoint(tokens, start + 1) && A_PLACE.test(textOf(tokens.slice(start, start + 3)));
  const length = isHyphenated ? 3 : 1;
  const text = textOf(tokens.slice(start, start + length));
  const key = kindOf(text);
  const isNew = kindsIn(text).kinds[0] !== key && !isInUse(state, key);
  if (key === '' || (isNew && !A_PLACE.test(text))) return undefined;
  return { meaning: { is: 'unit', unit: { of: 'needs', key, isNew } }, length };
}
