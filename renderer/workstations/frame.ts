import { plain } from '../controls/plain';
import { COLOURS, NARROW } from '../shell/theme';

export const Frame = plain('div', { display: 'flex', flexDirection: 'column', height: '100dvh' });
export const Header = plain('header', {
  background: COLOURS.paper,
  borderBottom: `1px solid ${COLOURS.rule}`,
});
/** Where it is narrow, its two bars become three rows: incident and seat, the totals, the positions. */
export const PositionHeader = plain(Header, {
  [NARROW]: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    columnGap: 6,
    padding: '0 10px',
    '& > div': { display: 'contents' },
    '& [role=group], & .MuiTabs-root': { order: 1, flex: '0 0 100%', flexWrap: 'wrap' },
  },
});

export const Main = plain('main', {
  display: 'flex',
  flexDirection: 'column',
  gap: 8,
  flex: 1,
  minHeight: 0,
  // On a phone, pulling down would reload the page.
  overscrollBehaviorY: 'contain',
  padding: '6px 8px 8px',
  [NARROW]: { overflow: 'auto' },
});

/** Takes no part in the layout. While it is `disabled`, so is every field and button inside. */
export const ReadOnlyIf = plain('fieldset', {
  display: 'contents',
  // Figures must stay as legible as they were.
  '&:disabled .MuiButton-root': { opacity: 0.4 },
  '&:disabled input': { color: 'inherit' },
});
