import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { planOf } from '../../../shared/coordination/alerting/alerting';
import { adoptPlan } from '../../../shared/coordination/alerting/commands';
import type { Plan, Role } from '../../../shared/plans/plan';
import { useCommands } from '../../controls/commands';
import { Faint, FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { plansFor, useLibrary } from '../../plans/use-library';
import { useIncident } from '../../shell/session-context';

/** Shows the plan in force, and lets the crew choose another. */
export function PlanPanel({ role }: { readonly role: Role }): ReactNode {
  const plan = planOf(useIncident(), role);
  const { act } = useCommands();
  const { library, problem } = useLibrary();
  const others = plansFor(library, role).filter(({ id }) => id !== plan?.id);
  const adopt = (other: Plan): void => act(adoptPlan.with({ plan: other }));

  if (!plan) {
    return (
      <Panel title="Gefahrstoffplan">
        <Hint>
          Er läuft neben dem medizinischen Plan und bringt eigene Stufen, die Alarmierungsschritte,
          die Maßnahmen und die Warnung der Bevölkerung.
        </Hint>
        {problem && <Alert severity="error">{problem}</Alert>}
        <FieldRow sx={{ px: 1.25, flexWrap: 'wrap' }}>
          {others.map((other) => (
            <Button key={other.id} variant="contained" onClick={() => adopt(other)}>
              {other.title} hinzunehmen
            </Button>
          ))}
        </FieldRow>
      </Panel>
    );
  }
  const tools = (
    <>
      <Faint
        title={`${plan.source}, Stand ${plan.date}`}
        sx={{ overflow: 'hidden', textOverflow: 'ellipsis' }}
      >
        {plan.title}, {plan.date}
      </Faint>
      <Spacer />
      {others.length > 0 && (
        <MenuButton
          label="Wechseln"
          items={others.map((other) => ({
            label: other.title,
            detail: other.date,
            run: () => adopt(other),
          }))}
        />
      )}
    </>
  );
  return (
    <Panel title="Plan" size="fixed" tools={tools}>
      {problem && <Alert severity="error">{problem}</Alert>}
    </Panel>
  );
}
