import { memo, type ReactNode } from 'react';
import type { Patient } from '../../../shared/scene/patients/patients';
import { jumpTo } from '../../controls/jump-to';
import { NameButton } from '../../controls/row-button';
import { useFillForm } from '../../controls/use-form';
import { AREAS } from '../../shell/work-areas';

/** The card number, which brings the person's record into the patient form. */
export const PatientButton = memo(function PatientButton({
  patient,
}: {
  readonly patient: Patient;
}): ReactNode {
  const fill = useFillForm();
  const pick = (): void => {
    fill(
      AREAS.patient.name,
      patient.cards.length > 0 ? { card: patient.label } : { picked: patient.id },
      'instead',
    );
    jumpTo({ ...AREAS.patient, field: 'category' });
  };
  return (
    <NameButton onClick={pick} sx={{ whiteSpace: 'nowrap' }}>
      {patient.label}
    </NameButton>
  );
});
