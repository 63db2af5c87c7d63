import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import {
  changeLebe,
  closeYellowZone,
  releaseYellowZone,
} from '../../../shared/coordination/lebe/commands';
import {
  isTooNear,
  LEBE_LABELS,
  lebeFacts,
  yellowRelease,
} from '../../../shared/coordination/lebe/lebe';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due, FieldRow, Spacer, Wrong } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

const RULES = {
  red: 'nur Polizei',
  yellow: 'nur nach Freigabe, unter Schutz, freiwillig',
  green: 'hier arbeitet der Rettungsdienst',
} as const;

export function ZonesPanel(): ReactNode {
  const facts = lebeFacts(useIncident());
  const { submit } = useCommands();
  const form = useForm('lebe', facts);
  const save = form.submitting((values) => submit(changeLebe.with(values), { done: form.reset }));
  return (
    <FormPanel
      title="Bereiche"
      area={{ name: 'lebe' }}
      hint="mit der Polizei abgesprochen"
      onSubmit={save}
    >
      <FieldRow>
        <Field
          {...form.field('staging')}
          label={LEBE_LABELS.staging}
          placeholder="mindestens 1,5 km entfernt"
        />
        <Field {...form.field('stagingKm')} label={LEBE_LABELS.stagingKm} width={116} numeric />
      </FieldRow>
      {(['red', 'yellow', 'green'] as const).map((zone) => (
        <Field key={zone} {...form.field(zone)} label={`${LEBE_LABELS[zone]}: ${RULES[zone]}`} />
      ))}
      <FieldRow>
        {isTooNear(facts.stagingKm) && <Wrong>Der Bereitstellungsraum liegt zu nah.</Wrong>}
        <Spacer />
        {form.edited.length > 0 && <Due>nicht gespeichert</Due>}
        <Button variant="contained" onClick={save}>
          Festlegen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}

export function ReleasePanel(): ReactNode {
  const state = useIncident();
  const { submit, act } = useCommands();
  const release = yellowRelease(state);
  const form = useForm('lebe-release', { police: '', own: state.details.orgl });
  const save = form.submitting((values) => {
    submit(releaseYellowZone.with(values));
    form.reset();
  });
  return (
    <FormPanel
      title={`Gelber Bereich: ${release ? 'freigegeben' : 'gesperrt'}`}
      area={{ name: 'lebe-release' }}
      hint={
        release ? `seit ${incidentTime(state, release.at)}` : 'beide Leitungen müssen freigeben'
      }
      onSubmit={save}
    >
      {release ? (
        <FieldRow>
          Durch {release.police} (Polizei) und {release.own}
          <Spacer />
          <Button variant="contained" onClick={() => act(closeYellowZone.with({}))}>
            Sperren
          </Button>
        </FieldRow>
      ) : (
        <FieldRow>
          <Field {...form.field('police')} label="Polizeiführung" />
          <Field {...form.field('own')} label="OrgL oder LNA" />
          <Button variant="outlined" onClick={save}>
            Freigeben
          </Button>
        </FieldRow>
      )}
    </FormPanel>
  );
}
