import { z } from 'zod';
import { id } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import { put } from '../../record/undo';
import { kindLabel, sectionDataSchema, sectionName, type SectionData } from './section';

function describe(state: IncidentState, section: SectionData): string {
  return joined([
    kindLabel(section),
    section.parentId !== null && `Unterabschnitt von ${sectionName(state, section.parentId)}`,
    section.leader && `Leitung ${section.leader}`,
    section.radioGroup && `Rufgruppe ${section.radioGroup}`,
  ]);
}

export const sectionFormed = defineEvent({
  type: 'section-formed/1',
  data: sectionDataSchema,
  disclosure: 'whole',
  line: (state, data) => ({
    kind: 'decision',
    text: `Abschnitt ${data.name} gebildet (${describe(state, data)}).`,
  }),
  evolve(state, data, { id, at }) {
    put(state.sections, id, { ...data, id, formedAt: at, dissolved: null });
  },
});

export const sectionChanged = defineEvent({
  type: 'section-changed/1',
  data: sectionDataSchema.extend({ sectionId: id }),
  disclosure: 'whole',
  line: (state, data) => ({
    kind: 'decision',
    text: `Abschnitt ${sectionName(state, data.sectionId)} geändert: ${data.name} (${describe(state, data)}).`,
  }),
  evolve(state, { sectionId, ...data }) {
    const section = state.sections.get(sectionId);
    if (section) put(state.sections, sectionId, { ...section, ...data });
  },
});

export const sectionDissolved = defineEvent({
  type: 'section-dissolved/1',
  data: z.object({ sectionId: id, dissolved: z.boolean() }),
  disclosure: 'whole',
  line: (state, { sectionId, dissolved }) => ({
    kind: 'decision',
    text: `Abschnitt ${sectionName(state, sectionId)} ${dissolved ? 'aufgelöst' : 'wieder eingerichtet'}.`,
  }),
  evolve(state, { sectionId, dissolved }, { at }) {
    const section = state.sections.get(sectionId);
    if (section)
      put(state.sections, sectionId, { ...section, dissolved: dissolved ? { at } : null });
  },
});
