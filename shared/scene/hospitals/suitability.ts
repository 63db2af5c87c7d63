import { nameKey } from '../../base/text/names';
import type { PatientDetails } from '../patients/record';
import type { HospitalDetails } from './hospital';

export const CHILDREN = 'children';
const CHILD_UNDER = 14;
const ADULT_FROM = 18;

type Person = Pick<PatientDetails, 'age' | 'needs'>;

/** A known age under 14 implies the need for a children's place. */
export function needsOf({ age, needs }: Person): string[] {
  const implied = age !== null && age < CHILD_UNDER && !needs.includes(CHILDREN);
  return implied ? [...needs, CHILDREN] : needs;
}

/** Whether a hospital for children only would take them. Without an age, that has to be reported. */
export function isMinor({ age, needs }: Person): boolean {
  return age === null ? needs.includes(CHILDREN) : age < ADULT_FROM;
}

const CHILDRENS_NAME = /kinder|paediatr|children|\bakk\b/;

/** Its name speaks of children, and nobody has said yet whether it takes anyone else. */
export function maybeChildrenOnly({
  name,
  childrenOnly,
}: Pick<HospitalDetails, 'name' | 'childrenOnly'>): boolean {
  return childrenOnly === null && CHILDRENS_NAME.test(nameKey(name));
}
