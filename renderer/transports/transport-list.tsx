import AltRoute from '@mui/icons-material/AltRoute';
import Undo from '@mui/icons-material/Undo';
import { type ReactNode, useState } from 'react';
import { hospitalName } from '../../shared/hospitals/hospital';
import { describeNeeds } from '../../shared/hospitals/special-places';
import { incidentTime } from '../../shared/incident/incident';
import type { Line } from '../../shared/logbook/line';
import { sectionName } from '../../shared/sections/section';
import { joined } from '../../shared/text/phrases';
import { type Transport, transports } from '../../shared/transports/departure';
import { IconAction } from '../controls/icon-action';
import { Faint, Hint, Panel, Wrong } from '../controls/layout';
import { ListRow } from '../controls/list-row';
import { NewestFirstList } from '../controls/newest-first-list';
import { StrikeDialog } from '../logbook/strike-dialog';
import { useIncident } from '../station/session-context';
import { CategoryTag } from '../triage/category-tag';
import { RedirectDialog } from './redirect-dialog';

const keyOf = ({ departure }: Transport): string => departure.id;

export function TransportList(): ReactNode {
  const state = useIncident();
  const all = transports(state);
  const [redirected, setRedirected] = useState<Transport>();
  const [cancelled, setCancelled] = useState<Line>();

  function renderRow(transport: Transport): ReactNode {
    const { departure, assigned } = transport;
    const deviation = state.linesById.get(assigned.id)?.deviation;
    const details = [
      sectionName(state, departure.sectionId),
      departure.vehicle,
      describeNeeds(departure.needs),
      assigned !== departure && 'umgeleitet',
    ];
    return (
      <ListRow>
        <span>{incidentTime(state, departure.at)}</span>
        <CategoryTag category={departure.category} priority={departure.priority} />
        <div className="main">
          <b>{hospitalName(state, assigned.hospitalId)}</b> <Faint>{joined(details, ' · ')}</Faint>{' '}
          {deviation && <Wrong>Grund: {deviation.reason}</Wrong>}
        </div>
        <IconAction label="Umleiten" icon={AltRoute} onClick={() => setRedirected(transport)} />
        <IconAction
          label="Stornieren"
          icon={Undo}
          onClick={() => setCancelled(state.linesById.get(departure.id))}
        />
      </ListRow>
    );
  }

  return (
    <Panel title="Transporte" tools={<Faint>{all.length}</Faint>}>
      {all.length === 0 && <Hint>Noch ist niemand abgefahren.</Hint>}
      <NewestFirstList label="Liste der Transporte" items={all} keyOf={keyOf} rowHeight={33}>
        {renderRow}
      </NewestFirstList>
      {redirected && (
        <RedirectDialog transport={redirected} onClose={() => setRedirected(undefined)} />
      )}
      {cancelled && (
        <StrikeDialog
          line={cancelled}
          action="Stornieren"
          onClose={() => setCancelled(undefined)}
        />
      )}
    </Panel>
  );
}
