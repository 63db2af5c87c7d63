import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { EvacueeForm } from '../scene/evacuation/evacuee-form';
import { EvacueeList } from '../scene/evacuation/evacuee-list';
import { InquiriesPanel } from '../scene/inquiries/inquiries-panel';
import { LogbookPanel } from '../scene/logbook/logbook-panel';
import { MilestonesPanel } from '../scene/logbook/milestones-panel';
import { OpenOrders } from '../scene/logbook/open-orders';
import { CareList, DeadList } from '../scene/patients/care-lists';
import { PatientForm } from '../scene/patients/patient-form';
import { PatientHistory } from '../scene/patients/patient-history';
import { PatientList } from '../scene/patients/patient-list';
import { MoveForm } from '../scene/situation/move-form';

export function LogbookScreen(): ReactNode {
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

export function PatientsScreen(): ReactNode {
  return (
    <>
      <PatientForm />
      <Columns>
        <Column share={7}>
          <InquiriesPanel />
          <PatientList />
        </Column>
        <Column share={3.3}>
          <PatientHistory />
        </Column>
      </Columns>
    </>
  );
}

export function CareScreen(): ReactNode {
  return (
    <>
      <PatientForm />
      <Columns>
        <Column>
          <CareList />
        </Column>
        <Column>
          <DeadList />
        </Column>
      </Columns>
      <MoveForm />
    </>
  );
}

export function EvacuationScreen(): ReactNode {
  return (
    <Column>
      <EvacueeForm />
      <EvacueeList />
    </Column>
  );
}
