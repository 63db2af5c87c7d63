import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { messageOf } from '../../../shared/base/refusal';
import { ROLES } from '../../../shared/base/roles';
import { stationName } from '../../../shared/coordination/roster/roster';
import { grantLabel, type Grant } from '../../../shared/engine/access/grant';
import { invitationSchema, type NetworkView } from '../../../shared/engine/protocol/network';
import { activeSections, holdsVehicles } from '../../../shared/scene/sections/section';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Due, Faint, Hint, Panel, Spacer } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { IS_REMOTE } from '../../shell/access';
import { ask, incidentPath } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { InvitationDialog } from './invitation-dialog';
import type { Network } from './use-network';

type Device = NetworkView['devices'][number];

export function SeatsPanel({ view, problem }: Network): ReactNode {
  const state = useIncident();
  const path = incidentPath(useSession().key);
  const { notify } = useCommands();
  const [dialog, open] = useDialog();
  const lan = view?.lan;
  const fail = (error: unknown): void => notify(messageOf(error));
  const call = (method: string, to: string, body?: object): void =>
    void ask(z.unknown(), method, to, body).catch(fail);
  const invite = (grant: Grant): void =>
    void ask(invitationSchema, 'POST', `${path}/codes`, grant).then((invitation) => {
      const props = {
        title: grantLabel(state, grant),
        forStation: grant.role === 'station',
        invitation,
      };
      if (lan) open((close) => <InvitationDialog {...props} lan={lan} onClose={close} />);
    }, fail);

  const grants = ROLES.flatMap((role): Grant[] =>
    role === 'section'
      ? activeSections(state)
          .filter((section) => !holdsVehicles(section))
          .map(({ id }) => ({ role, sectionId: id }))
      : [{ role }],
  );
  const nameOf = ({ name, grant }: Device): string =>
    grant.role === 'station' ? stationName(state, name) : name;
  const columns: TableColumn<Device>[] = [
    { title: 'Wer', cell: (device) => <b>{nameOf(device)}</b> },
    { title: 'Platz', cell: ({ grant }) => grantLabel(state, grant) },
    {
      title: 'Verbindung',
      cell: ({ connected }) => (connected ? 'verbunden' : <Due>getrennt</Due>),
    },
    {
      title: '',
      kind: 'actions',
      cell: (device) => (
        <RowButton
          aria-label={`${nameOf(device)} entfernen`}
          onClick={() => call('DELETE', `${path}/devices/${device.id}`)}
        >
          Entfernen
        </RowButton>
      ),
    },
  ];
  const tools = view && (
    <>
      <Faint>{lan ? 'eingeschaltet' : 'ausgeschaltet'}</Faint>
      <Spacer />
      {!IS_REMOTE && (
        <Button
          variant={lan ? 'text' : 'contained'}
          onClick={() => call('POST', '/api/lan', { on: !lan })}
        >
          {lan ? 'Ausschalten' : 'Einschalten'}
        </Button>
      )}
      {lan && (
        <MenuButton
          label="Code für"
          items={grants.map((grant) => ({
            label: `${grant.role === 'section' ? 'Abschnitt ' : ''}${grantLabel(state, grant)}`,
            run: () => invite(grant),
          }))}
        />
      )}
    </>
  );

  return (
    <Panel title="Weitere Arbeitsplätze" tools={tools}>
      {problem && <Alert severity="error">{problem}</Alert>}
      {!lan && (
        <Hint>
          Eingeschaltet können Laptops, Tablets und andere ELW im selben Netz mitarbeiten. Internet
          ist dafür nicht nötig.
        </Hint>
      )}
      {view && (lan ?? view.devices.length > 0) && (
        <DataTable
          columns={columns}
          rows={view.devices}
          keyOf={({ id }) => id}
          empty="Noch ist niemand angemeldet. Wählen Sie unter „Code für“ den Platz, den das Gerät bekommt."
        />
      )}
      {dialog}
    </Panel>
  );
}
