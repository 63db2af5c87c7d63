import type { ReactNode } from 'react';
import { answerInquiry } from '../../../shared/scene/inquiries/commands';
import type { Inquiry } from '../../../shared/scene/inquiries/inquiries';
import { requirePerson } from '../../../shared/scene/inquiries/people';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly inquiry: Inquiry;
  readonly onClose: () => void;
}

export function SettleDialog({ inquiry: { id: inquiryId, number }, onClose }: Props): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(null, { card: '' });
  const save = form.submitting(({ card }) => {
    const personId = card.trim() === '' ? undefined : requirePerson(state, card).id;
    const outcome = personId === undefined ? 'closed' : 'found';
    submit(answerInquiry.with({ inquiryId, outcome, personId }), { done: onClose });
  });
  return (
    <FormDialog
      title={`Suchanfrage ${number} erledigen`}
      action="Erledigt"
      onSubmit={save}
      onClose={onClose}
    >
      <FieldRow>
        <Field {...form.field('card')} label="Gefunden unter Karte" autoFocus />
      </FieldRow>
      <Faint>
        Lassen Sie das Feld leer, wenn die Person anderswo aufgetaucht oder die Anfrage abgegeben
        ist. ELW sucht dann nicht weiter.
      </Faint>
    </FormDialog>
  );
}
