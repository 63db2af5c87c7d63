import AltRoute from '@mui/icons-material/AltRoute';
import BadgeOutlined from '@mui/icons-material/BadgeOutlined';
import Undo from '@mui/icons-material/Undo';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { type IncidentState } from '../../../shared/engine/state';
import { latest } from '../../../shared/record/facts';
import { type Line } from '../../../shared/record/line';
import { hospitalName } from '../../../shared/scene/hospitals/hospital';
import { describeNeeds } from '../../../shared/scene/hospitals/special-places';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { patientById, requireCard } from '../../../shared/scene/patients/patients';
import { sectionName } from '../../../shared/scene/sections/section';
import {
  CONTAMINATED,
  describeOtherBed,
  leftContaminated,
} from '../../../shared/scene/transports/arrivals';
import { identifyTransport } from '../../../shared/scene/transports/commands';
import { transports, type Transport } from '../../../shared/scene/transports/departure';
import { IconAction } from '../../controls/icon-action';
import { Faint, Hint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { memoByValue } from '../../controls/memo-by-value';
import { RowList } from '../../controls/row-list';
import { useDialog, type OpenDialog } from '../../controls/use-dialog';
import { useIncident, useSession } from '../../shell/session-context';
import { ReasonNote } from '../logbook/reason-note';
import { StrikeDialog } from '../logbook/strike-dialog';
import { CardDialog } from '../patients/card-dialog';
import { CategoryTag } from '../triage/category-tag';
import { RedirectDialog } from './redirect-dialog';

const keyOf = ({ departure }: Transport): string => departure.id;

function cancelling(
  state: IncidentState,
  { departure }: Transport,
  onClose: () => void,
): ReactNode {
  const line = state.linesById.get(departure.id);
  const count = latest(state, state.countReports.get(departure.sectionId) ?? []);
  const counted = count && !count.confirmsRecords && count.at > departure.at;
  const caveat = counted
    ? `${sectionName(state, departure.sectionId)} hat seitdem neu gemeldet, daher wird der Patient dort nicht wieder hinzugezählt. Bitte neu abfragen.`
    : undefined;
  return line && <StrikeDialog {...{ line, caveat, onClose }} action="Stornieren" />;
}

/** What a row shows beyond the transport itself. */
interface Description {
  readonly time: string;
  readonly hospital: string;
  readonly details: string;
  readonly lines: readonly (Line | undefined)[];
  readonly lacksCard: boolean;
}

function describeRow(state: IncidentState, transport: Transport): Description {
  const { departure, assigned } = transport;
  const patient = patientById(state, transport.patientId);
  const details = [
    patient?.label,
    sectionName(state, departure.sectionId),
    departure.vehicle,
    describeNeeds(departure.needs),
    describeOtherBed(departure.category, transport.bed),
    leftContaminated(state, transport) && CONTAMINATED,
    assigned !== departure && 'umgeleitet',
  ];
  return {
    time: incidentTime(state, departure.at),
    hospital: hospitalName(state, assigned.hospitalId),
    details: joined(details, ' · '),
    lines: [...new Set([departure.id, assigned.id])].map((id) => state.linesById.get(id)),
    lacksCard: !patient && state.patientRecords.size > 0,
  };
}

interface RowProps extends Description {
  readonly transport: Transport;
  readonly open: OpenDialog;
}

const TransportRow = memoByValue(function TransportRow(props: RowProps): ReactNode {
  const { transport, time, hospital, details, lines, lacksCard, open } = props;
  const { departure } = transport;
  const session = useSession();
  const identify = (): void =>
    open((onClose) => (
      <CardDialog
        title="Karte nachtragen"
        explanation="Wer ist mit diesem Transport abgefahren?"
        onClose={onClose}
        command={(card) =>
          identifyTransport.with({
            departureId: departure.id,
            patientId: requireCard(session.state, card).id,
          })
        }
      />
    ));
  return (
    <ListRow>
      <span>{time}</span>
      <CategoryTag category={departure.category} priority={departure.priority} />
      <div className="main">
        <b>{hospital}</b> <Faint>{details}</Faint>
        {lines.map((line, index) => (
          <ReasonNote key={index} line={line} />
        ))}
      </div>
      {lacksCard && <IconAction label="Karte nachtragen" icon={BadgeOutlined} onClick={identify} />}
      <IconAction
        label="Umleiten"
        icon={AltRoute}
        onClick={() => open((close) => <RedirectDialog transport={transport} onClose={close} />)}
      />
      <IconAction
        label="Stornieren"
        icon={Undo}
        onClick={() => open((close) => cancelling(session.state, transport, close))}
      />
    </ListRow>
  );
});

export function TransportList(): ReactNode {
  const state = useIncident();
  const all = transports(state);
  const [dialog, open] = useDialog();
  return (
    <Panel title="Transporte" tools={<Faint>{all.length}</Faint>}>
      {all.length === 0 && <Hint>Noch ist niemand abgefahren.</Hint>}
      <RowList label="Liste der Transporte" rows={all.toReversed()} keyOf={keyOf} rowHeight={33}>
        {(transport) => (
          <TransportRow {...describeRow(state, transport)} transport={transport} open={open} />
        )}
      </RowList>
      {dialog}
    </Panel>
  );
}
