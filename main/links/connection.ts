/** One opening of a port or socket. It is never opened again. */
export interface Connection {
  readonly write: (bytes: Uint8Array) => void;
  readonly close: () => Promise<void>;
}

export interface ConnectionListener {
  readonly onData: (bytes: Buffer) => void;
  /** May be called more than once, and after `close`. */
  readonly onLost: () => void;
}
