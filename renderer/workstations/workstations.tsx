import type { ComponentType, ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { PrintScreen } from '../documents/print-screen';
import { AllotmentForm } from '../hospitals/allotment-form';
import { BedBoard } from '../hospitals/bed-board';
import { HospitalForm } from '../hospitals/hospital-form';
import { ClosingScreen } from '../incident/closing-screen';
import { LogbookPanel } from '../logbook/logbook-panel';
import { MilestonesPanel } from '../logbook/milestones-panel';
import { OpenOrders } from '../logbook/open-orders';
import { ReportPanel } from '../situation-report/report-panel';
import { CourseChart } from '../situation/course-chart';
import { LevelPanel } from '../situation/level-panel';
import { PollPanel } from '../situation/poll-panel';
import { SituationPanel } from '../situation/situation-panel';
import { DepartureForm } from '../transports/departure-form';
import { TransportList } from '../transports/transport-list';
import { WaitingTable } from '../transports/waiting-table';
import type { Screen } from './screen';

function Command(): ReactNode {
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

function Radio(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel />
        <LogbookPanel />
      </Column>
      <Column share={3}>
        <PollPanel />
        <ReportPanel />
        <OpenOrders />
      </Column>
    </Columns>
  );
}

function Documentation(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <LogbookPanel searchable />
      </Column>
      <Column share={3}>
        <OpenOrders />
        <MilestonesPanel />
      </Column>
    </Columns>
  );
}

function Transport(): ReactNode {
  return (
    <Columns>
      <Column share={5}>
        <WaitingTable />
        <BedBoard />
        <HospitalForm />
      </Column>
      <Column share={3}>
        <DepartureForm />
        <AllotmentForm />
        <TransportList />
      </Column>
    </Columns>
  );
}

export const WORKSTATIONS: Readonly<Record<Screen, ComponentType>> = {
  command: Command,
  radio: Radio,
  documentation: Documentation,
  transport: Transport,
  print: PrintScreen,
  closing: ClosingScreen,
};
