import ArrowBack from '@mui/icons-material/ArrowBack';
import { Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Page } from '../controls/page';
import { START } from '../route';
import { MasterHospitals } from './master-hospitals';

export function MasterDataScreen(): ReactNode {
  return (
    <Page>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <Button href={START} variant="outlined" startIcon={<ArrowBack />}>
          Startseite
        </Button>
        <Typography variant="h1">Stammdaten</Typography>
      </Stack>
      <Typography color="textSecondary">
        Was hier steht, wird im Einsatz beim Tippen vorgeschlagen. Ein Einsatz behält seine eigene
        Abschrift; spätere Änderungen hier berühren ihn nicht.
      </Typography>
      <MasterHospitals />
    </Page>
  );
}
