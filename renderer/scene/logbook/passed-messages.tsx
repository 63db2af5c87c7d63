import { Button } from '@mui/material';
import { use, useEffect, useRef, type ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { POSITION_LABELS } from '../../../shared/base/positions';
import { joined } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { acknowledgeLine } from '../../../shared/scene/logbook/commands';
import { passedTo } from '../../../shared/scene/logbook/handling';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Key } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { plain } from '../../controls/plain';
import { Tray } from '../../controls/tray';
import { useSeat } from '../../shell/seat';
import { useIncident } from '../../shell/session-context';
import { LineMark } from './line-mark';
import { MarkedText } from './marked-text';

export const ACKNOWLEDGE_KEY = 'Strg+I';
const MAX_SHOWN = 3;
/** A key that comes sooner after a message was meant for the one that stood there before. */
const READING_MS = 400;

/** It shows only the first few, and each of them whole. */
const Messages = plain(Tray, {
  '&&': { maxHeight: 'none', overflowY: 'visible' },
  '& .text': { maxHeight: '5.4em', overflowY: 'auto', whiteSpace: 'pre-wrap', fontWeight: 600 },
});

/** What was passed to this position, until it is acknowledged. It never takes the focus. */
export function PassedMessages(): ReactNode {
  const state = useIncident();
  const { position } = useSeat();
  const { act } = useCommands();
  const markOf = use(LineMark);
  const passed = passedTo(state, position);
  const firstId = passed[0]?.line.id;
  const acknowledge = (lineId: string): void => act(acknowledgeLine.with({ lineId, position }));

  const shownSince = useRef(0);
  useEffect(() => {
    shownSince.current = performance.now();
  }, [firstId, position]);
  useHotkeys(
    'ctrl+i',
    ({ repeat }) => {
      const isRead = performance.now() - shownSince.current >= READING_MS;
      if (firstId && isRead && !repeat && !document.querySelector('.MuiModal-root'))
        acknowledge(firstId);
    },
    { enableOnFormTags: true, preventDefault: true },
  );

  if (passed.length === 0) return null;
  const more = passed.length - MAX_SHOWN;
  return (
    <Messages aria-label={`Weitergegeben an ${POSITION_LABELS[position]}`} aria-live="polite">
      {passed.slice(0, MAX_SHOWN).map(({ line, urgency }, index) => (
        <ListRow key={line.id}>
          <Faint>{line.number}</Faint>
          <b>{incidentTime(state, line.at)}</b>
          <div className="main text">
            <Faint sx={{ fontSize: 13, mr: 1 }}>
              {joined([line.from, line.to && `→ ${line.to}`], ' ')}
            </Faint>{' '}
            <MarkedText urgency={urgency} text={line.text} />
          </div>
          {line.channel === 'digital' && markOf(line)}
          {line.corrects !== undefined && <Due>korrigiert</Due>}
          {index === MAX_SHOWN - 1 && more > 0 && <Due>und {more} weitere</Due>}
          <Button
            variant={index === 0 ? 'contained' : 'outlined'}
            aria-label={`${line.number} quittieren`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => acknowledge(line.id)}
          >
            Quittieren {index === 0 && <Key>{ACKNOWLEDGE_KEY}</Key>}
          </Button>
        </ListRow>
      ))}
    </Messages>
  );
}
