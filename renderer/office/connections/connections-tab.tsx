import type { ReactNode } from 'react';
import { Faint } from '../../controls/layout';
import { RadioPanel } from '../../coordination/radio/radio-panel';
import { AlarmTextsPanel } from '../alarm/alarm-texts-panel';
import { DiveraPanel } from '../alarm/divera-panel';
import { GpsPanel } from './gps-panel';

export function ConnectionsTab(): ReactNode {
  return (
    <>
      <Faint>
        Alles hier ist freiwillig und aus, bis Sie es einrichten. Geräte und Schlüssel gelten nur
        für diesen Rechner.
      </Faint>
      <AlarmTextsPanel />
      <DiveraPanel />
      <GpsPanel />
      <RadioPanel />
    </>
  );
}
