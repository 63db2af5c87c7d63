import { z } from 'zod';
import { POSITIONS, type Position } from '../../shared/incident/positions';
import { readStored, store, useStored } from './stored';

const KEY = 'seat';
const seatSchema = z.object({ name: z.string(), position: z.enum(POSITIONS) });

/** Who sits at this screen, and at which position. */
export interface Seat {
  readonly name: string;
  readonly position: Position;
}

const VACANT: Seat = { name: '', position: 'command' };

export const currentSeat = (): Seat => readStored(KEY, seatSchema) ?? VACANT;
export const useSeat = (): Seat => useStored(KEY, seatSchema) ?? VACANT;

export function changeSeat(change: Partial<Seat>): void {
  store(KEY, { ...currentSeat(), ...change });
}
