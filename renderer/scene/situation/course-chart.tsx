import { Box } from '@mui/material';
import { LineChart } from '@mui/x-charts/LineChart';
import { memo, type ReactNode } from 'react';
import { nextFullQuarter } from '../../../shared/base/time/durations';
import { formatClock } from '../../../shared/base/time/format-time';
import { BED_CATEGORIES, COUNT_LABELS, patientsIn } from '../../../shared/base/triage/categories';
import { TRIAGE_COLOURS } from '../../../shared/base/triage/colours';
import { course } from '../../../shared/scene/situation/course';
import { Faint, Hint, Panel, Spacer } from '../../controls/layout';
import { useIncidentAfterPaint } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';
import { CategoryTag } from '../triage/category-tag';

const STACKED = [...BED_CATEGORIES, 'blue'] as const;
type Point = Record<(typeof STACKED)[number] | 'at' | 'transported', number>;

interface Props {
  readonly points: Point[];
  readonly zone: string;
}

const Chart = memo(
  function Chart({ points, zone }: Props): ReactNode {
    const layer = { stack: 'patients', area: true, showMark: false, curve: 'stepAfter' } as const;
    return (
      <LineChart
        dataset={points}
        skipAnimation
        hideLegend
        margin={{ top: 8, right: 24, bottom: 0, left: 0 }}
        xAxis={[
          {
            dataKey: 'at',
            scaleType: 'time',
            domainLimit: 'strict',
            tickMinStep: 60_000,
            tickNumber: 6,
            valueFormatter: (at: number | Date) => formatClock(Number(at), zone),
          },
        ]}
        yAxis={[
          {
            tickMinStep: 1,
            tickNumber: 3,
            width: 50,
            valueFormatter: (people: number) => String(people),
          },
        ]}
        series={[
          ...STACKED.filter((key) => points.some((point) => point[key] > 0)).map((key) => ({
            ...layer,
            dataKey: key,
            label: COUNT_LABELS[key],
            color: TRIAGE_COLOURS[key].fill,
          })),
          { ...layer, dataKey: 'transported', label: 'Abtransportiert', color: COLOURS.rule },
        ]}
        sx={{
          '& .MuiLineChart-line': { display: 'none' },
          '& .MuiLineChart-area': { filter: 'none', opacity: 0.75 },
        }}
      />
    );
  },
  // Most entries do not change the chart, which is the most expensive thing to render.
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

export function CourseChart({ narrow }: { readonly narrow?: boolean }): ReactNode {
  const state = useIncidentAfterPaint();
  const points = course(state).map(({ at, onScene, transported }): Point => {
    const { red, yellow, green, blue } = onScene;
    return { at, red, yellow, green, blue, transported: patientsIn(transported) };
  });
  const last = points.at(-1);
  const legend = (
    <>
      <Spacer />
      {!narrow && <Faint>vor Ort:</Faint>}
      {STACKED.filter((category) => !narrow || points.some((point) => point[category] > 0)).map(
        (category) => (
          <CategoryTag key={category} category={category} />
        ),
      )}
      <Faint>grau: {narrow ? 'abtransp.' : 'abtransportiert'}</Faint>
    </>
  );
  return (
    <Panel title="Verlauf" tools={legend}>
      {last ? (
        <Box data-fills sx={{ flex: 1, minHeight: 0 }}>
          <Chart
            points={[...points, { ...last, at: nextFullQuarter(last.at) }]}
            zone={state.zone}
          />
        </Box>
      ) : (
        <Hint>Mit den ersten Zahlen in der Lagetabelle erscheint hier ihr Verlauf.</Hint>
      )}
    </Panel>
  );
}
