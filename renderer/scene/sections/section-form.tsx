import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { formSection } from '../../../shared/scene/sections/commands';
import { guessSectionKind } from '../../../shared/scene/sections/guess-kind';
import { useCommands } from '../../controls/commands';
import { FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { focusArea, WorkArea } from '../../controls/work-area';
import { AREAS } from '../../shell/work-areas';
import { readSection, SectionFields, type SectionValues } from './section-fields';

const { name: AREA } = AREAS.section;

export function SectionForm(): ReactNode {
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
