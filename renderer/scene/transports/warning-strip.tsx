import type { ReactNode } from 'react';
import { Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import type { Foreseen } from '../../shell/foresee';
import { COLOURS } from '../../shell/theme';

const LINE_HEIGHT = 16;

/** Its height is fixed. A longer text lies over what is beneath, while the form has the focus. */
const Strip = plain('div', {
  position: 'relative',
  flex: 1,
  minWidth: 200,
  fontSize: 12,
  lineHeight: `${LINE_HEIGHT}px`,
  '& > div': {
    position: 'absolute',
    inset: '0 0 auto',
    zIndex: 3,
    minHeight: '100%',
    maxHeight: '100%',
    padding: '2px 8px',
    alignContent: 'center',
    overflow: 'hidden',
    borderRadius: 4,
    color: COLOURS.faint,
    background: COLOURS.paper,
  },
  '&[data-warns=true] > div': {
    color: COLOURS.ink,
    background: `linear-gradient(${COLOURS.dueTint} 0 0), ${COLOURS.paper}`,
    boxShadow: `inset 3px 0 ${COLOURS.due}, 0 1px 4px #0005`,
    fontWeight: 600,
  },
  '& b': { color: COLOURS.due },
  '[role=form]:focus-within & > div, [role=dialog]:focus-within & > div, &:hover > div': {
    maxHeight: 'none',
  },
  'section:has(&)': { overflow: 'visible', contain: 'none' },
});

interface Props {
  readonly foreseen: Foreseen;
  /** How many lines of text it keeps free. */
  readonly lines: number;
}

export function WarningStrip({ foreseen: { refusal, warnings }, lines }: Props): ReactNode {
  const messages = [...new Set(warnings.map(({ message }) => message))];
  return (
    <Strip data-warns={messages.length > 0} style={{ height: lines * LINE_HEIGHT + 4 }}>
      <div role="status" aria-label="Warnungen">
        {refusal ? (
          <Wrong>{refusal}</Wrong>
        ) : messages.length > 0 ? (
          <>
            {messages.join(' ')} <b>Wird trotzdem erfasst; die Begründung kann folgen.</b>
          </>
        ) : (
          'Spricht etwas dagegen, steht es vor dem Erfassen hier.'
        )}
      </div>
    </Strip>
  );
}
