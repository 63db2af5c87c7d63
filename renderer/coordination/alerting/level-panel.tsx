import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { joined, sentences, shortened } from '../../../shared/base/text/phrases';
import { forcesUncalled, levelAdvice } from '../../../shared/coordination/alerting/advice';
import { declaredLevel, levelTitle } from '../../../shared/coordination/alerting/alerting';
import { declareLevel } from '../../../shared/coordination/alerting/commands';
import { describeForces } from '../../../shared/plans/forces';
import { readKeyword } from '../../../shared/plans/keywords';
import type { Level, Plan } from '../../../shared/plans/plan';
import { describeThreshold } from '../../../shared/plans/suggestion';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Panel, Spacer, Wrong } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { Prose } from '../../controls/prose';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';

function hintFor({ thresholds: [first], situations, description }: Level): string {
  return first
    ? describeThreshold(first)
    : shortened(situations.length > 3 ? description : joined(situations, ' / '), 110);
}

export function LevelPanel({ plan }: { readonly plan: Plan }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const { role } = plan;
  const declared = declaredLevel(state, role);
  const { level, reasons, exceeded, raise } = levelAdvice(state, role);
  const estimated = role === 'medical' ? presentSituation(state).estimated : 0;
  const keyword = declared ? undefined : readKeyword(plan, state.details.keyword);
  const uncalled = raise ? '' : describeForces(forcesUncalled(state, plan));
  const declare = (name: string, request?: true): void =>
    act(declareLevel.with({ role, level: name, request }));

  const tools = (
    <>
      <b>{declared ?? <Faint>keine</Faint>}</b>
      <Spacer />
      {raise && level && (
        <Button variant="contained" color="warning" onClick={() => declare(level.name, true)}>
          {level.name} festlegen
        </Button>
      )}
      <MenuButton
        label={declared || raise ? 'Wählen' : 'Alarmierte Stufe wählen'}
        items={plan.levels.map((option) => ({
          label: option.name,
          detail: hintFor(option),
          run: () => declare(option.name),
        }))}
      />
    </>
  );
  const advice = level
    ? sentences([
        `Vorschlag ${levelTitle('medical', level.name)}`,
        joined(reasons, '; '),
        estimated > 0 && `Nur geschätzt: ${estimated}`,
        level.proviso,
      ])
    : 'Noch kein Vorschlag.';
  return (
    <Panel title={levelTitle(role, '').trim()} size="fixed" tools={tools}>
      <Prose>
        {raise ? <Due>{advice}</Due> : advice}{' '}
        {exceeded && <Wrong>Der Plan ist überschritten.</Wrong>}
      </Prose>
      {keyword && (
        <Prose>
          Stichwort <b>{keyword.keyword}</b>:{' '}
          {joined([describeForces(keyword.forces), keyword.note])}
        </Prose>
      )}
      {declared && uncalled && (
        <Prose>
          <Due>Mehrbedarf in dieser Stufe: {uncalled}</Due>
          <RowButton onClick={() => declare(declared, true)}>Anfordern</RowButton>
        </Prose>
      )}
    </Panel>
  );
}
