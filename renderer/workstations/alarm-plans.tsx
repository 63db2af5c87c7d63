import type { ReactNode } from 'react';
import { planOf } from '../../shared/alerting/alerting';
import { FiguresPanel } from '../alerting/figures-panel';
import { ForcesPanel } from '../alerting/forces-panel';
import { LevelPanel } from '../alerting/level-panel';
import { MutualAidPanel } from '../alerting/mutual-aid-panel';
import { PlanPanel } from '../alerting/plan-panel';
import { SituationsPanel } from '../alerting/situations-panel';
import { HazardPanel } from '../cbrn/hazard-panel';
import { HospitalWarningPanel } from '../cbrn/hospital-warning-panel';
import { ChecklistPanel } from '../checklists/checklist-panel';
import { Column, Columns } from '../controls/layout';
import { EvacForm, MaydayForm } from '../lebe/alarm-forms';
import { HandoverPanel } from '../lebe/handover-panel';
import { ReleasePanel, ZonesPanel } from '../lebe/zones-panel';
import { OpenOrders } from '../logbook/open-orders';
import { AnnouncementPanel } from '../public-warning/announcement-panel';
import { ProtectionPanel } from '../public-warning/protection-panel';
import { ReportPanel } from '../situation-report/report-panel';
import { useIncident } from '../station/session-context';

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
        <ReportPanel />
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
