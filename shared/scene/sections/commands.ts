import { z } from 'zod';
import { id, name } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import { describeCounts, hasAnyone } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { radioGroupFor } from '../../plans/plan';
import { defineCommand, warnIf } from '../../record/define-command';
import { openAllotments } from '../hospitals/allotments';
import { figureOf } from '../situation/figures';
import { sectionChanged, sectionDissolved, sectionFormed } from './events';
import {
  formedSections,
  requireSection,
  SCENE,
  sectionDataSchema,
  type Section,
  type SectionData,
} from './section';

function requireFormed(state: IncidentState, sectionId: string, field?: string): Section {
  if (sectionId === SCENE.id) throw new Refusal('Das Schadengebiet ist kein Abschnitt.', field);
  return requireSection(state, sectionId, field);
}

function check(state: IncidentState, data: SectionData, ownId?: string): void {
  const namesake = [...state.sections.values()].find(
    (other) => other.id !== ownId && sameName(other.name, data.name),
  );
  if (namesake) {
    const dissolved = namesake.dissolved ? ' (aufgelöst, lässt sich wieder einrichten)' : '';
    throw new Refusal(`${quoted(namesake.name)} gibt es schon${dissolved}.`, 'name');
  }
  if (data.parentId === null) return;
  const parent = requireFormed(state, data.parentId, 'parent');
  const hasSubsections = formedSections(state).some(({ parentId }) => parentId === ownId);
  if (parent.parentId !== null || parent.id === ownId || hasSubsections) {
    throw new Refusal('Ein Unterabschnitt kann keine eigenen Unterabschnitte haben.', 'parent');
  }
}

export const formSection = defineCommand({
  type: 'form-section',
  input: sectionDataSchema,
  givenBy: ['command'],
  decide(state, input) {
    check(state, input);
    return { events: [sectionFormed.with(input)] };
  },
});

export const changeSection = defineCommand({
  type: 'change-section',
  input: sectionDataSchema.extend({ sectionId: id }),
  givenBy: ['command'],
  decide(state, input) {
    check(state, input, requireFormed(state, input.sectionId).id);
    return { events: [sectionChanged.with(input)] };
  },
});

export const dissolveSection = defineCommand({
  type: 'dissolve-section',
  input: z.strictObject({ sectionId: id, dissolved: z.boolean().default(true) }),
  givenBy: ['command'],
  decide(state, input) {
    const section = requireFormed(state, input.sectionId);
    if (input.dissolved === (section.dissolved !== null)) {
      throw new Refusal(`${section.name} ist ${input.dissolved ? 'schon' : 'nicht'} aufgelöst.`);
    }
    const { counts } = figureOf(state, section);
    const warnings = [
      ...warnIf(
        hasAnyone(counts),
        'section-not-empty',
        `In ${section.name} sind noch ${describeCounts(counts)} gemeldet. Sie zählen weiter mit.`,
      ),
      ...warnIf(
        openAllotments(state).some((allotment) => allotment.section.id === section.id),
        'section-has-beds',
        `${section.name} hat noch zugeteilte Betten.`,
      ),
    ];
    return { events: [sectionDissolved.with(input)], warnings: input.dissolved ? warnings : [] };
  },
});

/** Forms those of the layout's sections that the incident does not have yet. */
export const applyLayout = defineCommand({
  type: 'apply-layout',
  input: z.strictObject({ title: name }),
  givenBy: ['command'],
  decide(state, { title }, { eventId }) {
    const layout = state.plan.layouts.find((known) => sameName(known.title, title));
    if (!layout) throw new Refusal(`Der Plan kennt keine Vorlage ${quoted(title)}.`);
    const existing = (wanted: string): Section | undefined =>
      [...state.sections.values()].find((section) => sameName(section.name, wanted));
    const missing = layout.sections.filter((section) => !existing(section.name));
    if (missing.length === 0) throw new Refusal('Diese Abschnitte gibt es schon alle.');
    const parentIdOf = (parent: string): string | null => {
      const known = existing(parent);
      if (!known) return eventId(missing.findIndex((section) => section.name === parent));
      return known.parentId === null && known !== SCENE ? known.id : null;
    };
    return {
      events: missing.map(({ name, kind, parent, radio }) =>
        sectionFormed.with({
          name,
          kind,
          leader: '',
          radioGroup: radioGroupFor(state.plan, radio),
          parentId: parent === undefined ? null : parentIdOf(parent),
        }),
      ),
    };
  },
});
