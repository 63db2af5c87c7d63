import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { TRIAGE_COLOURS } from '../../../shared/base/triage/colours';
import { debriefing, shareOf, type Chart } from '../../../shared/office/review/key-times';
import { Column, Columns, Hint, Panel, Scroller, Spacer } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { Sheet } from '../../controls/sheet';
import { CourseChart } from '../../scene/situation/course-chart';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { COLOURS } from '../../shell/theme';
import { ComparisonPanel } from './comparison-panel';

const Bar = plain('div', { height: 14, minWidth: 2, borderRadius: 2 });

function ChartPanel({
  chart,
  tools,
}: {
  readonly chart: Chart;
  readonly tools?: ReactNode;
}): ReactNode {
  return (
    <Panel title={chart.title} size="content" tools={tools}>
      <Scroller tabIndex={0}>
        <Sheet sx={{ tableLayout: 'fixed' }}>
          <tbody>
            {chart.bars.map((bar) => (
              <tr key={bar.label}>
                <th scope="row">{bar.label}</th>
                <td style={{ width: '26%' }}>
                  {bar.value !== undefined && (
                    <Bar
                      style={{
                        width: `${100 * shareOf(chart, bar)}%`,
                        background: bar.category
                          ? TRIAGE_COLOURS[bar.category].fill
                          : COLOURS.faint,
                      }}
                    />
                  )}
                </td>
                <td>{bar.text}</td>
              </tr>
            ))}
          </tbody>
        </Sheet>
        <Hint sx={{ py: 0.5, fontSize: 12 }}>
          {chart.bars.length > 0 ? chart.note : chart.empty}
        </Hint>
      </Scroller>
    </Panel>
  );
}

export function DebriefingScreen(): ReactNode {
  const state = useIncident();
  const [times, ...others] = debriefing(state);
  const print = (
    <>
      <Spacer />
      <Button onClick={() => showDocument('auswertung')}>Drucken</Button>
    </>
  );
  const keyTimes = times && <ChartPanel chart={times} tools={print} />;
  const rest = others.map((chart) => <ChartPanel key={chart.title} chart={chart} />);
  const ended = state.drill?.pace.status === 'ended' && state.drill;
  return (
    <Columns>
      <Column>
        {ended ? (
          <ComparisonPanel drill={ended} />
        ) : (
          <>
            {keyTimes}
            <CourseChart />
          </>
        )}
      </Column>
      <Column>
        {ended && keyTimes}
        {rest}
      </Column>
    </Columns>
  );
}
