import type { WebSocket } from '@fastify/websocket';
import { SECOND } from '../../shared/base/time/durations';
import { NOTHING_LIVE, type Live } from '../../shared/coordination/radio/live';
import { attempt } from '../diagnostics/fault-log';
import type { Services } from './services';

/** However much the radio says, a screen is told no more often than this. */
const SHORTEST_GAP = SECOND / 5;

/**
 * Sends a seat what is heard and stays out of the record: speakers and calls at once, the rest each
 * second. Only the parts that have changed go, and an empty message says that the link is alive.
 */
export function radioFeed(
  socket: WebSocket,
  key: string,
  { station, hearing, radio }: Services,
): void {
  const sent = new Map<string, string>();
  let gap: NodeJS.Timeout | undefined;
  let isWanted = false;

  function send(parts: () => Partial<Live>): void {
    // A seat on a poor link gets the newest once it has caught up.
    if (socket.bufferedAmount > 0) return;
    const live = station.running === key ? parts() : NOTHING_LIVE;
    const changed = Object.entries(live).filter(([part, value]) => {
      const json = JSON.stringify(value);
      const isNew = sent.get(part) !== json;
      sent.set(part, json);
      return isNew;
    });
    socket.send(JSON.stringify(Object.fromEntries(changed)));
  }

  function sendAll(): void {
    attempt('radio feed', () =>
      send(() => ({
        link: radio.link,
        positions: hearing.positions(),
        strangers: hearing.strangers(),
        ...hearing.pressing(),
      })),
    );
  }

  function sendPressing(): void {
    isWanted = gap !== undefined;
    if (isWanted) return;
    attempt('radio feed', () => send(() => hearing.pressing()));
    gap = setTimeout(() => {
      gap = undefined;
      if (isWanted) sendPressing();
    }, SHORTEST_GAP);
  }

  sendAll();
  const timer = setInterval(sendAll, SECOND);
  hearing.onPressing.add(sendPressing);
  socket.on('close', () => {
    clearInterval(timer);
    clearTimeout(gap);
    hearing.onPressing.delete(sendPressing);
  });
}
