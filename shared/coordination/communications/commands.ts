import { z } from 'zod';
import { id, optionalName } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { realChanges } from '../../record/changes';
import { defineCommand } from '../../record/define-command';
import type { NewEvent } from '../../record/event';
import { detailsChanged } from '../../scene/incident/events';
import { sectionChanged } from '../../scene/sections/events';
import { requireSection } from '../../scene/sections/section';
import {
  LAST_DIGIT,
  POSTS,
  reachSchema,
  statedReach,
  tmoBlock,
  type Reach,
} from './communications';
import { reachChanged, tmoBlockSet } from './events';

function rest(unitId: string, changes: Partial<Reach>): NewEvent[] {
  return Object.keys(changes).length > 0 ? [reachChanged.with({ unitId, changes })] : [];
}

export const changeReach = defineCommand({
  type: 'change-reach',
  input: reachSchema.partial().extend({ unitId: id }),
  givenBy: POSITIONS,
  decide(state, { unitId, ...wanted }) {
    const changes = realChanges(reachSchema.partial(), statedReach(state, unitId), wanted);
    if (Object.hasOwn(POSTS, unitId)) {
      const { leader, ...others } = changes;
      const isDetail = leader !== undefined && (unitId === 'orgl' || unitId === 'lna');
      if (!isDetail) return { events: rest(unitId, changes) };
      return { events: [detailsChanged.with({ [unitId]: leader }), ...rest(unitId, others)] };
    }
    const { name, kind, parentId, ...before } = requireSection(state, unitId);
    if (kind === 'schadengebiet') throw new Refusal('Das Schadengebiet ist kein Abschnitt.');
    const { leader = before.leader, radioGroup = before.radioGroup, ...others } = changes;
    const section = sectionChanged.with({
      sectionId: unitId,
      name,
      kind,
      parentId,
      leader,
      radioGroup,
    });
    const isSame = leader === before.leader && radioGroup === before.radioGroup;
    return { events: [...(isSame ? [] : [section]), ...rest(unitId, others)] };
  },
});

export const setTmoBlock = defineCommand({
  type: 'set-tmo-block',
  input: z.strictObject({ first: optionalName }),
  givenBy: POSITIONS,
  decide(state, { first }) {
    if (first !== '' && LAST_DIGIT.exec(first)?.[0] !== '0')
      throw new Refusal('Bitte die erste Gruppe des Blocks: Ihre Nummer endet auf 0.', 'first');
    if (first === tmoBlock(state)) throw new Refusal('Es wurde nichts geändert.', 'first');
    return { events: [tmoBlockSet.with({ first })] };
  },
});
