import { sameMinute, SECOND } from '../../base/time/durations';
import { fileFact, insertFact, type Fact } from '../../record/facts';
import type { Channel, Line, LineKind } from '../../record/line';
import { append, put, putLast } from '../../record/undo';
import type { Handling } from './handling';
import type { MilestoneFact } from './milestones';

export const KIND_LABELS: Readonly<Record<LineKind, string>> = {
  message: 'Meldung',
  order: 'Auftrag',
  request: 'Anforderung',
  decision: 'Entscheidung',
  'situation-report': 'Lagemeldung',
  meeting: 'Besprechung',
  occurrence: 'Besonderheit',
  milestone: 'Meilenstein',
  patient: 'Patient',
  vehicle: 'Rettungsmittel',
  transport: 'Transport',
  note: 'Vermerk',
};

export const CHANNEL_LABELS: Readonly<Record<Channel, string>> = {
  radio: 'Funk',
  phone: 'Telefon',
  spoken: 'Mündlich',
  written: 'Schriftlich',
  digital: 'Digital',
};

export interface Strike extends Fact {
  readonly reason: string;
}

/** What ends an order: it is done, or no longer wanted. */
export type Completion = Fact & { readonly withdrawn?: boolean };

export interface LogbookState {
  /** By occurrence. */
  readonly lines: Line[];
  readonly linesById: Map<string, Line>;
  /** By the id of the line struck through. */
  readonly strikes: Map<string, Strike>;
  /** By the id of the line that they were booked from. */
  readonly parts: Map<string, Line[]>;
  /** Lines that were recorded against a warning with no reason yet. */
  readonly linesWithoutReason: Line[];
  /** Reasons that have followed, by the id of the submission. */
  readonly laterReasons: Map<string, (Fact & { readonly reason: string })[]>;
  /** From the id of a correction to that of the line that its message began with. */
  readonly firstVersions: Map<string, string>;
  /** By the id of the line that a message began with. */
  readonly handlings: Map<string, Handling>;
  readonly orders: Line[];
  /** By the id of the order. */
  readonly completions: Map<string, Completion[]>;
  readonly milestones: MilestoneFact[];
  readonly situationReports: Line[];
  /** Senders and recipients so far, the last used at the end. */
  readonly stations: Set<string>;
}

export function emptyLogbook(): LogbookState {
  return {
    lines: [],
    linesById: new Map(),
    strikes: new Map(),
    parts: new Map(),
    linesWithoutReason: [],
    laterReasons: new Map(),
    firstVersions: new Map(),
    handlings: new Map(),
    orders: [],
    completions: new Map(),
    milestones: [],
    situationReports: [],
    stations: new Set(),
  };
}

export function isOrderKind(kind: string): boolean {
  return kind === 'order' || kind === 'request';
}

/**
 * Compares the two times as they are printed, but a save just across the turn of a minute is not
 * late.
 */
export function isLate(at: number, recordedAt: number): boolean {
  return recordedAt - at > 5 * SECOND && !sameMinute(at, recordedAt);
}

export function addLine(logbook: LogbookState, line: Line): void {
  insertFact(logbook.lines, line);
  put(logbook.linesById, line.id, line);
  if (line.partOf !== undefined) fileFact(logbook.parts, line.partOf, line);
  if (line.deviation?.reason === '' && !line.marginal) append(logbook.linesWithoutReason, line);
  if (isOrderKind(line.kind)) append(logbook.orders, line);
  if (line.kind === 'situation-report') insertFact(logbook.situationReports, line);
  if (!line.typed) return;
  if (line.from) putLast(logbook.stations, line.from);
  if (line.to) putLast(logbook.stations, line.to);
}
