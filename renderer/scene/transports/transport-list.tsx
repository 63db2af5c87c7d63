import AltRoute from '@mui/icons-material/AltRoute';
import BadgeOutlined from '@mui/icons-material/BadgeOutlined';
import Undo from '@mui/icons-material/Undo';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { latest } from '../../../shared/record/facts';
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
import { RowList } from '../../controls/row-list';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { ReasonNote } from '../logbook/reason-note';
import { StrikeDialog } from '../logbook/strike-dialog';
import { CardDialog } from '../patients/card-dialog';
import { CategoryTag } from '../triage/category-tag';
import { RedirectDialog } from './redirect-dialog';

const keyOf = ({ departure }: Transport): string => departure.id;

export function TransportList(): ReactNode {
  const state = useIncident();
  const all = transports(state);
  const [dialog, open] = useDialog();

  function cancel({ departure }: Transport): void {
    const line = state.linesById.get(departure.id);
    const count = latest(state, state.countReports.get(departure.sectionId) ?? []);
    const counted = count && !count.confirmsRecords && count.at > departure.at;
    const caveat = counted
      ? `${sectionName(state, departure.sectionId)} hat seitdem neu gemeldet, daher wird der Patient dort nicht wieder hinzugezählt. Bitte neu abfragen.`
      : undefined;
    if (line)
      open((onClose) => <StrikeDialog {...{ line, caveat, onClose }} action="Stornieren" />);
  }
  const identify = ({ departure }: Transport): void =>
    open((onClose) => (
      <CardDialog
        title="Karte nachtragen"
        explanation="Wer ist mit diesem Transport abgefahren?"
        onClose={onClose}
        command={(card) =>
          identifyTransport.with({
            departureId: departure.id,
            patientId: requireCard(state, card).id,
          })
        }
      />
    ));

  function renderRow(transport: Transport): ReactNode {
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
    return (
      <ListRow>
        <span>{incidentTime(state, departure.at)}</span>
        <CategoryTag category={departure.category} priority={departure.priority} />
        <div className="main">
          <b>{hospitalName(state, assigned.hospitalId)}</b> <Faint>{joined(details, ' · ')}</Faint>
          <ReasonNote line={state.linesById.get(departure.id)} />
          {assigned !== departure && <ReasonNote line={state.linesById.get(assigned.id)} />}
        </div>
        {!patient && state.patientRecords.size > 0 && (
          <IconAction
            label="Karte nachtragen"
            icon={BadgeOutlined}
            onClick={() => identify(transport)}
          />
        )}
        <IconAction
          label="Umleiten"
          icon={AltRoute}
          onClick={() => open((close) => <RedirectDialog transport={transport} onClose={close} />)}
        />
        <IconAction label="Stornieren" icon={Undo} onClick={() => cancel(transport)} />
      </ListRow>
    );
  }

  return (
    <Panel title="Transporte" tools={<Faint>{all.length}</Faint>}>
      {all.length === 0 && <Hint>Noch ist niemand abgefahren.</Hint>}
      <RowList label="Liste der Transporte" rows={all.toReversed()} keyOf={keyOf} rowHeight={33}>
        {renderRow}
      </RowList>
      {dialog}
    </Panel>
  );
}
