import { joined, sentences } from '../../base/text/phrases';
import { FORMALITY_LABELS } from '../../scene/deaths/formality';
import { RELEASE_LABELS } from '../../scene/patients/record';
import { describeIdentity } from '../../scene/personal-data/identity';
import type { PersonStep } from '../exercises/person-steps';
import type { Spoken } from './spoken';

/** The particulars are an aside: only a form takes them, and a name does not belong in the log. */
const forAForm = (from: string, words: string, aside: string): Spoken => ({
  from,
  wordings: [`${words}.`, `${words}, kommen.`],
  aside,
});

export function spokenPerson(step: PersonStep): Spoken {
  switch (step.do) {
    case 'identify':
      return forAForm(
        'OrgL',
        'Ich habe Personalien',
        `Karte ${step.card}: ${describeIdentity(step)}`,
      );
    case 'inquiry': {
      const asker = joined([step.inquirer, step.contact]);
      const aside = sentences([
        `Gesucht: ${describeIdentity(step)}`,
        asker && `Es fragt: ${asker}`,
      ]);
      return forAForm('Leitstelle', 'Bitte eine Suchanfrage aufnehmen', aside);
    }
    case 'inquiry-result': {
      const result = {
        found: `gefunden unter Karte ${step.card ?? ''}`,
        'ruled-out': `Karte ${step.card ?? ''} ist jemand anderes`,
        closed: 'anders erledigt',
      }[step.outcome];
      return forAForm('Auskunftsstelle', 'Zu einer Suchanfrage', `${step.name}: ${result}`);
    }
    case 'death':
      return forAForm(
        step.by ?? 'LNA',
        `Bitte vermerken: ${FORMALITY_LABELS[step.formality]}`,
        sentences([
          step.card ? `Karte ${step.card}` : `Ohne Karte, bisher für ${step.count ?? 'alle'}`,
          step.policeConsulted && 'Nach Rücksprache mit der Polizei',
        ]),
      );
    case 'release':
      return forAForm(
        'OrgL',
        'Bitte einen Verbleib vermerken',
        joined([`Karte ${step.card} ${RELEASE_LABELS[step.how]}`, step.to], ': '),
      );
  }
}
