import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { reportRetriage } from '../../../shared/scene/retriage/commands';
import { dueForRetriage, type SectionTriage } from '../../../shared/scene/retriage/due';
import { retriageMinutes } from '../../../shared/scene/retriage/rounds';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';

const MOST_CARDS = 20;

function DueRow({
  due: { section, since, withoutCard, cards },
}: {
  readonly due: SectionTriage;
}): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const who = joined([
    withoutCard > 0 && `${withoutCard} ohne Karte`,
    ...cards.slice(0, MOST_CARDS).map(({ patient }) => patient.label),
    cards.length > MOST_CARDS && `${cards.length - MOST_CARDS} weitere Karten`,
  ]);
  return (
    <ListRow>
      <span className="main">
        <b>{section.name}</b> <Due>zuletzt {incidentTime(state, since)}</Due> · {who}
      </span>
      <RowButton
        aria-label={`Alle nachgesichtet: ${section.name}`}
        onClick={() => act(reportRetriage.with({ sectionId: section.id }))}
      >
        Alle nachgesichtet
      </RowButton>
    </ListRow>
  );
}

/** Shown only while someone is due. With `sectionId`, in that section. */
export function RetriagePanel({ sectionId }: { readonly sectionId?: string }): ReactNode {
  const state = useIncident();
  const due = dueForRetriage(state, useNow()).filter(
    ({ section }) => sectionId === undefined || section.id === sectionId,
  );
  if (due.length === 0) return null;
  return (
    <Panel
      title="Nachsichtung fällig"
      size="content"
      tools={<Faint>alle {retriageMinutes(state)} min; Änderungen bitte melden</Faint>}
    >
      <Scroller sx={{ maxHeight: 160 }} tabIndex={0}>
        {due.map((row) => (
          <DueRow key={row.section.id} due={row} />
        ))}
      </Scroller>
    </Panel>
  );
}
