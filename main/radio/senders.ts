import { issiLabel } from '../../shared/coordination/radio/issi';
import { takesPart } from '../../shared/coordination/radio/moves';
import { radioName } from '../../shared/coordination/radio/radio';
import type { IncidentState } from '../../shared/engine/state';
import { VEHICLES } from '../../shared/office/master-data/lists';
import { vehicleByCallSign } from '../../shared/scene/vehicles/fleet';
import type { MasterData } from '../storage/master-data';

/** A source knows a radio by its ISSI, or a vehicle by its call sign. */
export type SenderId = { readonly issi: string } | { readonly callSign: string };

export interface Sender {
  readonly name: string;
  /** False for an ISSI that nobody has named. */
  readonly known: boolean;
  readonly inIncident: boolean;
}

/** Says who a radio is: by the name it was given in the incident, else by the master data. */
export class Senders {
  private readonly masterData: MasterData;
  private revision: string | undefined;
  private callSigns = new Map<string, string[]>();

  constructor(masterData: MasterData) {
    this.masterData = masterData;
  }

  /** More than one where a list has given an ISSI twice. */
  private listed(issi: string): string[] {
    const [revision] = this.masterData.orNothing(() => [this.masterData.revision()]);
    if (revision !== this.revision) {
      this.revision = revision;
      this.callSigns = new Map();
      for (const { callSign, issis } of this.masterData.readable(VEHICLES))
        for (const one of issis)
          this.callSigns.set(one, [...(this.callSigns.get(one) ?? []), callSign]);
    }
    return this.callSigns.get(issi) ?? [];
  }

  identify(id: SenderId, state: IncidentState | undefined, at: number): Sender {
    const given = state && 'issi' in id ? radioName(state, id.issi) : undefined;
    const listed = 'issi' in id ? this.listed(id.issi) : [id.callSign];
    const names = given === undefined ? listed : [given];
    const vehicles = state ? names.flatMap((name) => vehicleByCallSign(state, name) ?? []) : [];
    const [vehicle] = vehicles;
    // Between two vehicles it never guesses, since the wrong one would be moved.
    const isClear = vehicles.length === 1 || (vehicles.length === 0 && names.length === 1);
    const name = isClear ? (vehicle?.callSign ?? names[0]) : undefined;
    if (name === undefined)
      return { name: 'issi' in id ? issiLabel(id.issi) : '', known: false, inIncident: false };
    const inIncident = state && vehicle ? takesPart(state, vehicle, at) : given !== undefined;
    return { name, known: true, inIncident };
  }
}
