import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { changeSection, dissolveSection } from '../../../shared/scene/sections/commands';
import type { Section } from '../../../shared/scene/sections/section';
import { useCommands } from '../../controls/commands';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { readSection, SectionFields, type SectionValues } from './section-fields';

interface Props {
  readonly section: Section;
  readonly onClose: () => void;
}

export function SectionDialog({ section, onClose }: Props): ReactNode {
  const { submit, act } = useCommands();
  const { id: sectionId, name, kind, leader, radioGroup, parentId, dissolved } = section;
  const form = useForm<SectionValues>(null, {
    name,
    kind,
    leader,
    radioGroup,
    parent: parentId ?? '',
  });
  const save = form.submitting((values) => {
    if (form.edited.length > 0) submit(changeSection.with({ ...readSection(values), sectionId }));
    onClose();
  });
  const toggle = (
    <Button
      onClick={() =>
        act(dissolveSection.with({ sectionId, dissolved: !dissolved }), { done: onClose })
      }
    >
      {dissolved ? 'Wieder einrichten' : 'Abschnitt auflösen'}
    </Button>
  );
  return (
    <FormDialog
      title="Abschnitt ändern"
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
      extra={toggle}
      wide
    >
      <FieldRow>
        <SectionFields form={form} ownId={sectionId} />
      </FieldRow>
    </FormDialog>
  );
}
