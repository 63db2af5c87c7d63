import { sentences } from '../../base/text/phrases';
import { readExercise, type Exercise } from '../exercises/exercise';
import { spokenStep } from './spoken-step';

export interface RadioMessage {
  /** From 1, as the steps of the exercise are. */
  readonly number: number;
  readonly minute: number;
  readonly from: string;
  readonly text: string;
  /** Particulars that only a form takes. May be empty. */
  readonly aside: string;
}

export interface Script {
  readonly exercise: Exercise;
  readonly messages: readonly RadioMessage[];
}

/**
 * Steps of one kind take their wordings in turn, so every seat hears the same. A late step is heard
 * when its turn comes, and says how long ago it happened.
 */
export function scriptOf(source: string): Script {
  const exercise = readExercise(source);
  let minute = 0;
  const turns = new Map<string, number>();
  const messages = exercise.steps.map((step, index) => {
    minute = Math.max(minute, step.min);
    const { from, wordings, aside } = spokenStep(step, exercise.steps.slice(0, index));
    const turn = turns.get(step.do) ?? 0;
    turns.set(step.do, turn + 1);
    const text = wordings[turn % wordings.length] ?? '';
    const late = minute > step.min && `Das war vor ${Math.ceil(minute - step.min)} min`;
    return { number: index + 1, minute, from, text, aside: sentences([late, aside]) };
  });
  return { exercise, messages };
}

export function heardBy({ messages }: Script, minute: number): RadioMessage[] {
  return messages.filter((message) => message.minute <= minute);
}
