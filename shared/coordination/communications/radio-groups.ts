import { sameName } from '../../base/text/names';
import { joined, shortened } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';
import { activeSections, treatsPatients, type Section } from '../../scene/sections/section';
import { LAST_DIGIT, tmoBlock } from './communications';

/** The uses of a TMO block's groups, by last digit. A plan names its DMO groups by the same words. */
const USES = [
  'Führung',
  'Abschnitt',
  'Abschnitt',
  'Bettenzuteilung',
  'Ladezone',
  'Rettungsmittelhalteplatz',
] as const;
export type Use = (typeof USES)[number];

export interface RadioGroup {
  readonly name: string;
  readonly use: string;
  /** The plan's group whose place it takes. */
  readonly replaces?: string;
}

/** The plan's groups, with those of the TMO block in their place where one is in use. */
export const radioGroups = view((state): readonly RadioGroup[] => {
  const planned = state.plan.radioGroups;
  const first = tmoBlock(state);
  if (first === '') return planned;
  const block = USES.map((use, digit) => ({
    name: first.replace(LAST_DIGIT, String(digit)),
    use,
    replaces: planned.filter((group) => group.use === use)[digit - USES.indexOf(use)]?.name,
  }));
  return [
    ...block,
    ...planned.filter(({ name }) => !block.some((group) => group.replaces === name)),
  ];
});

export function groupFor(state: IncidentState, use: Use): string {
  return radioGroups(state).find((group) => group.use === use)?.name ?? '';
}

/** The current name of a group that someone entered, which changes when a TMO block is used. */
export function groupInUse(state: IncidentState, entered: string): string {
  const standIn = radioGroups(state).find(
    ({ replaces }) => replaces && sameName(replaces, entered),
  );
  return standIn?.name ?? entered;
}

const OWN_USES: Readonly<Partial<Record<Section['kind'], Use>>> = {
  ladezone: 'Ladezone',
  pufferzone: 'Ladezone',
  rettungsmittelhalteplatz: 'Rettungsmittelhalteplatz',
  bereitstellungsraum: 'Rettungsmittelhalteplatz',
};

/**
 * The group on which each section works: the one entered, else its parent's, else the plan's for
 * its kind. Free groups go to the treating sections in the order they were formed, dissolved ones
 * included, so that dissolving one moves no other.
 */
export const workingGroups = view((state): ReadonlyMap<string, string> => {
  const all = [...state.sections.values()];
  const taken = all.map(({ radioGroup }) => groupInUse(state, radioGroup));
  const free = radioGroups(state).filter(
    ({ name, use }) => use === 'Abschnitt' && !taken.some((takenName) => sameName(takenName, name)),
  );
  const wanting = all.filter(
    (section) => treatsPatients(section) && !section.radioGroup && !section.parentId,
  );
  const groups = new Map<string, string>();
  for (const section of activeSections(state)) {
    const use = OWN_USES[section.kind];
    const planned = use
      ? groupFor(state, use)
      : (groups.get(section.parentId ?? '') ?? free[wanting.indexOf(section)]?.name);
    groups.set(section.id, groupInUse(state, section.radioGroup) || (planned ?? ''));
  }
  return groups;
});

/** Each group with what it is for, and who has it, so that none is handed out twice. */
export function groupsWithUsers(state: IncidentState): RadioGroup[] {
  return radioGroups(state).map(({ name, use }) => {
    const users = activeSections(state).filter(
      ({ id, parentId }) => !parentId && sameName(workingGroups(state).get(id) ?? '', name),
    );
    const isFree = use === 'Abschnitt' || use === 'Reserve';
    return { name, use: (isFree && joined(users.map((user) => shortened(user.name, 30)))) || use };
  });
}

/** Sections whose group has no place in the TMO block, and so stays as it was. */
export function outsideTheBlock(state: IncidentState): Section[] {
  const left = tmoBlock(state) === '' ? [] : radioGroups(state).slice(USES.length);
  return activeSections(state).filter(({ id }) =>
    left.some(({ name }) => sameName(name, workingGroups(state).get(id) ?? '')),
  );
}
