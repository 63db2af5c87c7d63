import { Alert, Button } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import type { Screen } from '../../shared/base/screens';
import { isDrilling } from '../../shared/engine/drill/drill';
import { CommandsProvider } from '../controls/commands';
import { FaultBoundary } from '../controls/fault-boundary';
import { Columns, Hint, Spacer } from '../controls/layout';
import { Page } from '../controls/page';
import { ConflictBanner } from '../coordination/conflicts/conflicts-screen';
import { AlarmBanners, EvacScreen, useEvacInFront } from '../coordination/lebe/evac-screen';
import { CallQueue } from '../coordination/radio/call-queue';
import { RadioChips } from '../coordination/radio/radio-chips';
import { RadioTrays } from '../coordination/radio/radio-trays';
import { ContactChips, LinkNotices } from '../coordination/roster/contacts';
import { DrillBar } from '../engine/drill/drill-bar';
import { BookingLater } from '../engine/entry-line/book-later';
import { EntryLine } from '../engine/entry-line/entry-line';
import { DiveraChip } from '../office/alarm/incident-alarm';
import { usePrintNowKey } from '../office/documents/print-now';
import { NextPoll, Reminders } from '../office/reminders/reminders';
import { ReviewBar, ReviewButton } from '../office/review/review-bar';
import { RescueButton } from '../office/storage/rescue-dialog';
import { StorageNotices } from '../office/storage/storage-notices';
import { UnsavedBanner } from '../office/storage/unsaved-banner';
import { DoubtsChip } from '../scene/doubts/doubts-chip';
import { RecordNotices } from '../scene/incident/record-notices';
import { Bar, StatusBar } from '../scene/incident/status-bar';
import { PassedMessages } from '../scene/logbook/passed-messages';
import { ReasonChip } from '../scene/logbook/reason-chip';
import { grantedPosition, ownGrant } from '../shell/access';
import { START } from '../shell/route';
import { useScreen } from '../shell/screen';
import { Session } from '../shell/session';
import { SessionContext, useSession, useSessionValue } from '../shell/session-context';
import { Frame, Main, PositionHeader, ReadOnlyIf } from './frame';
import { OutpostScreen } from './outposts/outpost-screen';
import { PositionTabs, ScreenTabs } from './screen-tabs';
import { SeatMenu } from './seat-menu';
import { BesideSidePanel, SidePanel, SidePanelButton } from './side-panel';
import { useKeys } from './use-keys';
import { WallDisplay } from './wall/wall-display';
import { WORKSTATIONS } from './workstations';

/** Screens that cannot show the past, as their data comes from the station. */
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
    <Columns>
      <BesideSidePanel>
        <FaultBoundary key={screen}>
          <Shown />
        </FaultBoundary>
      </BesideSidePanel>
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
          <DiveraChip />
          <RadioChips />
          <DoubtsChip />
          <ReasonChip />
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
        </ReadOnlyIf>
        <FaultBoundary>
          <CallQueue />
          <RadioTrays />
        </FaultBoundary>
        <ReadOnlyIf disabled={reviewedAt !== undefined}>
          <FaultBoundary>
            <BookingLater>{reviewedAt === undefined && <PassedMessages />}</BookingLater>
          </FaultBoundary>
          <FaultBoundary>
            <BookingLater>
              <Workstation />
            </BookingLater>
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
  readonly onRemoved?: () => void;
}

export function IncidentScreen({ incidentKey, wall, onRemoved }: Props): ReactNode {
  const [session] = useState(() => new Session(incidentKey, { delivers: !wall }));
  useEffect(() => {
    const leaving = new AbortController();
    void session.follow(leaving.signal);
    return () => leaving.abort();
  }, [session]);
  useEffect(
    () => session.subscribe(() => session.deviceRemoved && onRemoved?.()),
    [session, onRemoved],
  );
  return (
    <SessionContext value={session}>
      <CommandsProvider session={session}>
        <OnceLoaded wall={wall} />
      </CommandsProvider>
    </SessionContext>
  );
}
