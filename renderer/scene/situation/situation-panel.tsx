import { Button } from '@mui/material';
import { useState, type InputEvent, type ReactNode } from 'react';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { formedSections } from '../../../shared/scene/sections/section';
import { Due, Faint, Panel, Scroller, Spacer } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';
import { LayoutMenu } from '../sections/layout-menu';
import { SectionButton, SectionForm } from '../sections/section-form';
import { SectionLabel } from '../sections/section-label';
import { QuarterSelect } from './quarter-select';
import { RowSearch, type Search } from './row-search';
import { SituationGrid } from './situation-grid';

export function SituationPanel({ formsSections }: { readonly formsSections?: boolean }): ReactNode {
  const state = useIncident();
  const [asOf, setAsOf] = useState<number>();
  const [search, setSearch] = useState<Search>();
  const sections = formedSections(state);
  const dissolved = sections.filter((section) => section.dissolved);
  const hint =
    sections.length === 0
      ? `Zuerst das Schadengebiet schätzen, dann Abschnitte bilden (${AREAS.section.key}).`
      : 'Buchstaben: zum Abschnitt · Enter: melden, auch unverändert';

  function searchOnLetter(event: InputEvent): void {
    const { target: from, data: letter } = event;
    const inFigure = from instanceof HTMLInputElement && from.matches('tr [inputmode=numeric]');
    if (!inFigure || !/^\p{L}$/u.test(letter)) return;
    event.preventDefault();
    setSearch({ letter, from });
  }

  const tools = (
    <>
      {search ? (
        <RowSearch search={search} onClose={() => setSearch(undefined)} />
      ) : asOf === undefined ? (
        <Faint sx={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>{hint}</Faint>
      ) : (
        <>
          <Due>Rückblick auf {incidentTime(state, asOf)}, nur zum Lesen</Due>
          <Button variant="contained" onClick={() => setAsOf(undefined)}>
            Zur aktuellen Lage
          </Button>
        </>
      )}
      <Spacer />
      {formsSections && asOf === undefined && sections.length > 0 && <SectionButton />}
      {formsSections && asOf === undefined && <LayoutMenu />}
      <QuarterSelect asOf={asOf} onChange={setAsOf} />
    </>
  );
  return (
    <Panel title="Lagetabelle" hotkey={AREAS.situation.key} size="content" tools={tools}>
      <Scroller onBeforeInput={searchOnLetter} sx={{ scrollPaddingTop: 32 }}>
        <SituationGrid asOf={asOf} />
        {dissolved.map((section) => (
          <Faint key={section.id} sx={{ display: 'inline-block', px: 1.25, py: 0.5 }}>
            <SectionLabel section={section} />
          </Faint>
        ))}
      </Scroller>
      {formsSections && <SectionForm isFirst={sections.length === 0} />}
    </Panel>
  );
}
