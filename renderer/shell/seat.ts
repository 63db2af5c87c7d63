import { z } from 'zod';
import { POSITIONS, type Position } from '../../shared/base/positions';
import { grantedPosition } from './access';
import { readStored, store, useStored } from './stored';

const KEY = 'seat';
const seatSchema = z.object({ name: z.string(), position: z.enum(POSITIONS) });

/** Who sits at this screen, and at which position. */
export interface Seat {
  readonly name: string;
  readonly position: Position;
}

const VACANT: Seat = { name: '', position: 'command' };

/** A device that was given a position keeps it. */
const granted = (seat = VACANT): Seat => ({
  ...seat,
  position: grantedPosition() ?? seat.position,
});

export const currentSeat = (): Seat => granted(readStored(KEY, seatSchema));
export const useSeat = (): Seat => granted(useStored(KEY, seatSchema));

export function changeSeat(change: Partial<Seat>): void {
  store(KEY, { ...currentSeat(), ...change });
}
