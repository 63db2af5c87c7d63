import { Alert, Button } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { isDrilling } from '../../shared/drill/drill';
import type { Screen } from '../../shared/incident/screens';
import { ConflictBanner } from '../conflicts/conflicts-screen';
import { FaultBoundary } from '../controls/fault-boundary';
import { Column, Columns, Hint, Spacer } from '../controls/layout';
import { Page } from '../controls/page';
import { usePrintNowKey } from '../documents/print-now';
import { DoubtsChip } from '../doubts/doubts-chip';
import { DrillBar } from '../drill/drill-bar';
import { RecordNotices } from '../incident/record-notices';
import { NextPoll, Reminders } from '../incident/reminders';
import { Bar, StatusBar } from '../incident/status-bar';
import { UnsavedBanner } from '../incident/unsaved-banner';
import { AlarmBanners, EvacScreen, useEvacInFront } from '../lebe/evac-screen';
import { EntryLine } from '../logbook/entry-line';
import { OutpostScreen } from '../outposts/outpost-screen';
import { ReviewBar, ReviewButton } from '../review/review-bar';
import { ContactChips, LinkNotices } from '../roster/contacts';
import { START } from '../route';
import { grantedPosition, ownGrant } from '../station/access';
import { DeskProvider } from '../station/desk';
import { Session } from '../station/session';
import { SessionContext, useSession, useSessionValue } from '../station/session-context';
import { RescueButton } from '../storage/rescue-dialog';
import { StorageNotices } from '../storage/storage-notices';
import { WallDisplay } from '../wall/wall-display';
import { Frame, Main, PositionHeader, ReadOnlyIf } from './frame';
import { useScreen } from './screen';
import { PositionTabs, ScreenTabs } from './screen-tabs';
import { SeatMenu } from './seat-menu';
import { SidePanel, SidePanelButton } from './side-panel';
import { useKeys } from './use-keys';
import { WORKSTATIONS } from './workstations';

/** They show what the station works out, or knows, now. */
const ONLY_PRESENT: readonly Screen[] = ['proposal', 'print', 'network'];

function Workstation(): ReactNode {
  const screen = useScreen();
  const evac = useEvacInFront();
  const Shown = WORKSTATIONS[screen];
  const reviewing = useSessionValue(({ reviewedAt }) => reviewedAt !== undefined);
  if (reviewing && ONLY_PRESENT.includes(screen))
    return <Hint>Diese Ansicht gibt es nur für die Gegenwart.</Hint>;
  if (evac && !reviewing) return <EvacScreen evac={evac} />;
  return (
    <Columns sx={{ position: 'relative' }}>
      <Column>
        <FaultBoundary key={screen}>
          <Shown />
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
  usePrintNowKey();
  const reviewedAt = useSessionValue((session) => session.reviewedAt);
  const drill = useSessionValue(({ state }) => isDrilling(state) && state.drill);
  return (
    <Frame>
      <PositionHeader>
        <FaultBoundary>
          <StatusBar />
        </FaultBoundary>
        <Bar sx={{ pl: 1, columnGap: 0.75 }}>
          <PositionTabs />
          <Spacer />
          <NextPoll />
          <SeatMenu />
        </Bar>
      </PositionHeader>
      <Bar sx={{ px: 1, pt: 0.75, minHeight: 30, gap: 0.5, flexWrap: 'wrap' }}>
        <ScreenTabs />
        <Spacer />
        <FaultBoundary>
          <ContactChips />
          <DoubtsChip />
          <Reminders />
          <ReviewButton />
          <SidePanelButton />
        </FaultBoundary>
      </Bar>
      <Main>
        <FaultBoundary>
          <UnsavedBanner />
        </FaultBoundary>
        {reviewedAt !== undefined && <ReviewBar at={reviewedAt} />}
        <ReadOnlyIf disabled={reviewedAt !== undefined}>
          <FaultBoundary>
            <AlarmBanners />
          </FaultBoundary>
          <FaultBoundary>
            <ConflictBanner />
            <LinkNotices />
            <RecordNotices />
            <StorageNotices />
          </FaultBoundary>
          <FaultBoundary>
            {drill && reviewedAt === undefined && <DrillBar drill={drill} />}
          </FaultBoundary>
          <FaultBoundary>{reviewedAt === undefined && <EntryLine />}</FaultBoundary>
          <FaultBoundary>
            <Workstation />
          </FaultBoundary>
        </ReadOnlyIf>
      </Main>
    </Frame>
  );
}

function OnceLoaded({ wall }: Pick<Props, 'wall'>): ReactNode {
  const loaded = useSessionValue(({ state }) => state.eventCount > 0);
  const problem = useSessionValue(({ linkProblem }) => linkProblem);
  const { key } = useSession();
  const grant = ownGrant();
  if (loaded && (wall || grant?.role === 'display')) return <WallDisplay />;
  if (loaded)
    return grant && !grantedPosition() ? <OutpostScreen grant={grant} /> : <OpenIncident />;
  return (
    <Page>
      {problem ? (
        <Alert
          severity="error"
          action={
            !grant && (
              <>
                <RescueButton incidentKey={key} /> <Button href={START}>Zur Startseite</Button>
              </>
            )
          }
        >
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
  readonly wall?: boolean;
  readonly onExpelled?: () => void;
}

export function IncidentScreen({ incidentKey, wall, onExpelled }: Props): ReactNode {
  const [session] = useState(() => new Session(incidentKey, { delivers: !wall }));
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
        <OnceLoaded wall={wall} />
      </DeskProvider>
    </SessionContext>
  );
}
