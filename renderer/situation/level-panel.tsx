import { Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { describeForces } from '../../shared/plans/plan';
import { declareLevel } from '../../shared/situation/commands';
import { presentSituation } from '../../shared/situation/figures';
import { declaredLevel, levelAdvice } from '../../shared/situation/level';
import { counted } from '../../shared/text/phrases';
import { Due, Faint, Panel, Spacer, Wrong } from '../controls/layout';
import { MenuButton } from '../controls/menu-button';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';

export function LevelPanel(): ReactNode {
  const state = useIncident();
  const { act } = useDesk();
  const declared = declaredLevel(state);
  const { level, exceeded, raise } = levelAdvice(state);
  const patients = counted(presentSituation(state).patients, 'Patient', 'Patienten');
  const shown = raise ? level : state.plan.levels.find(({ name }) => name === declared);
  const declare = (name: string): void => act(declareLevel.with({ level: name }));

  const tools = (
    <>
      <b>{declared ?? <Faint>nicht festgelegt</Faint>}</b>
      <Spacer />
      {raise && level && (
        <Button variant="contained" color="warning" onClick={() => declare(level.name)}>
          {level.name} festlegen
        </Button>
      )}
      <MenuButton
        label="Stufe wählen"
        items={state.plan.levels.map(({ name, patients: { from, to } }) => ({
          label: name,
          detail: `${from} bis ${to} Patienten`,
          run: () => declare(name),
        }))}
      />
    </>
  );
  const advice = level
    ? `${patients}: Vorschlag ${level.name}.`
    : `${patients}: noch kein Vorschlag.`;
  return (
    <Panel title="Stufe" size="fixed" tools={tools}>
      <Stack sx={{ px: 1.25, pb: 1 }}>
        <Typography variant="body2">
          {raise ? <Due>{advice}</Due> : advice}{' '}
          {exceeded && <Wrong>Der Plan ist überschritten.</Wrong>}
        </Typography>
        {shown && (
          <Faint>
            {shown.name}: {describeForces(shown.forces)}
          </Faint>
        )}
      </Stack>
    </Panel>
  );
}
