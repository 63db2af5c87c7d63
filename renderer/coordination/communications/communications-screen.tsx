import { Alert, Button } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { setTmoBlock } from '../../../shared/coordination/communications/commands';
import { tmoBlock } from '../../../shared/coordination/communications/communications';
import { groupsWithUsers } from '../../../shared/coordination/communications/radio-groups';
import {
  commandStructure,
  tiersOf,
  type Unit,
} from '../../../shared/coordination/communications/structure';
import { useCommands } from '../../controls/commands';
import { DataTable } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import {
  Column,
  Columns,
  Faint,
  FieldRow,
  Hint,
  Panel,
  Scroller,
  Spacer,
} from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { COLOURS } from '../../shell/theme';
import { UnitBox } from './unit-box';

const LINE = `2px solid ${COLOURS.faint}`;

/** Boxes side by side, each with a stub to a rail that runs above or below them. */
const Rank = plain('ul', {
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  rowGap: 4,
  margin: 0,
  padding: '0 6px',
  listStyle: 'none',
  '& > li': {
    position: 'relative',
    display: 'grid',
    alignContent: 'start',
    flex: '1 1 170px',
    maxWidth: 250,
    padding: '12px 5px 0',
    borderTop: LINE,
  },
  '& > li::before': {
    content: '""',
    position: 'absolute',
    inset: '0 auto auto 50%',
    height: 12,
    borderLeft: LINE,
  },
  '&[data-head] > li': {
    alignContent: 'stretch',
    padding: '0 5px 12px',
    borderTop: 0,
    borderBottom: LINE,
  },
  '&[data-head] > li::before': { inset: 'auto auto 0 50%' },
  '& ul': { margin: '0 0 0 8px', padding: 0, listStyle: 'none', borderLeft: LINE },
  '& ul > li': { position: 'relative', padding: '2px 0 0 10px' },
  '& ul > li::before': {
    content: '""',
    position: 'absolute',
    inset: '32px auto auto 0',
    width: 10,
    borderTop: LINE,
  },
});

const Stem = plain('div', {
  marginLeft: '50%',
  padding: '1px 8px',
  borderLeft: LINE,
  fontSize: 13,
  fontWeight: 700,
});

function Branch({ unit, nested }: { readonly unit: Unit; readonly nested?: true }): ReactNode {
  return (
    <li>
      {nested && <Faint>{unit.uplink || '\u00a0'}</Faint>}
      <UnitBox unit={unit} />
      {unit.subordinates.length > 0 && (
        <ul>
          {unit.subordinates.map((below) => (
            <Branch key={below.id} unit={below} nested />
          ))}
        </ul>
      )}
    </li>
  );
}

function TmoPanel(): ReactNode {
  const { submit } = useCommands();
  const form = useForm('tmo', { first: tmoBlock(useIncident()) });
  const save = form.submitting((values) => {
    submit(setTmoBlock.with(values));
    form.reset();
  });
  return (
    <FormPanel title="TMO-Block" area={{ name: 'tmo' }} hint="leer: nach Plan" onSubmit={save}>
      <FieldRow>
        <Field {...form.field('first')} label="Erste Gruppe" placeholder="endet auf 0" />
        <Button variant="outlined" onClick={save}>
          Festlegen
        </Button>
      </FieldRow>
    </FormPanel>
  );
}

export function CommunicationsScreen(): ReactNode {
  const state = useIncident();
  const structure = commandStructure(state);
  const { head, subordinates, warnings } = structure;
  const tools = (
    <>
      <Faint>Ein Klick auf eine Stelle trägt Namen und Nummern ein.</Faint>
      <Spacer />
      <Button onClick={() => showDocument('kommunikationsplan')}>Drucken</Button>
    </>
  );
  return (
    <Columns>
      <Column share={4}>
        <Panel title="Kommunikationsplan" tools={tools}>
          {warnings.length > 0 && (
            <Alert severity="warning" sx={{ py: 0, mb: 1 }}>
              {warnings.join(' ')}
            </Alert>
          )}
          <Scroller sx={{ pb: 1 }}>
            <Rank data-head aria-label="Einsatzleitung">
              {head.map((unit) => (
                <Branch key={unit.id} unit={unit} />
              ))}
            </Rank>
            {subordinates.length === 0 && (
              <Hint sx={{ textAlign: 'center' }}>
                Abschnitte erscheinen hier, sobald sie gebildet sind (Strg+B).
              </Hint>
            )}
            {tiersOf(structure, 5).map(({ label, units }) => (
              <Fragment key={units[0]?.id}>
                <Stem sx={{ mt: label.startsWith('ebenfalls') ? 1.5 : 0 }}>{label}</Stem>
                <Rank aria-label={label}>
                  {units.map((unit) => (
                    <Branch key={unit.id} unit={unit} />
                  ))}
                </Rank>
              </Fragment>
            ))}
          </Scroller>
        </Panel>
      </Column>
      <Column share={1.15}>
        <TmoPanel />
        <Panel title="Rufgruppen">
          <DataTable
            columns={[
              { title: 'Gruppe', kind: 'tight', cell: ({ name }) => <b>{name}</b> },
              { title: 'Zweck', cell: ({ use }) => use },
            ]}
            rows={groupsWithUsers(state)}
            keyOf={({ name }) => name}
            empty="Der Plan nennt keine. Tragen Sie sie bei den Stellen ein, oder oben einen TMO-Block."
          />
        </Panel>
      </Column>
    </Columns>
  );
}
