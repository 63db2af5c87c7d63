import type { ReactNode } from 'react';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { nameLeadPilot } from '../../../shared/scene/landing-site/commands';
import {
  hasAirTraffic,
  lacksPilot,
  landingSites,
  MOST_HELICOPTERS,
  type LandingSite,
} from '../../../shared/scene/landing-site/landing-site';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Due, Faint, FieldRow, Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { TimeField, typedTime } from '../../controls/time-field';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly site: LandingSite;
}

function PilotDialog({ site, onClose }: Props & { readonly onClose: () => void }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(null, { callSign: site.firstLanded?.callSign ?? '', time: '' });
  const save = form.submitting(({ callSign, time }) =>
    submit(nameLeadPilot.with({ sectionId: site.section.id, callSign }), {
      at: typedTime(state, time),
      done: onClose,
    }),
  );
  return (
    <FormDialog title="Leitender Pilot" action="Benennen" onSubmit={save} onClose={onClose}>
      <Faint>
        Wer zuerst landet, ordnet den Luftverkehr und die Stellplätze und hält Verbindung zu
        Drohnen.
      </Faint>
      <FieldRow>
        <Field {...form.field('callSign')} label="Funkrufname des Hubschraubers" autoFocus />
        <TimeField {...form.field('time')} />
      </FieldRow>
    </FormDialog>
  );
}

interface Locating {
  /** A section's coordinates, to read out. */
  readonly whereIs: (state: IncidentState, sectionId: string) => string;
}

function SiteRow({ site, whereIs }: Props & Locating): ReactNode {
  const state = useIncident();
  const [dialog, open] = useDialog();
  const { section, helicopters, pilot, pilotHasLeft } = site;
  const Pilot = lacksPilot(site) ? Due : 'span';
  const since =
    pilot && (pilotHasLeft ? 'ist abgeflogen' : `seit ${incidentTime(state, pilot.at)}`);
  return (
    <ListRow>
      <div className="main">
        <b>{section.name}</b> <Faint>{helicopters} RTH</Faint>
        <div>{whereIs(state, section.id)}</div>
        <div>
          <Pilot>
            Leitender Pilot: {pilot ? `${pilot.callSign} ${since ?? ''}` : 'nicht benannt'}
          </Pilot>
        </div>
        {helicopters > MOST_HELICOPTERS && (
          <Due>Mehr als {MOST_HELICOPTERS} Hubschrauber: Reicht die Fläche?</Due>
        )}
      </div>
      <RowButton
        aria-label={`Leitenden Piloten benennen: ${section.name}`}
        onClick={() => open((close) => <PilotDialog site={site} onClose={close} />)}
      >
        {pilot ? 'Wechseln' : 'Benennen'}
      </RowButton>
      {dialog}
    </ListRow>
  );
}

/** Shown where there is a landing site, or where several helicopters call for one. */
export function LandingSitePanel({ whereIs }: Locating): ReactNode {
  const state = useIncident();
  const sites = landingSites(state);
  if (sites.length === 0 && !hasAirTraffic(state)) return null;
  return (
    <Panel title="Hubschrauberlandestelle" size="fixed">
      {sites.map((site) => (
        <SiteRow key={site.section.id} site={site} whereIs={whereIs} />
      ))}
      {sites.length === 0 && (
        <Hint sx={{ pt: 0 }}>
          Mehrere Hubschrauber brauchen eine Landestelle. Die Leitung bildet sie als Abschnitt.
        </Hint>
      )}
    </Panel>
  );
}
