import { Button, Paper, useMediaQuery } from '@mui/material';
import type { ReactNode } from 'react';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { OWN_STATION } from '../../../shared/scene/logbook/stations';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusEntryLine, WorkArea } from '../../controls/work-area';
import { incidentNow } from '../../shell/clock';
import { useSession } from '../../shell/session-context';
import { NARROW, UPRIGHT } from '../../shell/theme';
import { AREAS } from '../../shell/work-areas';
import { KindFields, readEntry, StationFields, type EntryValues } from './entry-fields';

const BLANK: EntryValues = {
  from: '',
  to: OWN_STATION,
  text: '',
  kind: 'message',
  channel: 'radio',
  time: '',
  due: '',
};

/** Sender, recipient and channel stay for the next entry; a routine message is text and Enter. */
export function EntryLine(): ReactNode {
  const session = useSession();
  const { submit } = useCommands();
  const narrow = useMediaQuery(NARROW);
  const form = useForm(AREAS.entry.name, BLANK);
  const save = form.submitting((values) => {
    if (values.text.trim() !== '') {
      const at = typedTime(session.state, values.time);
      submit(writeEntry.with(readEntry(session.state, values, at ?? incidentNow())), { at });
      form.reset('from', 'to', 'channel');
    }
    focusEntryLine();
  });
  return (
    <Paper variant="outlined" sx={{ borderRadius: '8px' }}>
      <WorkArea area={AREAS.entry.name} label="Eintrag ins Einsatztagebuch" onSubmit={save}>
        <FieldRow
          sx={{ columnGap: 0.75, [UPRIGHT]: { '& > :has(textarea)': { minWidth: '52%' } } }}
        >
          <StationFields form={form} />
          <Field
            {...form.field('text')}
            label="Text"
            placeholder={
              narrow
                ? 'Eintrag ins Einsatztagebuch'
                : `Eintrag ins Einsatztagebuch (${AREAS.entry.key}), Enter speichert`
            }
            rows={{ min: 1, max: 5 }}
            grow={3.4}
            autoFocus
          />
          <KindFields form={form} placeholders={{ time: 'jetzt', due: '+15' }} />
          <Button variant="contained" size="medium" onClick={save}>
            Eintragen
          </Button>
        </FieldRow>
      </WorkArea>
    </Paper>
  );
}
