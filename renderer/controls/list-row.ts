import { COLOURS } from '../shell/theme';
import { plain } from './plain';

/** One item of a list. The child of class `main` takes the room that the others leave. */
export const ListRow = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  padding: '3px 6px 3px 10px',
  borderTop: `1px solid ${COLOURS.rule}`,
  fontSize: 13,
  '& > *': { flex: 'none' },
  '& > .main': { flex: 1, minWidth: 0, overflowWrap: 'anywhere' },
  '&[data-marked=true]': { background: COLOURS.dueTint },
});
