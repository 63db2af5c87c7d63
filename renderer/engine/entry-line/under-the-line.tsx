import { memo, type ReactNode } from 'react';
import { quoted } from '../../../shared/base/text/phrases';
import { exampleFor } from '../../../shared/engine/entry-line/screen-examples';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { Faint, Key } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useScreen } from '../../shell/screen';
import { useIncidentAfterPaint, useSession } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';
import { HeardRows, Offer, Wrapping } from './heard-rows';
import type { Heard } from './use-heard';

/** It always takes one row. Further rows lie over the screen beneath, so that nothing jumps. */
const Place = plain('div', {
  position: 'relative',
  height: 26,
  marginTop: -6,
  '& > div': {
    position: 'absolute',
    insetInline: -1,
    zIndex: 20,
    display: 'flex',
    alignItems: 'flex-start',
    gap: 12,
    padding: '0 10px 2px',
    background: COLOURS.paper,
    border: `1px solid ${COLOURS.rule}`,
    borderTop: 0,
    borderRadius: '0 0 8px 8px',
  },
  '& [role=status]': { flex: 1, minWidth: 0 },
});

const Example = memo(function Example(): ReactNode {
  const screen = useScreen();
  const example = exampleFor(useIncidentAfterPaint(), screen);
  return (
    <Wrapping>
      <Faint>
        Schreiben, was zu hören ist, etwa {quoted(example)}. <Key>?</Key> zeigt mehr.
      </Faint>
    </Wrapping>
  );
});

interface Props {
  readonly heard: Heard;
  readonly isEmpty: boolean;
  readonly onTextOnly: () => void;
  /** Given where the text could become an Anforderung. */
  readonly onRequest: (() => void) | undefined;
}

export function UnderTheLine({ heard, isEmpty, onTextOnly, onRequest }: Props): ReactNode {
  const { state } = useSession();
  return (
    <Place>
      <div>
        {isEmpty && <Example />}
        <div role="status" aria-label="Verstanden">
          <HeardRows heard={heard} />
          {onRequest && (
            <Wrapping>
              <Offer hotkey="Alt+1" onClick={onRequest}>
                Als Anforderung führen, bis sie erledigt ist
              </Offer>
            </Wrapping>
          )}
        </div>
        {heard.bookings.length > 0 ? (
          <Wrapping>
            <Faint>
              <Key>Enter</Key> bucht
              {heard.at !== undefined && <b> für {incidentTime(state, heard.at)}</b>}
            </Faint>
            <Offer hotkey="Alt+Enter" onClick={onTextOnly}>
              Nur Text
            </Offer>
          </Wrapping>
        ) : (
          !isEmpty && (
            <Wrapping>
              <Faint>
                <Key>Enter</Key> speichert den Text
              </Faint>
            </Wrapping>
          )
        )}
      </div>
    </Place>
  );
}
