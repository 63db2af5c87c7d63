import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { quoted } from '../../base/text/phrases';
import type { Command } from '../../record/define-command';
import { noteFormality } from '../../scene/deaths/commands';
import { answerInquiry, noteInquiry } from '../../scene/inquiries/commands';
import { openInquiries } from '../../scene/inquiries/inquiries';
import { requirePerson } from '../../scene/inquiries/people';
import { releasePatient, updatePatient } from '../../scene/patients/commands';
import { merged, requireCard } from '../../scene/patients/patients';
import type { IncidentState } from '../state';
import type { Step } from './exercise';

/** The steps about who someone is and what becomes of them, other than by a transport. */
export type PersonStep = Extract<
  Step,
  { do: 'identify' | 'inquiry' | 'inquiry-result' | 'death' | 'release' }
>;

export function personCommand(state: IncidentState, step: PersonStep): Command {
  switch (step.do) {
    case 'identify': {
      const { id: patientId, identity } = requireCard(state, step.card);
      const { name, birthDate, address } = step;
      const given = merged(identity, [{ name, birthDate, address }]);
      return updatePatient.with({ patientId, identity: given });
    }
    case 'inquiry': {
      const { name, birthDate, address, inquirer, contact } = step;
      return noteInquiry.with({ identity: { name, birthDate, address }, inquirer, contact });
    }
    case 'inquiry-result': {
      const inquiry = openInquiries(state).find(({ sought }) => sameName(sought.name, step.name));
      if (!inquiry) throw new Refusal(`Nach ${quoted(step.name)} wird bis hier nicht gesucht.`);
      const personId = step.card === undefined ? undefined : requirePerson(state, step.card).id;
      return answerInquiry.with({ inquiryId: inquiry.id, outcome: step.outcome, personId });
    }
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
