import { Box, Button, Dialog, DialogActions, DialogTitle } from '@mui/material';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { openDoubts } from '../../../shared/scene/doubts/doubts';
import { Faint, Hint, Key, Scroller, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useReturnedFocus } from '../../controls/use-returned-focus';
import { useIncident } from '../../shell/session-context';
import { AnswerButtons, useAnswering, type Answering } from './answer-buttons';
import { DOUBTS_KEY } from './show-doubts';

/** Keys are ignored this long after the marked doubt changes, as they were meant for the previous one. */
const SETTLING_TIME = 400;

function bringIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}

/** All open doubts. A digit answers the marked one; the list closes with the last. */
export function DoubtList({ onClose }: { readonly onClose: () => void }): ReactNode {
  const doubts = openDoubts(useIncident());
  const [dialog, give] = useAnswering();
  const [markedKey, setMarkedKey] = useState(doubts[0]?.key);
  const [answered, setAnswered] = useState(false);
  const changedAt = useRef(-Infinity);
  const marked = doubts.find(({ key }) => key === markedKey) ?? doubts[0];
  useReturnedFocus();
  useEffect(() => {
    if (marked?.key === markedKey) return;
    changedAt.current = performance.now();
    setMarkedKey(marked?.key);
  }, [marked, markedKey]);
  useEffect(() => {
    if (answered && doubts.length === 0) onClose();
  }, [answered, doubts, onClose]);

  const answer: Answering = (...chosen) => {
    changedAt.current = performance.now();
    setAnswered(true);
    give(...chosen);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, repeat, ctrlKey, altKey, metaKey } = event;
    if (!marked || dialog || ctrlKey || altKey || metaKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    const chosen = /^[1-9]$/.test(key) ? marked.answers[Number(key) - 1] : undefined;
    if (step || chosen) event.preventDefault();
    if (step) setMarkedKey((doubts[doubts.indexOf(marked) + step] ?? marked).key);
    if (chosen && !repeat && performance.now() - changedAt.current > SETTLING_TIME)
      answer(marked, chosen);
  };

  return (
    <Dialog open disableRestoreFocus maxWidth="md" onClose={onClose} onKeyDown={onKeyDown}>
      <DialogTitle>
        Rückfragen zu den Zahlen <Key>{DOUBTS_KEY}</Key>
      </DialogTitle>
      <Scroller tabIndex={0}>
        {doubts.length === 0 && (
          <Hint sx={{ px: 3 }}>Keine. Alle Meldungen passen zueinander.</Hint>
        )}
        {doubts.map((doubt) => (
          <ListRow
            key={doubt.key}
            role="group"
            aria-label={doubt.text}
            data-marked={doubt === marked}
            ref={doubt === marked ? bringIntoView : undefined}
            sx={{ px: 3, py: 1, fontSize: 14 }}
          >
            <div className="main">
              <Box sx={{ mb: 0.5 }}>{doubt.text}</Box>
              <AnswerButtons doubt={doubt} onAnswer={answer} numbered={doubt === marked} />
            </div>
          </ListRow>
        ))}
      </Scroller>
      <DialogActions sx={{ px: 3, py: 1.5 }}>
        <Faint>
          Ziffer: antworten · ↑ ↓: wählen · Passt nichts, den Abschnitt neu abfragen. Eine Antwort
          lässt sich im Tagebuch streichen.
        </Faint>
        <Spacer />
        <Button onClick={onClose}>Schließen</Button>
      </DialogActions>
      {dialog}
    </Dialog>
  );
}
