import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import type { HeldText } from '../../../shared/coordination/radio/live';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { OWN_STATION } from '../../../shared/scene/logbook/stations';
import { useCommands } from '../../controls/commands';
import { Due, Faint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { keepFocus, Tray } from '../../controls/tray';
import { useSession } from '../../shell/session-context';
import { dismiss, useLive } from './live';

function HeldRow({ id, from, text, at, more }: HeldText & { readonly more: number }): ReactNode {
  const { key, state } = useSession();
  const { act, notify } = useCommands();
  const [isEntered, setEntered] = useState(false);
  const forget = (): void =>
    void dismiss(key, id).catch((error: unknown) => notify(messageOf(error)));
  function done(): void {
    setEntered(true);
    forget();
  }
  const entry = writeEntry.with({ from, to: OWN_STATION, channel: 'digital', text });
  return (
    <ListRow>
      <b>{incidentTime(state, at)}</b>
      <span className="main">
        <Faint sx={{ fontSize: 13, mr: 1 }}>Text von {from}</Faint> <b>{text}</b>
      </span>
      {more > 0 && <Due>und {more} weitere</Due>}
      <Button
        variant="outlined"
        disabled={isEntered}
        onMouseDown={keepFocus}
        onClick={() => act(entry, { at, done })}
      >
        Ins Tagebuch
      </Button>
      <Button onMouseDown={keepFocus} onClick={forget}>
        Verwerfen
      </Button>
    </ListRow>
  );
}

/** Texts that the station did not record by itself, one at a time and the oldest first. */
export function HeldTexts(): ReactNode {
  const [first, ...others] = useLive((live) => live.texts);
  return (
    first && (
      <Tray aria-label="Texte außerhalb des Tagebuchs" aria-live="polite">
        <HeldRow key={first.id} {...first} more={others.length} />
      </Tray>
    )
  );
}
