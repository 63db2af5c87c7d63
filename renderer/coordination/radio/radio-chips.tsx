import { Chip } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { counted, joined } from '../../../shared/base/text/phrases';
import { openCalls } from '../../../shared/coordination/radio/calls';
import { useCommands } from '../../controls/commands';
import { Faint } from '../../controls/layout';
import { isOpenHere, showScreen } from '../../shell/screen';
import { useSeat } from '../../shell/seat';
import { useSessionValue } from '../../shell/session-context';
import { useFollowingLive, useLive } from './live';
import { NamingDialog } from './naming-dialog';

const SMALL = { fontWeight: 600, height: 22 };

function LinkChip(): ReactNode {
  const { phase, problem } = useLive((live) => live.link);
  const { notify } = useCommands();
  if (phase === 'off') return null;
  const label = { connecting: 'Funkgerät …', listening: '✓ Funkgerät', down: 'Funkgerät getrennt' }[
    phase
  ];
  return (
    <span role="status" aria-label="Funkgerät">
      {problem === undefined ? (
        <Faint sx={{ px: 0.5 }}>{label}</Faint>
      ) : (
        <Chip
          size="small"
          color={phase === 'down' ? 'error' : 'warning'}
          label={phase === 'down' ? label : 'Funkgerät eingeschränkt'}
          title={problem}
          onClick={() => notify(problem)}
          sx={SMALL}
        />
      )}
    </span>
  );
}

function StrangersChip(): ReactNode {
  const count = useLive((live) => live.strangers.length);
  const [isOpen, setOpen] = useState(false);
  const { position } = useSeat();
  return (
    <>
      {count > 0 && position === 'radio' && (
        <Chip
          size="small"
          variant="outlined"
          label={`${count} ISSI benennen`}
          onClick={() => setOpen(true)}
          sx={SMALL}
        />
      )}
      {isOpen && <NamingDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** For someone who works several positions alone, and is not at Kommunikation just now. */
function WaitingChip(): ReactNode {
  const calls =
    useSessionValue(({ state }) => openCalls(state).length) + useLive((live) => live.calls.length);
  const texts = useLive((live) => live.texts.length);
  const labels = [
    calls > 0 && counted(calls, 'Sprechwunsch', 'Sprechwünsche'),
    texts > 0 && counted(texts, 'Text', 'Texte'),
  ];
  return (
    calls + texts > 0 && (
      <Chip
        size="small"
        color="warning"
        label={joined(labels)}
        onClick={() => showScreen('radio')}
        sx={SMALL}
      />
    )
  );
}

/** The radio's part of the head of every screen. Without a radio it shows nothing. */
export function RadioChips(): ReactNode {
  useFollowingLive();
  const { position } = useSeat();
  return (
    <>
      <LinkChip />
      <StrangersChip />
      {position !== 'radio' && isOpenHere('radio') && <WaitingChip />}
    </>
  );
}
