import type { ReactNode } from 'react';
import { openAllotments, type OpenAllotment } from '../../shared/hospitals/beds';
import { hospitalLabel } from '../../shared/hospitals/hospital';
import { requireCard } from '../../shared/patients/patients';
import type { Section } from '../../shared/sections/section';
import { recordDeparture } from '../../shared/transports/commands';
import { COUNT_LABELS, describeCounts } from '../../shared/triage/categories';
import { Field } from '../controls/field';
import { FormDialog } from '../controls/form-dialog';
import { Hint, Panel } from '../controls/layout';
import { ListRow } from '../controls/list-row';
import { RowButton } from '../controls/row-button';
import { useDialog } from '../controls/use-dialog';
import { useForm } from '../controls/use-form';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';

interface DialogProps {
  readonly allotment: OpenAllotment;
  readonly onClose: () => void;
}

function DepartureDialog({
  allotment: { hospital, section, category },
  onClose,
}: DialogProps): ReactNode {
  const state = useIncident();
  const { submit } = useDesk();
  const form = useForm(null, { card: '', vehicle: '' });
  const save = form.submitting(({ card, vehicle }) => {
    const who =
      card.trim() === ''
        ? { sectionId: section.id, category }
        : { patientIds: [requireCard(state, card).id] };
    submit(recordDeparture.with({ ...who, hospitalId: hospital.id, vehicle }), { done: onClose });
  });
  return (
    <FormDialog
      title={`1 ${COUNT_LABELS[category]} nach ${hospitalLabel(state, hospital)}`}
      action="Abgefahren"
      onSubmit={save}
      onClose={onClose}
    >
      <Field {...form.field('card')} label="Karte, falls erfasst" autoFocus />
      <Field {...form.field('vehicle')} label="Rettungsmittel" />
    </FormDialog>
  );
}

export function SectionBeds({ section }: { readonly section: Section }): ReactNode {
  const state = useIncident();
  const [dialog, open] = useDialog();
  const own = openAllotments(state).filter((allotment) => allotment.section.id === section.id);
  return (
    <Panel title="Zugeteilte Betten" size="fixed">
      {own.length === 0 && (
        <Hint sx={{ pt: 0 }}>Keine. Betten teilt die Transportorganisation zu.</Hint>
      )}
      {own.map((allotment) => (
        <ListRow key={allotment.hospital.id + allotment.category}>
          <span className="main">{hospitalLabel(state, allotment.hospital)}</span>
          <b>{describeCounts({ [allotment.category]: allotment.count })}</b>
          <RowButton
            onClick={() =>
              open((close) => <DepartureDialog allotment={allotment} onClose={close} />)
            }
          >
            Abfahrt
          </RowButton>
        </ListRow>
      ))}
      {dialog}
    </Panel>
  );
}
