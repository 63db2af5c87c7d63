import ArrowBack from '@mui/icons-material/ArrowBack';
import { Button, Stack, Tab, Tabs, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { Page } from '../../controls/page';
import { MasterMaps } from '../../coordination/map/master-maps';
import { MasterPlans } from '../../plans/master-plans';
import { START } from '../../shell/route';
import { ConnectionsTab } from '../connections/connections-tab';
import { MasterDirectory } from './master-directory';
import { MasterHospitals } from './master-hospitals';
import { MasterOrganisation } from './master-organisation';
import { MasterSubstances } from './master-substances';
import { MasterVehicles } from './master-vehicles';

const LISTS = [
  { label: 'Krankenhäuser', Editor: MasterHospitals },
  { label: 'Rettungsmittel', Editor: MasterVehicles },
  { label: 'Alarmierungsverzeichnis', Editor: MasterDirectory },
  { label: 'UN-Nummern', Editor: MasterSubstances },
  { label: 'Alarmpläne', Editor: MasterPlans },
  { label: 'Karten', Editor: MasterMaps },
  { label: 'Anbindungen', Editor: ConnectionsTab },
  { label: 'Organisation', Editor: MasterOrganisation },
] as const;

export function MasterDataScreen(): ReactNode {
  const [tab, setTab] = useState(0);
  const { Editor } = LISTS[tab] ?? LISTS[0];
  return (
    <Page>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <Button href={START} variant="outlined" startIcon={<ArrowBack />}>
          Startseite
        </Button>
        <Typography variant="h1">Stammdaten</Typography>
      </Stack>
      <Typography color="textSecondary">
        Was hier steht, steht in jedem Einsatz bereit. Ein Einsatz behält seine eigene Abschrift;
        spätere Änderungen hier berühren ihn nicht.
      </Typography>
      <Tabs
        variant="scrollable"
        scrollButtons={false}
        value={tab}
        onChange={(_event, index: number) => setTab(index)}
        sx={{ flex: 'none', '& .MuiTab-root': { px: 1.25 } }}
      >
        {LISTS.map(({ label }) => (
          <Tab key={label} label={label} />
        ))}
      </Tabs>
      <Editor />
    </Page>
  );
}
