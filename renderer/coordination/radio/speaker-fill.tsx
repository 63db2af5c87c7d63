import { useEffect, useRef } from 'react';
import { MINUTE } from '../../../shared/base/time/durations';
import { OWN_STATION } from '../../../shared/scene/logbook/stations';
import type { Form } from '../../controls/use-form';
import { grantedPosition } from '../../shell/access';
import { incidentNow } from '../../shell/clock';
import { AREAS } from '../../shell/work-areas';
import { useLive } from './live';

/** After this, whoever spoke is no longer the likely sender of the next line. */
const FRESH = MINUTE;
const CARRIED_OVER = ['lastFrom', 'lastTo', 'channel'];

type Values = Record<'text' | 'channel' | 'lastFrom' | 'lastTo', string>;

interface Props {
  readonly form: Pick<Form<Values>, 'values' | 'fill'> & { readonly editedNow: () => string[] };
}

/** Makes who is speaking the sender of the next line. While a line is being typed, it waits. */
export function SpeakerFill({ form }: Props): null {
  const speaker = useLive((live) => live.speaker);
  const taken = useRef<typeof speaker>(null);
  useEffect(() => {
    if (!speaker || speaker === taken.current) return;
    // These two have tablets to write their own lines on, not what is said on the radio.
    if (grantedPosition() === 'command' || grantedPosition() === 'transport') return;
    const isWriting =
      document.activeElement?.matches(`[data-area="${AREAS.entry.name}"] [name="from"]`) ||
      form.values.text !== '' ||
      form.editedNow().some((field) => field !== 'text' && !CARRIED_OVER.includes(field));
    if (isWriting) return;
    taken.current = speaker;
    if (form.values.channel === 'radio' && incidentNow() - speaker.at < FRESH)
      form.fill({ lastFrom: speaker.name, lastTo: OWN_STATION });
  });
  return null;
}
