import { useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { nameRadio } from '../../../shared/coordination/radio/commands';
import { issiLabel } from '../../../shared/coordination/radio/issi';
import { VEHICLES } from '../../../shared/office/master-data/lists';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { knownStations } from '../../../shared/scene/logbook/stations';
import { fleet, vehicleByCallSign } from '../../../shared/scene/vehicles/fleet';
import { callSignKey } from '../../../shared/scene/vehicles/vehicle';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { IS_REMOTE } from '../../shell/access';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';
import { useLive } from './live';

const fieldOf = (issi: string): string => `issi-${issi}`;

/** Lists the radios that were unknown when it opened, so that no row moves under the typing. */
export function NamingDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const master = useMasterList(VEHICLES);
  const [strangers] = useState(useLive((live) => live.strangers));
  const [remembers, setRemembers] = useState(false);
  const form = useForm(null, Object.fromEntries(strangers.map(({ issi }) => [fieldOf(issi), ''])));
  const vehicles = fleet(state).map(({ callSign, type }) => ({
    value: callSign,
    label: callSign,
    detail: type,
  }));
  const others = knownStations(state).filter(
    ({ label }) => !vehicleByCallSign(state, label) && !label.startsWith(issiLabel('')),
  );

  async function remember(name: string, issis: readonly string[]): Promise<void> {
    const vehicle = vehicleByCallSign(state, name);
    const listed = master.items.find(({ callSign }) => callSignKey(callSign) === callSignKey(name));
    const item =
      listed ??
      (vehicle && { callSign: vehicle.callSign, type: vehicle.type, id: crypto.randomUUID() });
    if (item)
      await master.save(
        VEHICLES.schema.parse({ ...item, issis: [...(listed?.issis ?? []), ...issis] }),
      );
  }

  const save = form.submitting(async (values) => {
    const named = strangers
      .map(({ issi }) => ({ issi, name: values[fieldOf(issi)]?.trim() ?? '' }))
      .filter(({ name }) => name !== '');
    if (named.length === 0) throw new Refusal('Bitte mindestens ein Funkgerät benennen.');
    const radiosByName = remembers ? Map.groupBy(named, ({ name }) => name) : [];
    for (const [name, radios] of radiosByName)
      await remember(
        name,
        radios.map(({ issi }) => issi),
      );
    for (const radio of named) {
      submit(nameRadio.with(radio));
      form.fill({ [fieldOf(radio.issi)]: '' });
    }
    onClose();
  });

  return (
    <FormDialog title="Unbekannte Funkgeräte" action="Benennen" onSubmit={save} onClose={onClose}>
      <Faint sx={{ fontSize: 13 }}>
        Benennen Sie, was zum Einsatz gehört: als Rettungsmittel, Abschnitt oder Funktion. Status
        und Positionen der übrigen bleiben außen vor.
      </Faint>
      {strangers.map(({ issi, at, last }, index) => (
        <FieldRow key={issi}>
          <ChoiceField
            {...form.field(fieldOf(issi))}
            label={issiLabel(issi)}
            choices={[...vehicles, ...others]}
            autoFocus={index === 0}
            free
          />
          <Faint sx={{ width: 240 }}>
            {incidentTime(state, at)} {last}
          </Faint>
        </FieldRow>
      ))}
      {!IS_REMOTE && (
        <TickBox checked={remembers} onChange={setRemembers}>
          Bei Rettungsmitteln auch in den Stammdaten merken
        </TickBox>
      )}
    </FormDialog>
  );
}
