import type { ReactNode } from 'react';
import {
  countedDead,
  describeCountedDead,
  describeFormalities,
  nextFormality,
} from '../../../shared/scene/deaths/deaths';
import {
  FORMALITIES,
  FORMALITY_TITLES,
  type Formality,
} from '../../../shared/scene/deaths/formality';
import type { Patient } from '../../../shared/scene/patients/patients';
import { Due, Faint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { FormalityDialog } from './formality-dialog';

interface ButtonProps {
  readonly patient?: Patient;
  readonly formality: Formality;
}

function FormalityButton({ patient, formality }: ButtonProps): ReactNode {
  const [dialog, open] = useDialog();
  const title = FORMALITY_TITLES[formality];
  return (
    <>
      <RowButton
        aria-label={`${title} ${patient?.label ?? 'ohne Karte'}`}
        onClick={() => open((onClose) => <FormalityDialog {...{ patient, formality, onClose }} />)}
      >
        {title}
      </RowButton>
      {dialog}
    </>
  );
}

export function NextFormality({ patient }: { readonly patient: Patient }): ReactNode {
  const formality = nextFormality(useIncident(), patient);
  return formality && <FormalityButton patient={patient} formality={formality} />;
}

export function FormalitiesDone({ patient }: { readonly patient: Patient }): ReactNode {
  const state = useIncident();
  return (
    <div>
      {!patient.triage.physician && <Due sx={{ fontSize: 12 }}>Kein Arzt hat bestätigt. </Due>}
      <Faint>{describeFormalities(state, patient)}</Faint>
    </div>
  );
}

/** Shown where the counts hold more dead than there are cards. */
export function CountedDeadRow(): ReactNode {
  const dead = countedDead(useIncident());
  if (dead.total === 0) return null;
  const next = FORMALITIES.find((formality) => dead[formality] < dead.total);
  return (
    <ListRow data-marked={next === 'confirmed'}>
      <span className="main">{describeCountedDead(dead)}</span>
      {next && <FormalityButton formality={next} />}
    </ListRow>
  );
}
