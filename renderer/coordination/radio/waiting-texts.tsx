import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDateTime } from '../../../shared/base/time/format-time';
import { DEFAULT_ZONE } from '../../../shared/scene/incident/incident';
import { useRadioSetup } from './use-radio-setup';

const MAX_SHOWN = 3;

/** For the start screen: a text that comes before an incident is no longer on the radio's screen. */
export function WaitingTexts(): ReactNode {
  const texts = useRadioSetup().setup?.heldTexts ?? [];
  return texts.slice(-MAX_SHOWN).map(({ id, at, from, text }) => (
    <Alert key={id} severity="warning" sx={{ overflowWrap: 'anywhere' }}>
      {formatDateTime(at, DEFAULT_ZONE)}, Text von {from}: <b>{text}</b>
    </Alert>
  ));
}
