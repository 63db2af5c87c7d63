import { COLOURS, TOUCH } from '../shell/theme';
import { plain } from './plain';

/** A button in a table row. Far cheaper to draw than MUI's, of which a list would need hundreds. */
export const RowButton = plain('button', {
  margin: '0 0 0 4px',
  padding: '2px 8px',
  border: `1px solid ${COLOURS.rule}`,
  borderRadius: 5,
  background: COLOURS.paper,
  color: 'inherit',
  font: 'inherit',
  fontWeight: 600,
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  '&:hover': { borderColor: COLOURS.ink },
  [TOUCH]: { minHeight: 40, minWidth: 40 },
});

/** A name that can be picked. */
export const NameButton = plain(RowButton, {
  margin: 0,
  padding: '2px 0',
  border: 0,
  background: 'none',
  textAlign: 'left',
  whiteSpace: 'normal',
  '&:hover': { textDecoration: 'underline' },
});
