import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { utmref } from '../../../shared/base/place/format-place';
import { gpsAnswerSchema } from '../../../shared/base/place/gps';
import { FormPanel } from '../../controls/form-panel';
import { Due, Faint, FieldRow } from '../../controls/layout';
import { LinkFields, linkValues, readLink } from '../../controls/link-fields';
import { useForm } from '../../controls/use-form';
import { useGps } from '../../scene/incident/gps-button';
import { ask } from '../../shell/api';

const USUAL_RATE = 9600;

export function GpsPanel(): ReactNode {
  const { value: gps, reload } = useGps();
  const form = useForm(null, linkValues(gps?.address, USUAL_RATE));
  const change = async (method: string, body?: unknown): Promise<void> => {
    await ask(gpsAnswerSchema, method, '/api/gps', body);
    reload();
  };
  const save = form.submitting((values) => change('POST', readLink(values)));
  const status = gps?.place ? (
    `Position ${utmref(gps.place)}`
  ) : gps ? (
    <Due>{gps.problem}</Due>
  ) : (
    'aus'
  );
  return (
    <FormPanel
      title="GPS-Empfänger"
      area={{ name: 'gps' }}
      hint={<span role="status">{status}</span>}
      onSubmit={save}
    >
      <FieldRow>
        <LinkFields form={form} />
        {gps && <Button onClick={form.submitting(() => change('DELETE'))}>Ausschalten</Button>}
        <Button variant="contained" onClick={save}>
          Verbinden
        </Button>
      </FieldRow>
      <Faint>
        NMEA 0183, meist mit 4800 oder 9600 Baud. In den Einsatzdaten setzt dann „GPS übernehmen“
        den Standort des ELW als Einsatzstelle.
      </Faint>
    </FormPanel>
  );
}
