import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { LevelPanel } from '../coordination/alerting/level-panel';
import { ReportPanel } from '../coordination/situation-report/report-panel';
import { ArrangementsPanel } from '../scene/arrangements/arrangements-panel';
import { OpenOrders } from '../scene/logbook/open-orders';
import { CourseChart } from '../scene/situation/course-chart';
import { SituationPanel } from '../scene/situation/situation-panel';
import { useFillsColumn } from '../scene/situation/use-fills-column';
import { StaffingPanel } from '../scene/staffing/staffing-panel';
import { StrengthPanel } from '../scene/staffing/strength-panel';
import { SupplyPanel } from '../scene/vehicles/supply-panel';
import { useSessionValue } from '../shell/session-context';

const CHART_YIELDS_TO_REPORT = { '&:has([data-area=report]) > :last-of-type': { display: 'none' } };

export function SituationScreen(): ReactNode {
  const plan = useSessionValue(({ state }) => state.plan);
  const long = useFillsColumn(140);
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel formsSections />
        {!long && <CourseChart />}
      </Column>
      <Column share={3} sx={long ? CHART_YIELDS_TO_REPORT : undefined}>
        <LevelPanel plan={plan} />
        <ReportPanel />
        <OpenOrders />
        {long && <CourseChart narrow />}
      </Column>
    </Columns>
  );
}

export function StaffingScreen(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <StaffingPanel />
        <StrengthPanel />
      </Column>
      <Column share={3}>
        <SupplyPanel />
        <ArrangementsPanel />
        <OpenOrders size="content" />
      </Column>
    </Columns>
  );
}
