import { NativeSelect } from '@mui/material';
import type { ReactNode } from 'react';
import { nextFullQuarter } from '../../../shared/base/time/durations';
import { closure, incidentTime } from '../../../shared/scene/incident/incident';
import { pastQuarters } from '../../../shared/scene/situation/course';
import { memoByValue } from '../../controls/memo-by-value';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';

interface Props {
  readonly asOf: number | undefined;
  readonly onChange: (asOf: number | undefined) => void;
}

interface Quarter {
  readonly at: number;
  readonly time: string;
}

const Select = memoByValue(function Select({
  asOf,
  onChange,
  quarters,
}: Props & { readonly quarters: readonly Quarter[] }): ReactNode {
  return (
    <NativeSelect
      disableUnderline
      value={asOf ?? ''}
      onChange={({ target }) => onChange(target.value === '' ? undefined : Number(target.value))}
      inputProps={{ 'aria-label': 'Viertelstunde nachschlagen' }}
      sx={{ flex: 'none', fontSize: 13 }}
    >
      <option value="">Stand: jetzt</option>
      {quarters.map(({ at, time }) => (
        <option key={at} value={at}>
          Stand: {time}
        </option>
      ))}
    </NativeSelect>
  );
});

/** Chooses the full quarter hour whose Lagetabelle is looked up, or the present. */
export function QuarterSelect(props: Props): ReactNode {
  const state = useIncident();
  const now = useNow();
  const until = closure(state) ? Math.min(now, nextFullQuarter(state.lastRecordedAt)) : now;
  const quarters = pastQuarters(state, until).map((at) => ({ at, time: incidentTime(state, at) }));
  return <Select {...props} quarters={quarters.toReversed()} />;
}
