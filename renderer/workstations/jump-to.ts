import { flushSync } from 'react-dom';
import { focusArea } from '../controls/work-area';
import type { Area } from './areas';
import { showScreen } from './screen';

/** Focuses a form, on this screen if it is here and otherwise on its own. */
export function jumpTo({ name, field, home }: Area): void {
  if (focusArea(name, field)) return;
  flushSync(() => showScreen(home));
  focusArea(name, field);
}
