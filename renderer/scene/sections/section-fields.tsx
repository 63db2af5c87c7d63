import type { ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { SECTION_KINDS } from '../../../shared/base/section-kinds';
import { choicesOf } from '../../../shared/base/text/read-typed';
import {
  activeSections,
  SECTION_KIND_LABELS,
  sectionChoice,
  sectionDataSchema,
  type SectionData,
} from '../../../shared/scene/sections/section';
import { ChoiceField } from '../../controls/choice-field';
import { Field } from '../../controls/field';
import type { Form } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

export type SectionValues = Record<'name' | 'kind' | 'leader' | 'radioGroup' | 'parent', string>;

const KINDS = choicesOf(SECTION_KINDS, SECTION_KIND_LABELS);

export function readSection({ parent, ...values }: SectionValues): SectionData {
  return parseOrRefuse(sectionDataSchema, { ...values, parentId: parent || null });
}

interface Props {
  readonly form: Form<SectionValues>;
  /** The section being changed, if it is not a new one. */
  readonly ownId?: string;
}

export function SectionFields({ form, ownId }: Props): ReactNode {
  const state = useIncident();
  const groups = state.plan.radioGroups.map(({ name, use }) => ({
    value: name,
    label: name,
    detail: use,
  }));
  const parents = activeSections(state)
    .filter(({ id, parentId }) => parentId === null && id !== ownId)
    .map(sectionChoice);
  return (
    <>
      <Field
        {...form.field('name')}
        label={ownId ? 'Name' : 'Neuer Abschnitt'}
        placeholder="z. B. PA Wiese"
        grow={1.2}
        autoFocus={ownId !== undefined}
      />
      <Field {...form.field('kind')} label="Art" options={KINDS} grow={1.3} />
      <Field {...form.field('leader')} label="Leitung" />
      <ChoiceField
        {...form.field('radioGroup')}
        label="Rufgruppe"
        choices={groups}
        width={104}
        free
      />
      <Field
        {...form.field('parent')}
        label="Unterabschnitt von"
        options={[{ value: '', label: '–' }, ...parents]}
      />
    </>
  );
}
