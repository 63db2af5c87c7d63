import { isLoadingArea, SCENE, type Section } from '../sections/section';

/** How far along the way from the Schadengebiet to the hospital a section lies. */
function stageOf(section: Section): number {
  if (section === SCENE) return 0;
  if (section.kind === 'patientenablage-kontaminiert') return 1;
  if (section.kind === 'patientenablage') return 2;
  if (section.kind === 'behandlungsplatz') return 3;
  return isLoadingArea(section) ? 5 : 4;
}

/** A section and its subsections pass people among themselves, with a new triage as a rule. */
export function belongTogether(a: Section, b: Section): boolean {
  return a !== b && (a.parentId ?? a.id) === (b.parentId ?? b.id);
}

/** Whether people usually go from the one to the other. The Schadengebiet has its own doubt. */
export function comesBefore(from: Section, to: Section): boolean {
  return from !== SCENE && stageOf(from) < stageOf(to);
}
