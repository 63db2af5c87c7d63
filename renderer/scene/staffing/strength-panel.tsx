import type { ReactNode } from 'react';
import type { Section } from '../../../shared/scene/sections/section';
import { reportStrength } from '../../../shared/scene/staffing/commands';
import {
  describeSource,
  describeUnknownCrews,
  HEADCOUNT_KEYS,
  HEADCOUNT_LABELS,
  isStated,
  strengths,
  type Headcount,
  type StrengthRow,
} from '../../../shared/scene/staffing/strengths';
import { describeStrength, readStrength } from '../../../shared/scene/vehicles/strength';
import { useCommands } from '../../controls/commands';
import { Faint, Panel, Scroller } from '../../controls/layout';
import { Sheet } from '../../controls/sheet';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { GridCell } from '../situation/grid-cell';
import { GridRow } from '../situation/grid-row';

/** Without a headcount the cells stay empty, as nobody has said that there is nobody. */
function Figures({ headcount }: { readonly headcount: Headcount | undefined }): ReactNode {
  return HEADCOUNT_KEYS.map((key) => (
    <td key={key} className="figure">
      {headcount && (headcount[key] === 0 ? <Faint>0</Faint> : headcount[key])}
    </td>
  ));
}

function SectionRow({
  row,
  section,
}: {
  readonly row: StrengthRow;
  readonly section: Section;
}): ReactNode {
  const { submit } = useCommands();
  const { name, headcount, reported } = row;
  const form = useForm(`row/strength/${section.id}`, {
    strength: reported ? describeStrength(reported.strength) : '',
  });
  const save = (next: () => void): void =>
    form.submitting((values) => {
      const strength = readStrength(values.strength, 'strength');
      if (strength ?? reported) submit(reportStrength.with({ sectionId: section.id, strength }));
      form.reset();
      next();
    })();
  return (
    <GridRow
      label={name}
      poll={{ name: `Stärke ${name}`, radioGroup: '', reportedAt: reported?.at, due: false }}
      now={useNow()}
      edited={form.edited.length > 0}
      readOnly={false}
      onSave={save}
      onDiscard={() => form.reset()}
    >
      <GridCell
        {...form.field('strength')}
        label={`Stärke ${name}`}
        edited={form.edited.length > 0}
        placeholder={row.vehicles > 0 ? describeSource(row) : undefined}
      />
      <Figures headcount={isStated(row) ? headcount : undefined} />
    </GridRow>
  );
}

function CrewsRow({ row }: { readonly row: StrengthRow }): ReactNode {
  return (
    <tr>
      <th scope="row">{row.name}</th>
      <td>
        <Faint>{describeSource(row)}</Faint>
      </td>
      <Figures headcount={row.headcount} />
      <td colSpan={2} />
    </tr>
  );
}

export function StrengthPanel(): ReactNode {
  const { rows, onScene, away } = strengths(useIncident());
  if (rows.length + away.length === 0) return null;
  return (
    <Panel
      title="Stärke"
      tools={<Faint>Etwa 1/2/9/12. Ohne Meldung zählen die Besatzungen im Abschnitt.</Faint>}
    >
      <Scroller>
        <Sheet data-area="strength">
          <thead>
            <tr>
              <th>Abschnitt</th>
              <th style={{ width: 240 }}>Meldung</th>
              {HEADCOUNT_KEYS.map((key) => (
                <th key={key} className="figure" style={{ width: 76 }}>
                  {HEADCOUNT_LABELS[key]}
                </th>
              ))}
              <th colSpan={2}>Stand</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) =>
              row.section ? (
                <SectionRow key={row.section.id} row={row} section={row.section} />
              ) : (
                <CrewsRow key={row.name} row={row} />
              ),
            )}
            <tr className="sum">
              <th scope="row">Einsatz, vor Ort</th>
              <td>
                <Faint>{describeUnknownCrews(onScene)}</Faint>
              </td>
              <Figures headcount={onScene} />
              <td colSpan={2} />
            </tr>
            {away.map((row) => (
              <CrewsRow key={row.name} row={row} />
            ))}
          </tbody>
        </Sheet>
      </Scroller>
    </Panel>
  );
}
