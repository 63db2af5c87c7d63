import { readExercise, type Exercise } from '../../shared/engine/exercises/exercise';
import { bundledText } from './bundled';

export function bundledExercise(name: string): Exercise {
  return readExercise(bundledText('exercises', name, 'Die Übung'));
}
