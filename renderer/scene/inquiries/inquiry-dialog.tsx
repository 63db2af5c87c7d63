import type { ReactNode } from 'react';
import { noteInquiry } from '../../../shared/scene/inquiries/commands';
import { matchesFor, WHO_INFORMS, type Inquiry } from '../../../shared/scene/inquiries/inquiries';
import { describeGaps } from '../../../shared/scene/inquiries/people';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow, Hint, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { PersonText } from './person-text';

interface Props {
  /** The one to be changed. */
  readonly inquiry?: Inquiry;
  /** What a new one starts with. */
  readonly name?: string;
  readonly onClose: () => void;
}

/** Shows who fits while the caller is still on the line. */
export function InquiryDialog({ inquiry, name = '', onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(null, {
    ...(inquiry?.sought ?? { name, birthDate: '', address: '' }),
    inquirer: inquiry?.inquirer.name ?? '',
    contact: inquiry?.inquirer.address ?? '',
  });
  const save = form.submitting(({ inquirer, contact, ...identity }) =>
    submit(noteInquiry.with({ inquiryId: inquiry?.id, identity, inquirer, contact }), {
      done: onClose,
    }),
  );
  const matches = matchesFor(state, form.values);
  return (
    <FormDialog
      title={inquiry ? `Suchanfrage ${inquiry.number}` : 'Nach wem wird gefragt?'}
      action={inquiry ? 'Ändern' : 'Aufnehmen'}
      onSubmit={save}
      onClose={onClose}
      wide
    >
      <FieldRow>
        <Field {...form.field('name')} label="Name, Vorname" autoFocus />
        <Field {...form.field('birthDate')} label="Geboren" placeholder="oder Jahr" width={110} />
        <Field {...form.field('address')} label="Anschrift, Merkmale" grow={1.4} />
      </FieldRow>
      <FieldRow>
        <Field {...form.field('inquirer')} label="Es fragt" placeholder="Name, Verhältnis" />
        <Field {...form.field('contact')} label="Erreichbar unter" />
      </FieldRow>
      <Scroller sx={{ height: 130 }} role="status" aria-label="Treffer" tabIndex={0}>
        {matches.map(({ person, text }) => (
          <ListRow key={person.id} data-marked>
            <PersonText person={person} likeness={text} />
          </ListRow>
        ))}
        {matches.length === 0 && form.values.name.trim() !== '' && (
          <Hint sx={{ p: 0 }}>
            Bisher passt niemand. ELW meldet sich, sobald jemand Passendes erfasst wird.{' '}
            {describeGaps(state)}
          </Hint>
        )}
      </Scroller>
      <Faint>{WHO_INFORMS}</Faint>
    </FormDialog>
  );
}
