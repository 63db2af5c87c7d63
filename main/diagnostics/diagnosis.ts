import { arch, release, totalmem, type } from 'node:os';
import { MEGABYTE } from '../../shared/coordination/attachments/attachment';
import { EVENTS } from '../../shared/engine/registry';
import type { IncidentState } from '../../shared/engine/state';
import { appVersion } from '../app-paths';
import { loggedFaults } from './fault-log';

const inMegabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;

function describeRecord({ lines, logs }: IncidentState, index: number): string[] {
  const byType = Map.groupBy(lines, (line) => (EVENTS.has(line.type) ? line.type : 'unknown'));
  return [
    `open incident ${index + 1}: ${lines.length} events in ${logs.size} logs`,
    ...[...byType].map(([name, linesOfType]) => `  ${name}: ${linesOfType.length}`),
  ];
}

/** A report for developers: versions, counts and faults, but nothing that anyone has entered. */
export function diagnosis(incidents: readonly IncidentState[], freeSpace: number): string {
  return [
    `ELW ${appVersion()}, Node ${process.versions.node}, ${type()} ${release()} ${arch()}`,
    `${new Date().toISOString()}, running for ${Math.round(process.uptime())} s`,
    `memory ${inMegabytes(process.memoryUsage.rss())} of ${inMegabytes(totalmem())}, disk ${inMegabytes(freeSpace)} free`,
    ...incidents.flatMap(describeRecord),
    '',
    loggedFaults(),
  ].join('\n');
}
