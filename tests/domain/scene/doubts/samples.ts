import { answerDoubt } from '../../../../shared/scene/doubts/commands';
import { answerId } from '../../../../shared/scene/doubts/doubt';
import { openDoubts } from '../../../../shared/scene/doubts/doubts';

export default {
  'doubt-answered/1': (state) => {
    const [{ key, answers }] = openDoubts(state);
    return answerDoubt.with({ key, answer: answerId(answers.at(-1)) });
  },
};
