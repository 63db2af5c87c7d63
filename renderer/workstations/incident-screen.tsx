import { Alert, Button } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { ConflictBanner } from '../conflicts/conflicts-screen';
import { FaultBoundary } from '../controls/fault-boundary';
import { Column, Columns, Hint, Spacer } from '../controls/layout';
import { Page } from '../controls/page';
import { RecordNotices } from '../incident/record-notices';
import { NextPoll, Reminders } from '../incident/reminders';
import { Bar, StatusBar } from '../incident/status-bar';
import { UnsavedBanner } from '../incident/unsaved-banner';
import { AlarmBanners, EvacScreen, useEvacInFront } from '../lebe/evac-screen';
import { EntryLine } from '../logbook/entry-line';
import { OutpostScreen } from '../outposts/outpost-screen';
import { ContactChips, LinkNotices } from '../roster/contacts';
import { START } from '../route';
import { grantedPosition, ownGrant } from '../station/access';
import { DeskProvider } from '../station/desk';
import { Session } from '../station/session';
import { SessionContext, useSessionValue } from '../station/session-context';
import { Frame, Header, Main } from './frame';
import { useScreen } from './screen';
import { PositionTabs, ScreenTabs } from './screen-tabs';
import { SeatMenu } from './seat-menu';
import { SidePanel, SidePanelButton } from './side-panel';
import { useKeys } from './use-keys';
import { WORKSTATIONS } from './workstations';

function Workstation(): ReactNode {
  const screen = useScreen();
  const evac = useEvacInFront();
  const Screen = WORKSTATIONS[screen];
  if (evac) return <EvacScreen evac={evac} />;
  return (
    <Columns sx={{ position: 'relative' }}>
      <Column>
        <FaultBoundary key={screen}>
          <Screen />
        </FaultBoundary>
      </Column>
      <FaultBoundary>
        <SidePanel />
      </FaultBoundary>
    </Columns>
  );
}

function OpenIncident(): ReactNode {
  useKeys();
  return (
    <Frame>
      <Header>
        <StatusBar />
        <Bar sx={{ pl: 1, columnGap: 0.75 }}>
          <PositionTabs />
          <Spacer />
          <NextPoll />
          <SeatMenu />
        </Bar>
      </Header>
      <Bar sx={{ px: 1, pt: 0.75, minHeight: 30, gap: 0.5, flexWrap: 'wrap' }}>
        <ScreenTabs />
        <Spacer />
        <ContactChips />
        <Reminders />
        <SidePanelButton />
      </Bar>
      <Main>
        <UnsavedBanner />
        <AlarmBanners />
        <ConflictBanner />
        <LinkNotices />
        <RecordNotices />
        <EntryLine />
        <Workstation />
      </Main>
    </Frame>
  );
}

function OnceLoaded(): ReactNode {
  const loaded = useSessionValue(({ state }) => state.eventCount > 0);
  const problem = useSessionValue(({ linkProblem }) => linkProblem);
  const grant = ownGrant();
  if (loaded)
    return grant && !grantedPosition() ? <OutpostScreen grant={grant} /> : <OpenIncident />;
  return (
    <Page>
      {problem ? (
        <Alert severity="error" action={!grant && <Button href={START}>Zur Startseite</Button>}>
          {problem}
        </Alert>
      ) : (
        <Hint>Der Einsatz wird geöffnet …</Hint>
      )}
    </Page>
  );
}

interface Props {
  readonly incidentKey: string;
  readonly onExpelled?: () => void;
}

export function IncidentScreen({ incidentKey, onExpelled }: Props): ReactNode {
  const [session] = useState(() => new Session(incidentKey));
  useEffect(() => {
    const leaving = new AbortController();
    void session.follow(leaving.signal);
    return () => leaving.abort();
  }, [session]);
  useEffect(
    () => session.subscribe(() => session.expelled && onExpelled?.()),
    [session, onExpelled],
  );
  return (
    <SessionContext value={session}>
      <DeskProvider session={session}>
        <OnceLoaded />
      </DeskProvider>
    </SessionContext>
  );
}
