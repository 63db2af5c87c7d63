import { Chip, Menu, MenuItem } from '@mui/material';
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { counted } from '../../../shared/base/text/phrases';
import type { Reminder } from '../../../shared/office/reminders/reminders';
import { plain } from '../../controls/plain';
import { showScreen } from '../../shell/screen';
import { TOUCH } from '../../shell/theme';

const CHIP_HEIGHT = 22;
const LOOK = { fontWeight: 600, height: CHIP_HEIGHT };

/** Takes the room that the head has left. What does not fit wraps out of sight. */
const Row = plain('div', {
  position: 'relative',
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'flex-end',
  gap: 4,
  flex: '1000 1 120px',
  maxWidth: 'max-content',
  minWidth: 0,
  height: CHIP_HEIGHT,
  [TOUCH]: { height: 40 },
});

const countInFirstLine = (row: HTMLElement): number =>
  [...row.children].filter((chip) => chip instanceof HTMLElement && chip.offsetTop === 0).length;

const ReminderChip = memo(function ReminderChip({
  text,
  screen,
  fits,
}: Reminder & { readonly fits: boolean }): ReactNode {
  return (
    <Chip
      size="small"
      color="warning"
      label={text}
      title={text}
      onClick={() => showScreen(screen)}
      sx={LOOK}
      style={fits ? undefined : { visibility: 'hidden' }}
    />
  );
});

/** One line of chips, so that the screen below never moves. The rest are counted, and open as a menu. */
export function ReminderRow({ all }: { readonly all: readonly Reminder[] }): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  const [fitting, setFitting] = useState(Infinity);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const texts = all.map(({ text }) => text).join();
  useLayoutEffect(() => {
    const element = row.current;
    if (!element) return;
    // It is also called for a start, once the browser has laid the row out.
    const resizing = new ResizeObserver(() => {
      flushSync(() => setFitting(countInFirstLine(element)));
    });
    resizing.observe(element);
    return () => resizing.disconnect();
  }, [texts]);
  const rest = all.slice(fitting);
  if (all.length === 0) return null;
  return (
    <>
      <Row ref={row}>
        {all.map(({ text, screen }, index) => (
          <ReminderChip key={text} text={text} screen={screen} fits={index < fitting} />
        ))}
      </Row>
      {rest.length > 0 && (
        <Chip
          size="small"
          color="warning"
          label={`+${rest.length}`}
          title={rest.map(({ text }) => text).join('\n')}
          aria-label={counted(rest.length, 'weitere Erinnerung', 'weitere Erinnerungen')}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => setAnchor(currentTarget)}
          sx={LOOK}
        />
      )}
      {anchor && (
        <Menu open anchorEl={anchor} onClose={() => setAnchor(undefined)}>
          {rest.map(({ text, screen }) => (
            <MenuItem
              key={text}
              onClick={() => {
                setAnchor(undefined);
                showScreen(screen);
              }}
            >
              {text}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
