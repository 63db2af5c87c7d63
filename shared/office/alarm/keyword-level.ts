import type { Level, Plan } from '../../plans/plan';
import { suggestLevel } from '../../plans/suggestion';

/** Below this, the number in `MANV 2` is some Leitstelle's own stage, and counts no patients. */
const FEWEST_PATIENTS = 6;

const partsOf = (text: string): string =>
  ` ${(text.toUpperCase().match(/\p{L}+|\d+/gu) ?? []).join(' ')} `;

/** The plan's level that a keyword names, or that its number of patients calls for. */
export function levelOfKeyword(plan: Plan, keyword: string): Level | undefined {
  const parts = partsOf(keyword).replace(' ALARMSTUFE ', ' STUFE ');
  const named = plan.levels.findLast(({ name }) =>
    parts.includes(partsOf(/^\d/.test(name) ? `Stufe ${name}` : name)),
  );
  const [, least, most = least] = /MANV[ _-]?(\d+)(?: ?(?:-|–|bis) ?(\d+))?/i.exec(keyword) ?? [];
  const patients = Number(most ?? 0);
  const counted = patients >= FEWEST_PATIENTS ? suggestLevel(plan, { patients }).level : undefined;
  return plan.levels.findLast((level) => level === named || level === counted);
}
