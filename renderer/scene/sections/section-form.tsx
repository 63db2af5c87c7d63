import { Button } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { formSection } from '../../../shared/scene/sections/commands';
import { guessSectionKind } from '../../../shared/scene/sections/guess-kind';
import { useCommands } from '../../controls/commands';
import { jumpTo } from '../../controls/jump-to';
import { Due, FieldRow, Key } from '../../controls/layout';
import { useDraft, useForm } from '../../controls/use-form';
import { useUnfolding } from '../../controls/use-unfolding';
import { focusArea, WorkArea } from '../../controls/work-area';
import { AREAS } from '../../shell/work-areas';
import { readSection, SectionFields, type SectionValues } from './section-fields';

const { name: AREA } = AREAS.section;

export function SectionButton(): ReactNode {
  const hasDraft = Object.values(useDraft(AREA)).some(Boolean);
  return (
    <Button onClick={() => jumpTo(AREAS.section)} sx={{ flex: 'none', gap: 0.75 }}>
      Abschnitt bilden {hasDraft && <Due>Entwurf</Due>} <Key>{AREAS.section.key}</Key>
    </Button>
  );
}

/** It takes room only while it has the focus, or until there is a first section. */
export function SectionForm({ isFirst }: { readonly isFirst: boolean }): ReactNode {
  const [open, setOpen] = useUnfolding(AREA);
  useEffect(() => {
    const follow = ({ target }: FocusEvent): void =>
      setOpen(target instanceof Element && target.closest(`[data-area="${AREA}"]`) !== null);
    addEventListener('focusin', follow);
    return () => removeEventListener('focusin', follow);
  }, [setOpen]);
  const { submit } = useCommands();
  const form = useForm(AREA, ({ name = '' }): SectionValues => ({
    name,
    kind: guessSectionKind(name),
    leader: '',
    radioGroup: '',
    parent: '',
  }));
  const save = form.submitting((values) => {
    submit(formSection.with(readSection(values)));
    form.reset();
    focusArea(AREA);
  });
  if (!open && !isFirst) return null;
  return (
    <WorkArea
      area={AREA}
      label="Abschnitt bilden"
      onSubmit={save}
      sx={{ borderTop: 1, borderColor: 'divider', pt: 1.5 }}
    >
      <FieldRow>
        <SectionFields form={form} />
        <Button variant="outlined" onClick={save}>
          Bilden
        </Button>
      </FieldRow>
    </WorkArea>
  );
}
