import { COLOURS, NARROW } from '../shell/theme';
import { plain } from './plain';

/** A dense table. Cells take the classes `figure` and `actions`, rows `sum` and `note`. */
export const Sheet = plain('table', {
  width: '100%',
  borderCollapse: 'separate',
  borderSpacing: 0,
  fontSize: 13,
  '& th, & td': {
    padding: '3px 4px',
    borderTop: `1px solid ${COLOURS.rule}`,
    textAlign: 'left',
    overflowWrap: 'anywhere',
    '&:first-of-type:not(th + td)': { paddingLeft: 10 },
    '&:last-child': { paddingRight: 8 },
  },
  // The browser keeps the rows in view still when others come above them, unless it holds on to the head.
  '& thead': { overflowAnchor: 'none' },
  '& tbody th': { fontWeight: 600 },
  '& thead > tr > *': {
    position: 'sticky',
    top: 0,
    zIndex: 2,
    background: COLOURS.paper,
    color: COLOURS.faint,
    fontSize: 12,
    fontWeight: 600,
    whiteSpace: 'nowrap',
  },
  // In a narrow column the table would otherwise break words that it has room for.
  [NARROW]: { '& th, & td': { overflowWrap: 'break-word' } },
  '& .figure': { textAlign: 'center', whiteSpace: 'nowrap' },
  '& .tight': { width: 1, whiteSpace: 'nowrap' },
  '& .actions': { width: 1, textAlign: 'right', whiteSpace: 'nowrap', paddingRight: 6 },
  '& .sum > *': { fontWeight: 700, background: COLOURS.ground },
  '& .note > *': { borderTop: 0, paddingTop: 0, fontSize: 12 },
  '& tr[data-marked=true] > *': { background: COLOURS.dueTint },
});
