import { Button } from '@mui/material';
import { useEffect, useRef, type ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { messageOf } from '../../../shared/base/refusal';
import { inAnsweringOrder, openCalls } from '../../../shared/coordination/radio/calls';
import { answerCall } from '../../../shared/coordination/radio/commands';
import type { OutsideCall } from '../../../shared/coordination/radio/live';
import { CALL_LABELS } from '../../../shared/coordination/radio/radio';
import { closure, incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Due, Key } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { keepFocus, Tray } from '../../controls/tray';
import { focusEntryLine } from '../../controls/work-area';
import { incidentNow } from '../../shell/clock';
import { useSeat } from '../../shell/seat';
import { useSession, useSessionValue } from '../../shell/session-context';
import { dismiss, expectSpeaker, useLive } from './live';
import { useRinging } from './use-ringing';

export const ANSWER_KEY = 'Strg+H';
const MAX_SHOWN = 7;
/** A key that comes sooner after a call was meant for the one that stood there before. */
const READING_MS = 400;

/** Only a call from outside the incident has an id. */
type Call = Pick<OutsideCall, 'from' | 'urgency' | 'since'> & Partial<OutsideCall>;

const keyOf = ({ from, urgency }: Call): string => `${from}/${urgency}`;

function useAnswering(first: Call | undefined): (call: Call) => void {
  const session = useSession();
  const { act, notify } = useCommands();
  function answer({ id, from }: Call): void {
    if (session.reviewedAt !== undefined) session.review(undefined);
    if (id === undefined) act(answerCall.with({ from }));
    else dismiss(session.key, id).catch((error: unknown) => notify(messageOf(error)));
    expectSpeaker(from, incidentNow());
    focusEntryLine();
  }

  const firstKey = first && keyOf(first);
  const readAt = useRef(0);
  useEffect(() => {
    readAt.current = performance.now() + READING_MS;
  }, [firstKey]);
  useHotkeys(
    'ctrl+h',
    ({ repeat }) => {
      const isRead = performance.now() >= readAt.current;
      if (!first || !isRead || repeat || document.querySelector('.MuiModal-root')) return;
      readAt.current = performance.now() + READING_MS;
      answer(first);
    },
    { enableOnFormTags: true, preventDefault: true, enabled: first !== undefined },
  );
  return answer;
}

/** Urgent calls at every position, in a review too, and the ordinary ones at Kommunikation. */
export function CallQueue(): ReactNode {
  const state = useSessionValue(({ present }) => present);
  const { position } = useSeat();
  const outside = useLive((live) => live.calls);
  const calls: Call[] = [...(closure(state) ? [] : openCalls(state)), ...outside].sort(
    inAnsweringOrder,
  );
  const urgent = calls.filter(({ urgency }) => urgency !== 'normal');
  // An unknown radio may well be calling the Leitstelle, so it waits behind the incident's own.
  const ordinary = calls
    .filter(({ urgency }) => position === 'radio' && urgency === 'normal')
    .sort((a, b) => Number('id' in a) - Number('id' in b));
  const first = urgent[0] ?? ordinary[0];
  const answer = useAnswering(first);
  useRinging(urgent.map(keyOf).join());

  const buttonFor = (call: Call, label: ReactNode): ReactNode => (
    <Button
      key={keyOf(call)}
      variant={call === first ? 'contained' : 'outlined'}
      aria-label={`${call.from} annehmen`}
      onMouseDown={keepFocus}
      onClick={() => answer(call)}
    >
      {label} {call === first && <Key>{ANSWER_KEY}</Key>}
    </Button>
  );
  return (
    <>
      {urgent.length > 0 && (
        <Tray role="alert" aria-label="Dringende Sprechwünsche">
          {urgent.map((call) => (
            <ListRow key={keyOf(call)}>
              <b>{incidentTime(state, call.since)}</b>
              <span className="main">
                <b>{CALL_LABELS[call.urgency]}</b> von <b>{call.from}</b>{' '}
                {call.known && '(nicht in diesem Einsatz)'}
              </span>
              {buttonFor(call, 'Annehmen')}
            </ListRow>
          ))}
        </Tray>
      )}
      {ordinary.length > 0 && (
        <Tray aria-label="Sprechwünsche" aria-live="polite">
          <ListRow sx={{ flexWrap: 'wrap', rowGap: 0.5 }}>
            <b>Sprechwünsche</b>
            {ordinary
              .slice(0, MAX_SHOWN)
              .map((call) => buttonFor(call, `${call.from}, ${incidentTime(state, call.since)}`))}
            {ordinary.length > MAX_SHOWN && <Due>und {ordinary.length - MAX_SHOWN} weitere</Due>}
          </ListRow>
        </Tray>
      )}
    </>
  );
}
