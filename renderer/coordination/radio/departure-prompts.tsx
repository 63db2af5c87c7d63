import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { HOUR } from '../../../shared/base/time/durations';
import { formatClock, formatTactical } from '../../../shared/base/time/format-time';
import { ruleOutDeparture } from '../../../shared/coordination/radio/commands';
import {
  departurePrompts,
  departureTimeFor,
  type DeparturePrompt,
} from '../../../shared/coordination/radio/prompts';
import { describeFms } from '../../../shared/coordination/radio/radio';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { jumpTo } from '../../controls/jump-to';
import { Due } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { keepFocus, Tray } from '../../controls/tray';
import { useDraft, useFillForm } from '../../controls/use-form';
import { incidentNow } from '../../shell/clock';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';

const { name: FORM } = AREAS.dispatch;

/** A status only fills in vehicle and time. Who has left, and where to, is for a person to say. */
function PromptRow({ prompt }: { readonly prompt: DeparturePrompt }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const draft = useDraft(FORM);
  const fill = useFillForm();
  const { callSign: vehicle } = prompt.vehicle;
  function begin(): void {
    const at = departureTimeFor(prompt);
    const age = incidentNow() - at;
    const time = age < 0 ? '' : (age < 20 * HOUR ? formatClock : formatTactical)(at, state.zone);
    // A patient who was chosen for another vehicle must not leave with this one.
    fill(
      FORM,
      { vehicle, time },
      draft.vehicle && draft.vehicle !== vehicle ? 'instead' : undefined,
    );
    jumpTo(AREAS.dispatch);
  }
  return (
    <ListRow>
      <b>{incidentTime(state, prompt.at)}</b>
      <span className="main">
        <b>{vehicle}</b> meldet {describeFms(prompt.fms)}. <Due>Die Abfahrt ist nicht gebucht.</Due>
      </span>
      <Button variant="contained" aria-label={`Abfahrt von ${vehicle} erfassen`} onClick={begin}>
        Abfahrt erfassen
      </Button>
      <Button
        aria-label={`Keine Abfahrt von ${vehicle}`}
        onMouseDown={keepFocus}
        onClick={() => act(ruleOutDeparture.with({ statusId: prompt.id }))}
      >
        Nichts zu buchen
      </Button>
    </ListRow>
  );
}

export function DeparturePrompts(): ReactNode {
  const prompts = departurePrompts(useIncident());
  return (
    prompts.length > 0 && (
      <Tray aria-label="Abfahrten laut Status" aria-live="polite">
        {prompts.map((prompt) => (
          <PromptRow key={prompt.id} prompt={prompt} />
        ))}
      </Tray>
    )
  );
}
