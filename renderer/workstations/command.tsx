import type { ReactNode } from 'react';
import { LevelPanel } from '../alerting/level-panel';
import { ArrangementsPanel } from '../arrangements/arrangements-panel';
import { Column, Columns } from '../controls/layout';
import { OpenOrders } from '../logbook/open-orders';
import { ReportPanel } from '../situation-report/report-panel';
import { CourseChart } from '../situation/course-chart';
import { SituationPanel } from '../situation/situation-panel';
import { StaffingPanel } from '../staffing/staffing-panel';
import { useIncident } from '../station/session-context';
import { SupplyPanel } from '../vehicles/supply-panel';

export function SituationScreen(): ReactNode {
  const { plan } = useIncident();
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel formsSections />
        <CourseChart />
      </Column>
      <Column share={3}>
        <LevelPanel plan={plan} />
        <ReportPanel />
        <OpenOrders />
      </Column>
    </Columns>
  );
}

export function StaffingScreen(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <StaffingPanel />
      </Column>
      <Column share={3}>
        <SupplyPanel />
        <ArrangementsPanel />
        <OpenOrders />
      </Column>
    </Columns>
  );
}
