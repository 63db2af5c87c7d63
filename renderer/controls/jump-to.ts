import { flushSync } from 'react-dom';
import { showScreen } from '../shell/screen';
import type { Area } from '../shell/work-areas';
import { unfold } from './use-unfolding';
import { focusArea } from './work-area';

/** Focuses a form, switching to its home screen if the current one does not show it. */
export function jumpTo({ name, field, home }: Area): void {
  unfold(name);
  if (focusArea(name, field)) return;
  flushSync(() => showScreen(home));
  unfold(name);
  focusArea(name, field);
}
