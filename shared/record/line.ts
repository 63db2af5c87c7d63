import type { WorkingRole } from '../base/roles';
import type { Deviation } from './event';
import type { Fact } from './facts';
import type { Origin } from './origin';

/** The kinds that a person can choose in the entry line. */
export const ENTRY_KINDS = [
  'message',
  'order',
  'request',
  'decision',
  'situation-report',
  'meeting',
  'occurrence',
] as const;
export const LINE_KINDS = [
  ...ENTRY_KINDS,
  'milestone',
  'patient',
  'vehicle',
  'transport',
  'note',
] as const;
export type LineKind = (typeof LINE_KINDS)[number];

export const CHANNELS = ['radio', 'phone', 'spoken', 'written', 'digital'] as const;
export type Channel = (typeof CHANNELS)[number];

/** What a fold counts a routine line as. */
export interface Routine {
  readonly one: string;
  readonly many: string;
}

/** The part of a line that its event words. */
export interface LineContent {
  readonly kind: LineKind;
  readonly text: string;
  readonly from?: string;
  readonly to?: string;
  readonly channel?: Channel;
  readonly dueAt?: number | null;
  /** Written by a person in the entry line, and so open to correction. */
  readonly typed?: true;
  /** The id of the struck line that this one replaces. */
  readonly corrects?: string;
}

/** A line of the Einsatztagebuch. Every event has one. */
export interface Line extends LineContent, Fact {
  readonly number: string;
  readonly origin: Origin;
  /** Of the event behind it. */
  readonly type: string;
  readonly recordedAt: number;
  readonly position: string;
  readonly deviation: Deviation | undefined;
  /** The id of the line that it was booked from. */
  readonly partOf: string | undefined;
  readonly strikable: boolean;
  readonly alsoStruckBy: readonly WorkingRole[];
  readonly keepsProposal: boolean;
  readonly newsworthy: boolean;
  readonly routine: Routine | undefined;
  readonly marginal: boolean;
  readonly late: boolean;
  readonly afterClosing: boolean;
}
