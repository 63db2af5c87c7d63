import { sum, usualBed, type BedCategory } from '../../base/triage/categories';
import type { Quota } from '../../scene/hospitals/quotas';
import { categoryOf, type Urgency } from '../../scene/transports/urgency';
import { admits, type Candidate, type Problem, type Supply } from './problem';

/** Patients who are alike to the solver. */
export interface Group extends Pick<Candidate, 'needs' | 'minor' | 'flies'> {
  readonly urgency: Urgency;
  /** Their needs were reported with a count. */
  readonly counted: boolean;
  /** Where they hold a bed that lacks only a special place. */
  readonly heldAt: string | undefined;
  readonly members: readonly Candidate[];
}

/** A way for some of a group to a hospital: on free beds, or from one section on one allotment. */
export interface Route {
  readonly group: Group;
  readonly supply: Supply;
  readonly bed: BedCategory;
  readonly quota?: Quota;
  /** Those of the group who can take it. */
  readonly members: readonly Candidate[];
}

export const sizeOf = (members: readonly Candidate[]): number => sum(members, ({ count }) => count);

function traitsOf({
  urgency,
  needs,
  minor,
  flies,
  patient,
  trouble,
}: Candidate): Omit<Group, 'members'> {
  return {
    urgency,
    needs: needs.toSorted(),
    minor,
    flies,
    counted: !patient && needs.length > 0,
    heldAt: trouble?.bedLost === false ? patient?.reservation?.hospitalId : undefined,
  };
}

export function routesOf({ waiting, supplies }: Problem): Route[] {
  const alike = Map.groupBy(waiting, (entry) => JSON.stringify(traitsOf(entry)));
  return [...alike.values()].flatMap((members) => {
    if (!members[0]) return [];
    const group = { ...traitsOf(members[0]), members };
    const category = categoryOf(group.urgency);
    const sections = [...Map.groupBy(members, ({ quotaSectionId }) => quotaSectionId).values()];
    return supplies
      .filter((supply) => admits(supply, group))
      .flatMap((supply): Route[] => [
        ...supply.quotas
          .filter(({ serves, bed }) => serves === category && supply.room[bed] > 0)
          .flatMap((quota) =>
            sections
              .filter(([first]) => first?.holders.includes(quota.sectionId))
              .map((ofSection) => ({ group, supply, bed: quota.bed, quota, members: ofSection })),
          ),
        ...(supply.free[usualBed(category)] > 0
          ? [{ group, supply, bed: usualBed(category), members }]
          : []),
      ]);
  });
}
