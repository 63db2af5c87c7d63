import { Button } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { formatTime } from '../../../shared/base/time/format-time';
import {
  describeAlarm,
  type DiveraView,
  type OpenAlarm,
} from '../../../shared/office/alarm/divera';
import { DEFAULT_ZONE } from '../../../shared/scene/incident/incident';
import { Due, Faint, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { refreshDivera } from './use-alarm-sources';

const timeOf = (at: number): string => formatTime(at, DEFAULT_ZONE, Date.now());

/** How the last request for alarms went. */
export function DiveraStatus({ divera }: { readonly divera: DiveraView }): ReactNode {
  const { alarms, fetchedAt, problem } = divera;
  const asOf = fetchedAt === undefined ? '' : `Stand ${timeOf(fetchedAt)}.`;
  const count =
    ['kein offener Alarm', '1 offener Alarm'][alarms.length] ?? `${alarms.length} offene Alarme`;
  if (problem)
    return (
      <>
        <Due>{problem}</Due> {asOf}
      </>
    );
  return asOf ? `DIVERA: ${count}. ${asOf}` : 'DIVERA wird gefragt …';
}

interface Props {
  readonly divera: DiveraView;
  readonly onTake: (alarm: OpenAlarm) => void;
}

export function OpenAlarms({ divera, onTake }: Props): ReactNode {
  useEffect(refreshDivera, []);
  return (
    <div role="group" aria-label="DIVERA">
      <Scroller sx={{ maxHeight: 132 }}>
        {divera.alarms.map((alarm) => (
          <ListRow key={alarm.id} data-marked>
            {alarm.at !== undefined && <span>{timeOf(alarm.at)}</span>}
            <b className="main">{describeAlarm(alarm)}</b>
            <Button
              variant="outlined"
              aria-label={`Übernehmen: ${describeAlarm(alarm)}`}
              onClick={() => onTake(alarm)}
            >
              Übernehmen …
            </Button>
          </ListRow>
        ))}
      </Scroller>
      <ListRow>
        <Faint className="main" role="status">
          <DiveraStatus divera={divera} />
        </Faint>
        <Button onClick={refreshDivera}>Jetzt abfragen</Button>
      </ListRow>
    </div>
  );
}
