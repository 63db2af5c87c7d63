import { z } from 'zod';
import { id, name, optionalName } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { SECTION_KINDS, type SectionKind } from '../../base/section-kinds';
import type { Choice } from '../../base/text/names';
import type { IncidentState } from '../../engine/state';
import { view } from '../../record/view';

export const SECTION_KIND_LABELS: Readonly<Record<SectionKind, string>> = {
  patientenablage: 'Patientenablage',
  'patientenablage-kontaminiert': 'Patientenablage kontaminiert',
  behandlungsplatz: 'Behandlungsplatz',
  betreuung: 'Betreuung',
  totenablage: 'Totenablage',
  bereitstellungsraum: 'Bereitstellungsraum',
  rettungsmittelhalteplatz: 'Rettungsmittelhalteplatz',
  ladezone: 'Ladezone',
  pufferzone: 'Pufferzone',
  hubschrauberlandestelle: 'Hubschrauberlandestelle',
};

export const sectionDataSchema = z.strictObject({
  name,
  kind: z.enum(SECTION_KINDS),
  leader: optionalName.default(''),
  radioGroup: optionalName.default(''),
  parentId: id.nullable().default(null),
});
export type SectionData = z.output<typeof sectionDataSchema>;

export interface Section extends Omit<SectionData, 'kind'> {
  readonly id: string;
  readonly kind: SectionKind | 'schadengebiet';
  readonly formedAt: number;
  readonly dissolved: { readonly at: number } | null;
}

/** The Schadengebiet is counted like a section, and every incident has it from the start. */
export const SCENE: Section = {
  id: 'scene',
  name: 'Schadengebiet',
  kind: 'schadengebiet',
  leader: '',
  radioGroup: '',
  parentId: null,
  formedAt: 0,
  dissolved: null,
};

export interface SectionsState {
  readonly sections: Map<string, Section>;
}

export function emptySections(): SectionsState {
  return { sections: new Map([[SCENE.id, SCENE]]) };
}

export function holdsVehicles({ kind }: Pick<Section, 'kind'>): boolean {
  return (
    kind === 'bereitstellungsraum' ||
    kind === 'rettungsmittelhalteplatz' ||
    kind === 'hubschrauberlandestelle'
  );
}

export function isLoadingArea({ kind }: Pick<Section, 'kind'>): boolean {
  return kind === 'ladezone' || kind === 'pufferzone' || kind === 'hubschrauberlandestelle';
}

export function treatsPatients({ kind }: Pick<Section, 'kind'>): boolean {
  return kind.startsWith('patientenablage') || kind === 'behandlungsplatz';
}

export function kindLabel({ kind }: Pick<Section, 'kind'>): string {
  return kind === 'schadengebiet' ? 'Schätzung' : SECTION_KIND_LABELS[kind];
}

/** In the order they were formed, each followed by its subsections. Without the Schadengebiet. */
export const formedSections = view((state): readonly Section[] => {
  const all = [...state.sections.values()].filter((section) => section !== SCENE);
  const isTop = ({ parentId }: Section): boolean =>
    parentId === null || state.sections.get(parentId)?.parentId !== null;
  const subsections = all.filter((section) => !isTop(section));
  return all
    .filter(isTop)
    .flatMap((top) => [top, ...subsections.filter(({ parentId }) => parentId === top.id)]);
});

export function activeSections(state: IncidentState): Section[] {
  return formedSections(state).filter(({ dissolved }) => !dissolved);
}

export function sectionName(state: IncidentState, sectionId: string): string {
  return state.sections.get(sectionId)?.name ?? 'Unbekannter Abschnitt';
}

export function requireSection(
  state: IncidentState,
  sectionId: string,
  field = 'section',
): Section {
  const section = state.sections.get(sectionId);
  if (!section) throw new Refusal('Diesen Abschnitt gibt es nicht.', field);
  return section;
}

export function sectionChoice({ id, name }: Section): Choice {
  return { value: id, label: name };
}

/** As a premise of a table. */
export function sectionIdsWhere(
  state: IncidentState,
  holds: (section: Section) => boolean,
): string {
  let ids = '';
  for (const section of state.sections.values()) if (holds(section)) ids += `${section.id} `;
  return ids;
}

/** As a premise of a table: which section lies under which. */
export function sectionTree(state: IncidentState): string {
  let tree = '';
  for (const { id, parentId } of state.sections.values())
    if (parentId) tree += `${parentId}/${id} `;
  return tree;
}
