import { Refusal } from '../../base/refusal';
import { sameName } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import type { Command } from '../../record/define-command';
import { answerDoubt } from '../../scene/doubts/commands';
import { answerId, type Answer } from '../../scene/doubts/doubt';
import { openDoubts } from '../../scene/doubts/doubts';
import { requireCard } from '../../scene/patients/patients';
import type { IncidentState } from '../state';
import type { Step } from './exercise';
import { idOf } from './named';

/** Answers the first open doubt that fits the step and has that answer. */
export function answerCommand(
  state: IncidentState,
  step: Extract<Step, { do: 'answer' }>,
): Command {
  const sectionId = step.section && idOf(state.sections, step.section, 'Der Abschnitt');
  const doubts = openDoubts(state).filter(
    (doubt) =>
      (step.doubt ?? doubt.kind) === doubt.kind &&
      (sectionId ?? doubt.sectionId) === doubt.sectionId,
  );
  const patient = step.card === undefined ? undefined : requireCard(state, step.card);
  const wanted = patient?.label ?? step.other ?? step.category;
  const fits = ({ name, which }: Answer): boolean =>
    name === step.answer &&
    (wanted === undefined || which === undefined || sameName(which, wanted));
  const doubt = doubts.find(({ answers }) => answers.some(fits));
  const [answer, second] = doubt?.answers.filter(fits) ?? [];
  if (!doubt || !answer) {
    const possible = joined([...new Set(doubts.flatMap(({ answers }) => answers.map(answerId)))]);
    throw new Refusal(
      possible
        ? `Keine offene Rückfrage hat die Antwort ${quoted(step.answer)}. Möglich: ${possible}.`
        : 'Dazu ist keine Rückfrage offen.',
    );
  }
  if (second && wanted === undefined)
    throw new Refusal(
      `Nicht eindeutig: ${answerId(answer)} oder ${answerId(second)}? Das sagt „other“, „card“ oder „category“.`,
    );
  return answerDoubt.with({
    key: doubt.key,
    answer: answerId(answer),
    patientId: patient?.id,
    hospitalId: step.hospital && idOf(state.hospitals, step.hospital, 'Das Krankenhaus'),
    count: step.count,
  });
}
