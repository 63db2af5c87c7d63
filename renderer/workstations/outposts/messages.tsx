import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { answerEvac, receiveMayday } from '../../../shared/coordination/lebe/commands';
import {
  EVAC_ANSWER_LABELS,
  EVAC_ANSWERS,
  evacRows,
  openMaydays,
  runningEvacs,
} from '../../../shared/coordination/lebe/lebe';
import { standing } from '../../../shared/record/facts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { urgencyOf } from '../../../shared/scene/logbook/handling';
import { OWN_STATION } from '../../../shared/scene/logbook/stations';
import { announcedUrgency } from '../../../shared/scene/logbook/urgency';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Faint, FieldRow, Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useForm } from '../../controls/use-form';
import { Call } from '../../coordination/lebe/evac-screen';
import { MarkedText } from '../../scene/logbook/marked-text';
import { useIncident } from '../../shell/session-context';

export function Messages({ from }: { readonly from: string }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('outpost-message', { text: '' });
  const send = form.submitting(({ text }) =>
    submit(
      writeEntry.with({
        from,
        to: OWN_STATION,
        text,
        channel: 'digital',
        urgency: announcedUrgency(text).urgency,
      }),
      {
        done: form.reset,
      },
    ),
  );
  const mayday = form.submitting(({ text }) =>
    submit(receiveMayday.with({ from, text }), { done: form.reset }),
  );
  const lines = standing(state, state.lines)
    .filter(({ typed }) => typed)
    .slice(-40)
    .toReversed();
  return (
    <>
      <FormPanel
        title="An den ELW"
        area={{ name: 'outpost-message' }}
        hint="Dringendes auch über Funk"
        onSubmit={send}
      >
        <Field {...form.field('text')} label="Meldung" rows={{ min: 2, max: 6 }} />
        <FieldRow>
          <Button variant="outlined" color="error" size="large" onClick={mayday}>
            Mayday
          </Button>
          <Button variant="contained" size="large" onClick={send} sx={{ flex: 1 }}>
            Senden
          </Button>
        </FieldRow>
      </FormPanel>
      <Panel title="Meldungen und Aufträge" size="fixed">
        {lines.length === 0 && <Hint sx={{ pt: 0 }}>Noch keine von diesem Platz oder an ihn.</Hint>}
        {lines.map(({ id, at, from: sender, to, text }) => (
          <ListRow key={id}>
            <span className="main">
              <Faint>
                {incidentTime(state, at)} {joined([sender, to], ' an ')}
              </Faint>
              <br />
              <MarkedText urgency={urgencyOf(state, id)} text={text} />
            </span>
          </ListRow>
        ))}
      </Panel>
    </>
  );
}

/** Every running Evac and Mayday, with the buttons to answer for the sections in `ownIds`. */
export function OutpostAlarms({ ownIds }: { readonly ownIds: readonly string[] }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  return (
    <>
      {runningEvacs(state).map((evac) => (
        <Call key={evac.id} role="alert" sx={{ maxHeight: 'none' }}>
          <b>Evac, Evac, Evac!</b> {evac.text}
          <div style={{ fontSize: 14 }}>Betrifft: {joined(evac.units.map(({ name }) => name))}</div>
          {evacRows(state, evac)
            .filter(({ id }) => ownIds.includes(id))
            .map((row) => (
              <FieldRow key={row.id} sx={{ mt: 2 }}>
                {ownIds.length > 1 && row.name}
                {EVAC_ANSWERS.map((answer) =>
                  row[answer] ? (
                    <span key={answer}>✓ {EVAC_ANSWER_LABELS[answer]}</span>
                  ) : (
                    <Button
                      key={answer}
                      variant="contained"
                      size="large"
                      onClick={() =>
                        act(answerEvac.with({ evacId: evac.id, unitId: row.id, answer }))
                      }
                    >
                      {EVAC_ANSWER_LABELS[answer]}
                    </Button>
                  ),
                )}
              </FieldRow>
            ))}
        </Call>
      ))}
      {openMaydays(state).map(({ id, from, text }) => (
        <Call key={id} role="alert" sx={{ fontSize: 16, py: 1 }}>
          {joined(['MAYDAY', from, text], ' · ')}
        </Call>
      ))}
    </>
  );
}
