import type { ReactNode } from 'react';
import { NO_SENDER } from '../../../shared/coordination/radio/issi';
import { describeMessage, describeSkipped } from '../../../shared/coordination/radio/messages';
import type { RadioSetup } from '../../../shared/coordination/radio/setup';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Faint } from '../../controls/layout';

const CLOCK = new Intl.DateTimeFormat('de-DE', { timeStyle: 'medium' });

const COLUMNS: readonly TableColumn<RadioSetup['heard'][number]>[] = [
  { title: 'Zeit', kind: 'tight', cell: ({ at }) => CLOCK.format(at) },
  { title: 'ISSI', kind: 'tight', cell: ({ message }) => message.from ?? NO_SENDER },
  { title: 'Name', kind: 'tight', cell: ({ name }) => name ?? <Faint>unbekannt</Faint> },
  {
    title: 'Meldung',
    cell: ({ message }) => (
      <span style={{ overflowWrap: 'anywhere' }}>{describeMessage(message)}</span>
    ),
  },
];

/** What `elw tetra decode` would say of the radio's last messages. */
export function RadioMonitor({ heard, skipped }: RadioSetup): ReactNode {
  return (
    <div
      role="group"
      aria-label="Empfangen"
      style={{ display: 'flex', flexDirection: 'column', maxHeight: 240 }}
    >
      <DataTable
        columns={COLUMNS}
        rows={heard}
        keyOf={({ serial }) => String(serial)}
        empty="Noch nichts empfangen. Drücken Sie zur Probe an einem zweiten Gerät die Sprechtaste oder einen Status."
      />
      {Object.values(skipped).some(Boolean) && (
        <Faint sx={{ px: 1.25, py: 0.5 }}>{describeSkipped(skipped)}</Faint>
      )}
    </div>
  );
}
