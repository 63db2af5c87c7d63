import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { prefixOf, rootOf } from '../../record/event';
import type { Origin } from '../../record/origin';

const SHORTEST_MARK = 4;

/**
 * A note that tells apart lines with the same running number, as after a fork or when two stations
 * drew the same letters. It is the same at every station.
 */
export function namesakeNote(
  state: IncidentState,
  { log, seq, station }: Origin,
): string | undefined {
  const prefix = prefixOf(log);
  const place = rootOf(log).offset + seq;
  const rivals = [...state.logs.values()].filter((other) => {
    if (other.log === log || prefixOf(other.log) !== prefix) return false;
    const { offset } = rootOf(other.log);
    return offset < place && place <= offset + other.seq;
  });
  // The lines of a rescue keep the numbers of other logs.
  if (rivals.length === 0 || prefix === 'RETTUNG') return undefined;
  let length = SHORTEST_MARK;
  while (length < log.length && rivals.some((other) => other.log.endsWith(log.slice(-length))))
    length++;
  const mark = `Kennung ${log.slice(-length).toUpperCase()}`;
  return `Nummer mehrfach vergeben: ${joined([state.roster.get(station), mark], ', ')}`;
}
