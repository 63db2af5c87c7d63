import type { ReactNode } from 'react';
import { COUNT_LABELS } from '../../../shared/base/triage/categories';
import {
  allotmentsServing,
  describeAllotted,
  type OpenAllotment,
} from '../../../shared/scene/hospitals/allotments';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { requireCard } from '../../../shared/scene/patients/patients';
import type { Section } from '../../../shared/scene/sections/section';
import { recordDeparture } from '../../../shared/scene/transports/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Hint, Panel, Wrong } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { useHappened } from '../../scene/transports/use-happened';
import { useStateWithUndelivered } from '../../shell/use-expected-state';

interface DialogProps {
  readonly allotment: OpenAllotment;
  /** The section that sends them, which may be a subsection of the one that holds the bed. */
  readonly section: Section;
  readonly onClose: () => void;
}

function DepartureDialog({
  allotment: { hospital, serves: category },
  section,
  onClose,
}: DialogProps): ReactNode {
  const state = useStateWithUndelivered();
  const form = useForm(null, { card: '', vehicle: '' });
  const { save, warnings } = useHappened(state, form, {
    read({ card, vehicle }) {
      const who =
        card.trim() === ''
          ? { sectionId: section.id, category }
          : { patientIds: [requireCard(state, card).id] };
      return recordDeparture.with({ ...who, hospitalId: hospital.id, vehicle });
    },
    done: onClose,
    lines: 5,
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
      {warnings}
    </FormDialog>
  );
}

export function SectionBeds({ section }: { readonly section: Section }): ReactNode {
  const state = useStateWithUndelivered();
  const [dialog, open] = useDialog();
  const allotments = allotmentsServing(state, section.id);
  return (
    <Panel title="Zugeteilte Betten" size="fixed">
      {allotments.length === 0 && (
        <Hint sx={{ pt: 0 }}>Keine. Betten teilt die Transportorganisation zu.</Hint>
      )}
      {allotments.map((allotment) => (
        <ListRow
          key={[
            allotment.hospital.id,
            allotment.section.id,
            allotment.category,
            allotment.serves,
          ].join()}
        >
          <span className="main">
            {hospitalLabel(state, allotment.hospital)} <Wrong>{allotment.trouble}</Wrong>
          </span>
          <b>{describeAllotted(allotment)}</b>
          <RowButton
            onClick={() =>
              open((close) => <DepartureDialog {...{ allotment, section }} onClose={close} />)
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
