import { compiled } from '../../../base/compiled';
import { Refusal } from '../../../base/refusal';
import { quoted } from '../../../base/text/phrases';
import { sum } from '../../../base/triage/categories';
import { splitIssis } from '../../../coordination/radio/issi';
import { callSignKey, maybeSameVehicle } from '../../../scene/vehicles/call-sign';
import {
  describeStrength,
  partsSchema,
  readStrength,
  type Strength,
} from '../../../scene/vehicles/strength';
import { guessVehicleType, noteOnVehicleType, vehicleTypeOf } from '../../../scene/vehicles/types';
import { masterVehicleSchema, VEHICLES } from '../../master-data/lists';
import { callSign, clockOf, plain, type Reading } from '../cells';
import type { Cell } from '../grid';
import { textIn, type Draft, type Layout, type RowContext, type Values } from '../layout';

function vehicleType(cell: Cell, { note }: Reading): string {
  const type = vehicleTypeOf(plain(cell));
  const remark = noteOnVehicleType(type);
  if (remark) note(remark);
  return type;
}

/** A workbook takes `1:8` for a time of day. */
function crew(cell: Cell): Strength | null {
  const minutes = clockOf(cell);
  const isTime = minutes >= 0 && minutes < 24 * 60;
  return readStrength(isTime ? `${Math.floor(minutes / 60)}:${minutes % 60}` : plain(cell));
}

const RANKS = [
  {
    key: 'leaders',
    title: 'Führer',
    names: /^(staerke)?(f|fue|zf|(zug)?fuehrer|fuehrungskraefte)$/,
  },
  {
    key: 'subleaders',
    title: 'Unterführer',
    names: /^(staerke)?(uf|ufue|gf|(unter|gruppen)fuehrer)$/,
  },
  { key: 'helpers', title: 'Helfer', names: /^(staerke)?(h|he|helfer|mannschaft|einsatzkraefte)$/ },
];

function rankCount(cell: Cell): number {
  const text = plain(cell).replace(/^[-–—]$/, '0');
  if (/^\d{1,3}$/.test(text)) return Number(text);
  throw new Refusal(`${quoted(text)} ist keine Anzahl.`);
}

/** Where each rank has a column, they make the Stärke. A stated total that differs leaves it open. */
function joinRanks(draft: Draft, { note }: RowContext): void {
  const counts = RANKS.map(({ key }) => draft[key]);
  if (counts.every((count) => count === undefined)) return;
  const [leaders, subleaders, helpers] = counts;
  if (helpers === undefined || (leaders ?? subleaders) === undefined) {
    if (draft.crew === undefined)
      note('crew', 'Dazu braucht es Helfer und Führer oder Unterführer. Die Angabe bleibt offen.');
    return;
  }
  const figures = counts.map((count) => Number(count ?? 0));
  const total = sum(figures, (figure) => figure);
  const { crew: stated } = draft;
  if (typeof stated === 'object' && stated && 'total' in stated && stated.total !== total) {
    note('crew', `Führer, Unterführer und Helfer ergeben ${total}. Die Angabe bleibt offen.`);
    draft.crew = undefined;
  } else draft.crew = readStrength([...figures, total].join('/'));
}

function assemble(draft: Draft, context: RowContext): void {
  joinRanks(draft, context);
  const { crew: read } = draft;
  if (typeof read !== 'object') return;
  draft.crew = read && 'total' in read ? read.total : null;
  draft.strength = read && 'parts' in read ? read.parts : null;
}

function writeCrew(total: unknown, { strength }: Values): string | number | null {
  const parts = partsSchema.safeParse(strength).data;
  if (typeof total !== 'number') return null;
  return parts ? describeStrength({ total, parts }) : total;
}

export const VEHICLE_LAYOUT: Layout = {
  title: 'Rettungsmittel',
  list: VEHICLES,
  rowSchema: compiled(masterVehicleSchema.omit({ id: true })),
  keyOf: (values) => callSignKey(String(values.callSign)),
  knownBy: ['callSign'],
  assemble,
  guess: (draft, plan) => ({
    type: draft.type ?? guessVehicleType(plan, textIn(draft, 'callSign')),
    strength: draft.crew === undefined ? null : draft.strength,
  }),
  lookalike: {
    field: 'callSign',
    group: (name) => /(\d+ )?\d+$/.exec(callSignKey(name))?.[0] ?? name,
    mayBeSame: maybeSameVehicle,
  },
  fields: [
    {
      key: 'callSign',
      title: 'Funkrufname',
      names: /^(rufname|funkkennung|funkkenner|(radio)?callsign)$/,
      otherwise: [/^(kennung|name|fahrzeug|rettungsmittel|opta|vehicle)$/],
      read: callSign,
      required: true,
    },
    {
      key: 'type',
      title: 'Art',
      names:
        /^((fahrzeug|rettungsmittel)?(typ|art)|(art|typ)des(fahrzeugs|rettungsmittels)|(vehicle)?type)$/,
      otherwise: [/^(fahrzeug|rettungsmittel)$/],
      read: vehicleType,
    },
    {
      key: 'crew',
      title: 'Stärke',
      names: /^(besatzung|(besatzungs|mannschafts|personal|soll)staerke|crew)$/,
      read: crew,
      write: writeCrew,
    },
    { key: 'module', title: 'Einheit', names: /^(modul|module|unit)$/ },
    {
      key: 'issis',
      title: 'ISSI',
      names: /^(issis|(mrt|hrt|tetra|digitalfunk)issi|issi(mrt|hrt|nr|nummer))$/,
      read: (cell) => splitIssis(plain(cell)),
      write: (issis) => (Array.isArray(issis) ? issis.join(', ') : ''),
    },
    ...RANKS.map((rank) => ({ ...rank, read: rankCount, partOf: 'crew' })),
  ],
};
