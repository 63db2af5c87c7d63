import { Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { allChecklists } from '../../../shared/coordination/checklists/checklists';
import { grantLabel, sectionsOfGrant, type Grant } from '../../../shared/engine/access/grant';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTitle } from '../../../shared/scene/incident/incident';
import { FaultBoundary } from '../../controls/fault-boundary';
import { Column, Faint, Hint, Panel, Spacer } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { Checklists } from '../../coordination/checklists/checklist-panel';
import { DeparturePrompts } from '../../coordination/radio/departure-prompts';
import { ContactChips, LinkNotices } from '../../coordination/roster/contacts';
import { UnsavedBanner } from '../../office/storage/unsaved-banner';
import { ExerciseMark } from '../../scene/incident/exercise-mark';
import { SaveStatus } from '../../scene/incident/save-status';
import { Bar, Clock } from '../../scene/incident/status-bar';
import { RetriagePanel } from '../../scene/retriage/retriage-panel';
import { useIncident } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { Frame, Header, Main } from '../frame';
import { LoadingZoneScreen, VehiclesScreen } from '../transport';
import { CountPad, StaffPad } from './count-pad';
import { Messages, OutpostAlarms } from './messages';
import { SectionBeds } from './section-beds';
import { SectionPatients } from './section-patients';

const KEY = 'outpost-tab';
const tabSchema = z.string();

const Narrow = plain(Column, { flex: 'none', width: '100%', maxWidth: 640, margin: '0 auto' });

function pagesOf(
  state: IncidentState,
  grant: Grant,
  ownIds: readonly string[],
): Record<string, ReactNode> {
  const lists = allChecklists(state).filter(
    ({ section }) => section && ownIds.includes(section.id),
  );
  const common = {
    Meldung: (
      <Narrow>
        <Messages from={grantLabel(state, grant)} />
      </Narrow>
    ),
    Checkliste: (
      <Narrow>
        <Panel title="Checkliste" size="fixed">
          {lists.length === 0 && <Hint>Für diesen Platz gibt es keine.</Hint>}
          <Checklists lists={lists} />
        </Panel>
      </Narrow>
    ),
  };
  if (grant.role === 'vehicle-area') return { Rettungsmittel: <VehiclesScreen />, ...common };
  if (grant.role === 'loading-zone')
    return {
      Ladezone: (
        <>
          <DeparturePrompts />
          <LoadingZoneScreen />
        </>
      ),
      ...common,
    };
  const section = state.sections.get(ownIds[0] ?? '');
  if (!section) return common;
  return {
    Stand: (
      <Narrow>
        <CountPad section={section} />
        <RetriagePanel sectionId={section.id} />
        <SectionBeds section={section} />
        <StaffPad section={section} />
      </Narrow>
    ),
    Patienten: (
      <Narrow>
        <SectionPatients section={section} />
      </Narrow>
    ),
    ...common,
  };
}

/** A seat outside the ELW: a section, the Halteplatz or the Ladezone. */
export function OutpostScreen({ grant }: { readonly grant: Grant }): ReactNode {
  const state = useIncident();
  const ownIds = sectionsOfGrant(state, grant);
  const pages = pagesOf(state, grant, ownIds);
  const names = Object.keys(pages);
  const chosen = useStored(KEY, tabSchema);
  const tab = names.find((name) => name === chosen) ?? names[0] ?? '';
  return (
    <Frame>
      <Header>
        <Bar sx={{ minHeight: 40, pt: 0.5 }}>
          {state.exercise && <ExerciseMark />}
          <h1 style={{ margin: 0, fontSize: 18 }}>{grantLabel(state, grant)}</h1>
          <Faint sx={{ display: { xs: 'none', md: 'inline' } }}>{incidentTitle(state)}</Faint>
          <Spacer />
          <SaveStatus />
          <Clock zone={state.zone} />
          <ContactChips />
        </Bar>
        {names.length > 1 && (
          <Tabs
            value={tab}
            onChange={(_event, name: string) => store(KEY, name)}
            variant="fullWidth"
            sx={{ maxWidth: 640, mx: 'auto' }}
          >
            {names.map((name) => (
              <Tab key={name} value={name} label={name} sx={{ minWidth: 0, px: 0.5 }} />
            ))}
          </Tabs>
        )}
      </Header>
      <Main sx={{ overflow: 'auto' }}>
        <div style={{ display: 'grid', gap: 8, position: 'sticky', top: 0, zIndex: 5 }}>
          <OutpostAlarms ownIds={ownIds} />
          <UnsavedBanner />
        </div>
        <LinkNotices />
        <FaultBoundary key={tab}>{pages[tab]}</FaultBoundary>
      </Main>
    </Frame>
  );
}
