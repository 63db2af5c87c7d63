import { Agent, request } from 'node:https';
import { json } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { FollowedRecord } from '../../shared/engine/protocol/followed-record';
import { feedMessageSchema, RESUMING_FEED } from '../../shared/engine/protocol/protocol';

/** As the page waits before it tries again. */
const PAUSE = 500;

/** Follows a feed as a page does, also over breaks. `onEvents` gets what has just been added. */
export function follow(url, headers, onEvents?) {
  const record = new FollowedRecord();
  let socket;
  let timer;
  let arrived = [];
  function connect() {
    socket = new WebSocket(url, RESUMING_FEED, { rejectUnauthorized: false, headers });
    socket.on('open', () => socket.send(JSON.stringify(record.bookmark)));
    socket.on('message', (data) => {
      const message = feedMessageSchema.parse(JSON.parse(String(data)));
      arrived.push(...message.events);
      if (record.receive(message) === 'held' || arrived.length === 0) return;
      onEvents?.(arrived, record.state);
      arrived = [];
    });
    socket.on('error', () => undefined).on('close', () => (timer = setTimeout(connect, PAUSE)));
  }
  connect();
  return {
    record,
    [Symbol.dispose]() {
      clearTimeout(timer);
      socket.removeAllListeners('close').terminate();
    },
  };
}

/** A paired seat without a browser. Like the outbox, it sends in order and until it has an answer. */
export function simulatedSeat(address, key, headers) {
  const path = `${address}/api/incidents/${key}`;
  const agent = new Agent({ keepAlive: true, rejectUnauthorized: false });
  const feed = follow(`wss://${path}/events`, headers);
  let outbox = Promise.resolve();
  let closed = false;

  const post = (submission) =>
    new Promise((resolve, reject) => {
      const options = {
        agent,
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
      };
      request(`https://${path}/commands`, options, (response) => resolve(json(response)))
        .on('error', reject)
        .end(JSON.stringify(submission));
    });

  async function deliver(submission) {
    while (!closed) {
      const outcome = await post(submission).catch(() => undefined);
      if (outcome) return outcome;
      await wait(PAUSE);
    }
  }

  return {
    record: feed.record,
    /** Resolves with the station's answer. */
    submit: (submission) => (outbox = outbox.then(() => deliver(submission))),
    [Symbol.dispose]() {
      closed = true;
      feed[Symbol.dispose]();
      agent.destroy();
    },
  };
}
