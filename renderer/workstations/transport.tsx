import type { ReactNode } from 'react';
import { describeSectionSpot } from '../../shared/coordination/map/coordinates';
import { Column, Columns } from '../controls/layout';
import { BedListButton } from '../office/bed-list/bed-list-dialog';
import { NearestButton } from '../office/master-data/nearest-button';
import { AllotmentForm } from '../scene/hospitals/allotment-form';
import { BedBoard } from '../scene/hospitals/bed-board';
import { HospitalForm } from '../scene/hospitals/hospital-form';
import { LandingSitePanel } from '../scene/landing-site/landing-site-panel';
import { Arrivals, UnusedBeds } from '../scene/transports/arrivals';
import { DepartureForm } from '../scene/transports/departure-form';
import { DispatchForm } from '../scene/transports/dispatch-form';
import { HospitalTargets, VehicleTargets } from '../scene/transports/dispatch-targets';
import { QueuePanel } from '../scene/transports/queue-panel';
import { RadioSentence } from '../scene/transports/radio-sentence';
import { TransportList } from '../scene/transports/transport-list';
import { WaitingTable } from '../scene/transports/waiting-table';
import { LoadingZones } from '../scene/vehicles/loading-zone';
import { SupplyPanel } from '../scene/vehicles/supply-panel';
import { VehicleForm } from '../scene/vehicles/vehicle-form';
import { VehicleList } from '../scene/vehicles/vehicle-lists';

export function BedsScreen(): ReactNode {
  return (
    <Columns roomFrom={960}>
      <Column share={5}>
        <WaitingTable />
        <BedBoard
          tools={
            <>
              <NearestButton />
              <BedListButton />
            </>
          }
        />
        <HospitalForm />
      </Column>
      <Column share={3}>
        <DepartureForm />
        <AllotmentForm />
        <TransportList />
        <RadioSentence />
      </Column>
    </Columns>
  );
}

export function DispatchScreen(): ReactNode {
  return (
    <>
      <DispatchForm />
      <Columns roomFrom={960}>
        <Column share={9}>
          <QueuePanel />
        </Column>
        <Column share={4}>
          <VehicleTargets />
        </Column>
        <Column share={6}>
          <HospitalTargets />
          <RadioSentence />
        </Column>
      </Columns>
    </>
  );
}

export function VehiclesScreen(): ReactNode {
  return (
    <>
      <VehicleForm />
      <Columns>
        <Column>
          <SupplyPanel />
          <VehicleList
            title="Auf Anfahrt"
            statuses={['en-route', 'alerted', 'free']}
            empty="Melden Sie oben, was alarmiert ist; MANV-T zerfällt in seine Fahrzeuge."
          />
        </Column>
        <Column>
          <LandingSitePanel whereIs={describeSectionSpot} />
          <VehicleList
            title="Bereit"
            statuses={['waiting']}
            empty="Nichts steht am Halteplatz, im Bereitstellungsraum oder an der Landestelle."
          />
        </Column>
        <Column>
          <VehicleList
            title="Abgerufen"
            statuses={['loading', 'called-off']}
            empty="Nichts ist abgerufen."
          />
        </Column>
        <Column>
          <VehicleList
            title="Unterwegs"
            statuses={['transporting', 'at-hospital', 'dismissed']}
            empty="Nichts ist mit Patienten unterwegs."
          />
        </Column>
      </Columns>
    </>
  );
}

export function LoadingZoneScreen(): ReactNode {
  return (
    <>
      <DispatchForm />
      <Columns roomFrom={960}>
        <Column>
          <LoadingZones />
          <TransportList />
        </Column>
        <Column sx={{ '@media (width < 960px)': { order: -1 } }}>
          <QueuePanel />
          <RadioSentence />
        </Column>
      </Columns>
    </>
  );
}

export function ArrivalsScreen(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <Arrivals />
      </Column>
      <Column share={3}>
        <UnusedBeds />
      </Column>
    </Columns>
  );
}
