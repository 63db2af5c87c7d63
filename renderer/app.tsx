import type { ReactNode } from 'react';
import { MasterDataScreen } from './office/master-data/master-data-screen';
import { useRoute } from './shell/route';
import { IncidentScreen } from './workstations/incident-screen';
import { StartScreen } from './workstations/start/start-screen';

export function App(): ReactNode {
  const route = useRoute();
  switch (route.page) {
    case 'incident':
      return <IncidentScreen key={route.key} incidentKey={route.key} />;
    case 'wall':
      return <IncidentScreen key={`wall/${route.key}`} incidentKey={route.key} wall />;
    case 'master-data':
      return <MasterDataScreen />;
    case 'resume':
    case 'start':
      return <StartScreen resume={route.page === 'resume'} />;
  }
}
