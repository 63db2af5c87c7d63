import { catchUpTables } from '../../shared/engine/catch-up';
import { attempt } from '../diagnostics/fault-log';
import type { IncidentWriter } from '../storage/incident-writer';
import type { StationMemory } from '../storage/station-memory';

/** Does what follows from a commit once its reply and broadcast are out, or else when the writer closes. */
export function followCommits(writer: IncidentWriter, memory: StationMemory): void {
  let due: NodeJS.Immediate | undefined;
  let notedLog: string | undefined;

  function noteHead(): void {
    const { head } = writer;
    if (head) attempt('memory', () => memory.noteWritten(writer.path, head));
    notedLog = head?.log;
  }

  writer.onCommit(() => {
    // A crash before a new log is noted would give the station other letters.
    if (writer.head?.log !== notedLog) noteHead();
    due ??= setImmediate(() => {
      due = undefined;
      noteHead();
      attempt('tables', () => catchUpTables(writer.state));
    });
  });
  writer.onClose(function flush() {
    if (due) noteHead();
    clearImmediate(due);
    due = undefined;
    if (!writer.isClosed) writer.onClose(flush);
  });
}
