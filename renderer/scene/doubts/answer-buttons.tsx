import type { ReactNode } from 'react';
import { answerDoubt } from '../../../shared/scene/doubts/commands';
import { answerId, type Answer, type Doubt } from '../../../shared/scene/doubts/doubt';
import { requireCard } from '../../../shared/scene/patients/patients';
import { useCommands } from '../../controls/commands';
import { Key } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useSession } from '../../shell/session-context';
import { CardDialog } from '../patients/card-dialog';
import { DeparturesDialog } from './departures-dialog';

export type Answering = (doubt: Doubt, answer: Answer) => void;

/**
 * Returns the dialog for answers that need a card or a hospital, and the function that gives an
 * answer.
 */
export function useAnswering(): readonly [ReactNode, Answering] {
  const session = useSession();
  const { act } = useCommands();
  const [dialog, open] = useDialog();
  const give: Answering = (doubt, answer) => {
    const { effect } = answer;
    const input = { key: doubt.key, answer: answerId(answer) };
    if (effect.records === 'departures') {
      open((onClose) => <DeparturesDialog {...{ doubt, effect, input, onClose }} />);
    } else if (effect.records === 'card' && effect.patientId === undefined) {
      open((onClose) => (
        <CardDialog
          title="Karte nachtragen"
          explanation={doubt.text}
          command={(card) =>
            answerDoubt.with({ ...input, patientId: requireCard(session.state, card).id })
          }
          onClose={onClose}
        />
      ));
    } else act(answerDoubt.with(input));
  };
  return [dialog, give];
}

const AnswerButton = plain(RowButton, {
  margin: '2px 4px 2px 0',
  whiteSpace: 'normal',
  textAlign: 'left',
});

interface Props {
  readonly doubt: Doubt;
  readonly onAnswer: Answering;
  /** Shows the digit that gives each answer. */
  readonly numbered?: boolean;
  readonly most?: number;
}

/** They stay out of the tab order, so that a doubt never gets between a typist and the next field. */
export function AnswerButtons({ doubt, onAnswer, numbered, most }: Props): ReactNode {
  return doubt.answers.slice(0, most).map((answer, index) => (
    <AnswerButton key={answerId(answer)} tabIndex={-1} onClick={() => onAnswer(doubt, answer)}>
      {numbered && <Key aria-hidden>{index + 1}</Key>} {answer.label}
    </AnswerButton>
  ));
}
