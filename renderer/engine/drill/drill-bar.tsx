import Pause from '@mui/icons-material/Pause';
import PlayArrow from '@mui/icons-material/PlayArrow';
import { Button, Dialog, DialogTitle } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { z } from 'zod';
import { SECOND } from '../../../shared/base/time/durations';
import { paceDrill } from '../../../shared/engine/drill/commands';
import { drillMinute, SPEEDS, type Drill } from '../../../shared/engine/drill/drill';
import { heardBy, scriptOf, type RadioMessage } from '../../../shared/engine/drill/script';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Key, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { MenuButton } from '../../controls/menu-button';
import { plain } from '../../controls/plain';
import { useDialog } from '../../controls/use-dialog';
import { showScreen } from '../../shell/screen';
import { useSession } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { COLOURS, NARROW } from '../../shell/theme';
import { useNow } from '../../shell/use-now';

const Bar = plain('section', {
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  flex: 'none',
  minHeight: 50,
  padding: '2px 8px 2px 10px',
  border: `2px solid ${COLOURS.due}`,
  borderRadius: 8,
  background: COLOURS.paper,
  '& > p': { flex: '1 1 300px', margin: 0, fontSize: 15 },
  '& > span': { whiteSpace: 'nowrap' },
  [NARROW]: { flexWrap: 'wrap' },
});

const numberSchema = z.number();

function Message({
  message: { from, text, aside },
}: {
  readonly message: RadioMessage;
}): ReactNode {
  return (
    <>
      <b>{from}:</b> {text} {aside && <Faint sx={{ fontSize: 13 }}>({aside})</Faint>}
    </>
  );
}

function Heard({
  messages,
  onClose,
}: {
  readonly messages: readonly RadioMessage[];
  readonly onClose: () => void;
}): ReactNode {
  return (
    <Dialog open maxWidth="md" onClose={onClose}>
      <DialogTitle>Bisherige Funksprüche: {messages.length}</DialogTitle>
      <Scroller tabIndex={0}>
        {messages.toReversed().map((message) => (
          <ListRow key={message.number}>
            <Faint sx={{ width: 60 }}>Min. {Math.floor(message.minute)}</Faint>
            <span className="main">
              <Message message={message} />
            </span>
          </ListRow>
        ))}
      </Scroller>
      <Button onClick={onClose}>Schließen</Button>
    </Dialog>
  );
}

/** The radio of an exercise. All seats share its clock; each works through the messages by itself. */
export function DrillBar({ drill }: { readonly drill: Drill }): ReactNode {
  const { act } = useCommands();
  const [dialog, open] = useDialog();
  const script = useMemo(() => scriptOf(drill.source), [drill.source]);
  const minute = drillMinute(drill, useNow(SECOND));
  const key = `drill/${useSession().key}`;
  const done = useStored(key, numberSchema) ?? 0;
  const heard = heardBy(script, minute);
  const current = heard[done];
  const coming = script.messages[heard.length];
  const running = drill.pace.status === 'running';

  const next = (): void => {
    if (current) store(key, done + 1);
    else if (coming) act(paceDrill.with({ minute: coming.minute }));
  };
  const end = (): void =>
    act(paceDrill.with({ status: 'ended' }), { done: () => showScreen('debriefing') });
  useHotkeys('ctrl+enter', next, { enableOnFormTags: true, preventDefault: true });
  const quiet = coming ? 'Zurzeit ist nichts zu hören.' : 'Das war der letzte Funkspruch.';
  return (
    <Bar aria-label="Übungsfunk">
      <p aria-live="polite">{current ? <Message message={current} /> : quiet}</p>
      {heard.length > done + 1 && <Due>{heard.length - done - 1} warten</Due>}
      {(current ?? coming) ? (
        <Button variant="contained" onClick={next} sx={{ gap: 0.75 }}>
          {current ? 'Erledigt' : 'Vorspulen'} <Key>Strg+Enter</Key>
        </Button>
      ) : (
        <Button variant="contained" onClick={end}>
          Beenden und vergleichen
        </Button>
      )}
      <Faint>Minute {Math.floor(minute)}</Faint>
      <Button
        variant="outlined"
        startIcon={running ? <Pause /> : <PlayArrow />}
        onClick={() => act(paceDrill.with({ status: running ? 'paused' : 'running' }))}
      >
        {running ? 'Pause' : 'Abspielen'}
      </Button>
      <MenuButton
        label={`Tempo ${drill.pace.speed}×`}
        items={SPEEDS.map((speed) => ({
          label: speed === 1 ? 'Echtzeit' : `${speed}-fach`,
          run: () => act(paceDrill.with({ speed })),
        }))}
      />
      <MenuButton
        label="Übung"
        items={[
          {
            label: 'Bisherige Funksprüche',
            run: () => open((close) => <Heard messages={heard} onClose={close} />),
          },
          { label: 'Beenden und vergleichen', run: end },
        ]}
      />
      {dialog}
    </Bar>
  );
}
