import type { LogHead } from './chain';
import { IncidentWriter } from './incident-writer';
import { writeWhole } from './write-whole';

/** The file appears only once `fill` has gone through. Returns the end of its log. */
export async function writeNewIncident(
  path: string,
  fill: (writer: IncidentWriter) => void,
): Promise<LogHead | undefined> {
  return writeWhole(path, (temporary) => {
    const writer = IncidentWriter.create(temporary);
    try {
      writer.inOneCommit(() => fill(writer));
      return writer.head;
    } finally {
      writer.close();
    }
  });
}
