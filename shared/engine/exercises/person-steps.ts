import type { Command } from '../../record/define-command';
import { noteFormality } from '../../scene/deaths/commands';
import { releasePatient } from '../../scene/patients/commands';
import { requireCard } from '../../scene/patients/patients';
import type { IncidentState } from '../state';
import type { Step } from './exercise';

/** The steps about who someone is and what becomes of them, other than by a transport. */
export type PersonStep = Extract<Step, { do: 'death' | 'release' }>;

export function personCommand(state: IncidentState, step: PersonStep): Command {
  switch (step.do) {
    case 'death': {
      const { formality, card, count, by, policeConsulted } = step;
      const patientId = card === undefined ? undefined : requireCard(state, card).id;
      return noteFormality.with({ formality, patientId, count, by, policeConsulted });
    }
    case 'release':
      return releasePatient.with({
        patientId: requireCard(state, step.card).id,
        how: step.how,
        to: step.to,
      });
  }
}
