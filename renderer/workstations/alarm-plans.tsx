import type { ReactNode } from 'react';
import { planOf } from '../../shared/coordination/alerting/alerting';
import { Column, Columns } from '../controls/layout';
import { FiguresPanel } from '../coordination/alerting/figures-panel';
import { ForcesPanel } from '../coordination/alerting/forces-panel';
import { LevelPanel } from '../coordination/alerting/level-panel';
import { MutualAidPanel } from '../coordination/alerting/mutual-aid-panel';
import { PlanPanel } from '../coordination/alerting/plan-panel';
import { SituationsPanel } from '../coordination/alerting/situations-panel';
import { HazardPanel } from '../coordination/cbrn/hazard-panel';
import { HospitalWarningPanel } from '../coordination/cbrn/hospital-warning-panel';
import { ChecklistPanel } from '../coordination/checklists/checklist-panel';
import { EvacForm, MaydayForm } from '../coordination/lebe/alarm-forms';
import { HandoverPanel } from '../coordination/lebe/handover-panel';
import { ReleasePanel, ZonesPanel } from '../coordination/lebe/zones-panel';
import { AnnouncementPanel } from '../coordination/public-warning/announcement-panel';
import { ProtectionPanel } from '../coordination/public-warning/protection-panel';
import { ReportPanel } from '../coordination/situation-report/report-panel';
import { OpenOrders } from '../scene/logbook/open-orders';
import { useIncident } from '../shell/session-context';

export function LevelScreen(): ReactNode {
  const { plan } = useIncident();
  const hasMeasures =
    plan.levels.some((level) =>
      [level, ...level.thresholds].some(({ steps }) => steps.length > 0),
    ) || plan.checklists.some((list) => list.for.includes('level'));
  return (
    <Columns>
      <Column>
        <PlanPanel role="medical" />
        <LevelPanel plan={plan} />
        <FiguresPanel key={plan.id} />
        <SituationsPanel plan={plan} />
      </Column>
      <Column>
        <ForcesPanel role="medical" />
      </Column>
      <Column>
        {hasMeasures && (
          <ChecklistPanel
            title="Maßnahmen"
            shows={({ role, place }) => role === 'medical' && place === 'level'}
            empty="Sobald eine Stufe festgelegt ist, stehen hier ihre Maßnahmen."
          />
        )}
        <MutualAidPanel />
        <OpenOrders size="content" />
      </Column>
    </Columns>
  );
}

export function LebeScreen(): ReactNode {
  return (
    <Columns>
      <Column share={1.15}>
        <ZonesPanel />
        <ReleasePanel />
        <HandoverPanel />
      </Column>
      <Column>
        <MaydayForm />
        <EvacForm />
      </Column>
      <Column>
        <ChecklistPanel title="Vorgehen" shows={({ place }) => place === 'lebe'} />
      </Column>
    </Columns>
  );
}

export function CbrnScreen(): ReactNode {
  return (
    <Columns>
      <Column share={1.25}>
        <HazardPanel />
      </Column>
      <Column>
        <HospitalWarningPanel />
        <ReportPanel openAtFirst />
      </Column>
      <Column>
        <ChecklistPanel title="Vorgehen" shows={({ place }) => place === 'cbrn'} />
      </Column>
    </Columns>
  );
}

export function HazmatScreen(): ReactNode {
  const plan = planOf(useIncident(), 'hazmat');
  if (!plan) return <PlanPanel role="hazmat" />;
  return (
    <Columns>
      <Column>
        <LevelPanel plan={plan} />
        <SituationsPanel plan={plan} />
        <ForcesPanel role="hazmat" />
      </Column>
      <Column>
        <PlanPanel role="hazmat" />
        <ChecklistPanel
          title="Schritte und Maßnahmen"
          shows={({ role, place }) => role === 'hazmat' && place === 'level'}
        />
      </Column>
      {plan.protection && (
        <Column share={1.15}>
          <ProtectionPanel protection={plan.protection} />
          <AnnouncementPanel protection={plan.protection} />
        </Column>
      )}
    </Columns>
  );
}
