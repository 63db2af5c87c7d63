import { FILE_ATTACHED } from '../../shared/coordination/attachments/attachment';
import { personalDataErased } from '../../shared/scene/personal-data/events';
import { verifyFiles } from './attached-files';
import {
  chainHash,
  damaged,
  emptyHead,
  parseBody,
  requireIntegrity,
  type EventRow,
  type LogHead,
} from './chain';
import type { Connection } from './database';
import { erases, verifiedIdentities } from './personal-data';

type Row = Pick<EventRow, 'body' | 'hash'>;

const COLUMNS_MATCH_BODY = ['id', 'log', 'seq', 'clock', 'type']
  .map((column) => `${column} IS body ->> '${column}'`)
  .join(' AND ');

function requireChains(copy: Connection, needed: readonly LogHead[]): void {
  const heads = copy.prepare<[], LogHead>('SELECT * FROM heads').all();
  const rows = copy.prepare<[string], Row>(
    'SELECT body, hash FROM events WHERE log = ? ORDER BY seq',
  );
  for (const head of heads) {
    let { seq, hash } = emptyHead(head.log);
    for (const row of rows.iterate(head.log)) {
      seq++;
      hash = chainHash(hash, row.body);
      if (hash !== row.hash) throw damaged(`Eintrag ${seq} passt nicht zu seiner Prüfsumme.`);
    }
    if (seq !== head.seq || hash !== head.hash)
      throw damaged('Das Ende der Aufzeichnung wurde verändert.');
  }
  if (!needed.every(({ log, seq }) => heads.some((head) => head.log === log && head.seq >= seq)))
    throw damaged('Das Ende der Aufzeichnung fehlt.');
}

/** Returns a check that a copy is intact and contains `heads`. It does not load the record into memory. */
export function copyVerifier(heads: readonly LogHead[]): (copy: Connection) => void {
  return (copy) => {
    requireIntegrity(copy);
    requireChains(copy, heads);
    if (copy.prepare(`SELECT 1 FROM events WHERE NOT (${COLUMNS_MATCH_BODY})`).get())
      throw damaged('Ein Eintrag wurde verändert.');
    const rows = copy
      .prepare<string[], Row>(
        `SELECT body, hash FROM events WHERE type IN (?, ?) OR instr(body, '"personal":')`,
      )
      .all(FILE_ATTACHED, personalDataErased.type);
    const events = rows.map(({ body }) => parseBody(body));
    verifiedIdentities(
      copy,
      events,
      rows.map(({ hash }) => hash),
    );
    verifyFiles(copy, events, events.filter(erases).length);
  };
}
