import type { ReactNode } from 'react';
import { ArrangementsPanel } from '../arrangements/arrangements-panel';
import { Column, Columns } from '../controls/layout';
import { OpenOrders } from '../logbook/open-orders';
import { ReportPanel } from '../situation-report/report-panel';
import { CourseChart } from '../situation/course-chart';
import { LevelPanel } from '../situation/level-panel';
import { SituationPanel } from '../situation/situation-panel';
import { StaffingPanel } from '../staffing/staffing-panel';
import { SupplyPanel } from '../vehicles/supply-panel';

export function SituationScreen(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel formsSections />
        <CourseChart />
      </Column>
      <Column share={3}>
        <LevelPanel />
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
