import { hash } from 'node:crypto';
import { getState, type Doc } from 'yjs';
import { Refusal } from '../../shared/base/refusal';
import { pointedAt } from '../storage/file-pointer';
import type { Commit, IncidentWriter } from '../storage/incident-writer';
import { erases } from '../storage/personal-data';
import { pack, unpack, withPointer, type Packed } from '../storage/wire-event';
import type { AwaitedFiles } from './awaited-files';

const clientOf = (log: string): number => hash('sha256', log, 'buffer').readUIntBE(0, 6);

/**
 * Each log is one Yjs array, written under a client id that follows from the log's id. Every station
 * therefore builds the same items from its own file, and Yjs sends only what the other lacks.
 */
export function loadLogs(doc: Doc, logs: ReadonlyMap<string, readonly Packed[]>): void {
  const ownClient = doc.clientID;
  doc.transact(() => {
    for (const [log, items] of logs) {
      doc.clientID = clientOf(log);
      doc.getArray(log).push([...items]);
    }
    doc.clientID = ownClient;
  }, loadLogs);
}

/**
 * Keeps one link's Yjs document and the record in step. The document is never stored and never
 * shared between links, so only what the record has accepted is passed on. It calls `end` when the
 * document must go: after a fault, and after an erasure, since it holds the erased data.
 */
export class DocumentSync {
  /** True while events are withheld, because a version 1 station needs a file that has not arrived here. */
  holdsBack = false;
  private readonly doc: Doc;
  private readonly writer: IncidentWriter;
  private readonly end: (fault?: unknown) => void;
  private readonly wholeFiles: AwaitedFiles | undefined;
  private readonly subscriptions: readonly (() => void)[];
  private pending: NodeJS.Immediate | undefined;

  /** Pass `wholeFiles` for a version 1 station, which needs each file inside its event. */
  constructor(
    doc: Doc,
    writer: IncidentWriter,
    end: DocumentSync['end'],
    wholeFiles?: AwaitedFiles,
  ) {
    this.doc = doc;
    this.writer = writer;
    this.end = end;
    this.wholeFiles = wholeFiles;
    this.addToDocument(this.upToFirstAwaitedFile(writer.packed()));
    this.subscriptions = [
      writer.onCommit((commit) => this.sendCommit(commit)),
      writer.onClose(() => end()),
    ];
    doc.on('update', this.onUpdate);
  }

  private readonly onUpdate = (_update: unknown, origin: unknown): void => {
    if (origin !== loadLogs) this.pending ??= setImmediate(() => this.receiveUpdates());
  };

  private addToDocument(logs: ReadonlyMap<string, readonly Packed[]>): void {
    const withPointers = (): typeof logs =>
      new Map([...logs].map(([log, items]) => [log, items.map(withPointer)]));
    loadLogs(this.doc, this.wholeFiles ? logs : withPointers());
  }

  /**
   * Cuts all logs at the first event whose file is missing. Cutting in record order keeps every
   * event's causes.
   */
  private upToFirstAwaitedFile(logs: Map<string, Packed[]>): Map<string, Packed[]> {
    const { wholeFiles } = this;
    const { events } = this.writer;
    const first = wholeFiles ? events.findIndex(({ id }) => wholeFiles.has(id)) : -1;
    if (first < 0) return logs;
    this.holdsBack = true;
    const ends = new Map(events.slice(0, first).map(({ log, seq }) => [log, seq]));
    return new Map([...ends].map(([log, seq]) => [log, logs.get(log)?.slice(0, seq) ?? []]));
  }

  private sendCommit({ entries }: Commit): void {
    if (entries.some(({ event }) => erases(event))) {
      this.end();
      return;
    }
    if (this.wholeFiles && entries.some(({ file }) => file && pointedAt(file.bytes) !== undefined))
      this.holdsBack = true;
    if (this.holdsBack) return;
    const logs = [...Map.groupBy(entries, ({ row }) => row.log)].flatMap(([log, logEntries]) => {
      const inDocument = getState(this.doc.store, clientOf(log));
      const unsent = logEntries.filter(({ row }) => row.seq > inDocument);
      return unsent.length > 0
        ? [
            [
              log,
              unsent.map(({ row, personal, file }) =>
                pack({ ...row, personal, file: file?.bytes }),
              ),
            ] as const,
          ]
        : [];
    });
    if (logs.length > 0) this.addToDocument(new Map(logs));
  }

  private receiveUpdates(): void {
    this.pending = undefined;
    try {
      const wireEvents = [...this.doc.share.keys()].flatMap((log) => {
        const items = this.doc.getArray(log);
        if (items.length !== getState(this.doc.store, clientOf(log))) {
          throw new Refusal(
            'Der andere ELW wollte Einträge löschen oder einschieben. Das wurde übergangen.',
          );
        }
        const known = this.writer.heads.get(log)?.seq ?? 0;
        return known < items.length ? items.slice(known).map(unpack) : [];
      });
      this.writer.receive(wireEvents);
      if (this.wholeFiles)
        this.writer.takeFiles((id) => {
          const event = this.writer.events.findLast((candidate) => candidate.id === id);
          return event && unpack(this.doc.getArray(event.log).get(event.seq - 1)).file;
        });
    } catch (error) {
      this.end(error);
    }
  }

  close(): void {
    clearImmediate(this.pending);
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.doc.off('update', this.onUpdate);
  }
}
