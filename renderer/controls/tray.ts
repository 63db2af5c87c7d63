import { COLOURS } from '../shell/theme';
import { plain } from './plain';

/** Rows that wait for a person, beneath the entry line. Beyond three, it scrolls. */
export const Tray = plain('section', {
  '--tone': COLOURS.due,
  flex: 'none',
  maxHeight: 112,
  overflowY: 'auto',
  border: '1.5px solid var(--tone)',
  borderRadius: 8,
  background: `color-mix(in srgb, var(--tone) 11%, ${COLOURS.paper})`,
  '&[role=alert]': {
    '--tone': COLOURS.fault,
    background: COLOURS.fault,
    color: 'var(--mui-palette-error-contrastText)',
    '& .main': { fontSize: 18 },
    '& button': { background: COLOURS.paper, color: COLOURS.ink },
  },
  '& > :first-of-type': { borderTop: 0 },
  '& button': { padding: '1px 9px', gap: 6 },
});

/** As `onMouseDown` of a button, which then leaves the focus in what is being typed. */
export const keepFocus = (event: { preventDefault: () => void }): void => event.preventDefault();
