export const incident001 = `
  CREATE TABLE events (
    id    TEXT NOT NULL,
    log   TEXT NOT NULL,
    seq   INTEGER NOT NULL,
    clock TEXT NOT NULL,
    type  TEXT NOT NULL,
    body  TEXT NOT NULL,
    hash  TEXT NOT NULL,
    UNIQUE (log, seq)
  ) STRICT;

  CREATE TRIGGER events_never_change BEFORE UPDATE ON events
  BEGIN SELECT RAISE(ABORT, 'events are immutable'); END;

  CREATE TRIGGER events_never_go BEFORE DELETE ON events
  BEGIN SELECT RAISE(ABORT, 'events are immutable'); END;

  -- INSERT OR REPLACE deletes without firing the trigger above.
  CREATE TRIGGER events_never_replaced BEFORE INSERT ON events
  WHEN EXISTS (SELECT 1 FROM events WHERE rowid = NEW.rowid)
    OR EXISTS (SELECT 1 FROM events WHERE log = NEW.log AND seq = NEW.seq)
  BEGIN SELECT RAISE(ABORT, 'events are immutable'); END;

  CREATE TABLE personal (
    event TEXT PRIMARY KEY, -- the event's hash
    salt  TEXT NOT NULL,
    data  TEXT NOT NULL
  ) STRICT;

  -- A chain alone does not show that its end is missing.
  CREATE TABLE heads (
    log  TEXT PRIMARY KEY,
    seq  INTEGER NOT NULL,
    hash TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;
`;
