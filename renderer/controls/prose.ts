import { plain } from './plain';

/** Running text in a panel. It keeps its line breaks. */
export const Prose = plain('p', {
  margin: 0,
  padding: '0 10px 6px',
  fontSize: 13,
  whiteSpace: 'pre-line',
  overflowWrap: 'anywhere',
  '&:empty': { display: 'none' },
});
