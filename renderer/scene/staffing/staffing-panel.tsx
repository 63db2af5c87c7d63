import type { ReactNode } from 'react';
import { readCount } from '../../../shared/base/text/read-typed';
import { describeCounts } from '../../../shared/base/triage/categories';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { recordMilestone } from '../../../shared/scene/logbook/commands';
import {
  careBySection,
  careReachedAt,
  lacksStaff,
  staffTotal,
  type Care,
} from '../../../shared/scene/staffing/care';
import { reportStaff } from '../../../shared/scene/staffing/commands';
import { describeStaff, STAFF_KINDS, STAFF_LABELS } from '../../../shared/scene/staffing/staff';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Hint, Panel, Scroller } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { Sheet } from '../../controls/sheet';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { RequestButton } from '../logbook/request-button';
import { GridCell } from '../situation/grid-cell';
import { GridRow } from '../situation/grid-row';

function Verdict({ care }: { readonly care: Care }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const {
    figure: { section },
    missing,
    declaredAt,
  } = care;
  const reachedAt = declaredAt ?? careReachedAt(state, section);
  const declare = recordMilestone.with({ milestone: 'care-secured', sectionId: section.id });
  return (
    <>
      {lacksStaff(care) && (
        <div>
          <Due>Fehlend: {describeStaff(missing)}</Due>
          <RequestButton subject={`Kräfte für ${section.name}`} wanted={describeStaff(missing)} />
        </div>
      )}
      {reachedAt !== undefined && <b>Erreicht {incidentTime(state, reachedAt)}</b>}
      {reachedAt !== undefined && declaredAt === undefined && (
        <RowButton onClick={() => act(declare, { at: reachedAt })}>
          Als Meilenstein vermerken
        </RowButton>
      )}
    </>
  );
}

function StaffRow({ care }: { readonly care: Care }): ReactNode {
  const { submit } = useCommands();
  const {
    figure: { section, counts },
    present,
    needed,
    reportedAt,
  } = care;
  const shown = { physicians: '', paramedics: '', emts: '', helpers: '' };
  for (const kind of STAFF_KINDS) shown[kind] = String(present[kind]);
  const form = useForm(`row/staff/${section.id}`, shown);
  const save = (next: () => void): void =>
    form.submitting((values) => {
      const staff = Object.fromEntries(
        STAFF_KINDS.map((kind) => [kind, readCount(values[kind], kind)]),
      );
      submit(reportStaff.with({ sectionId: section.id, ...staff }));
      form.reset();
      next();
    })();
  return (
    <GridRow
      label={
        <>
          {section.name}
          <div>
            <Faint>{describeCounts(counts)}</Faint>
          </div>
        </>
      }
      poll={{ name: section.name, radioGroup: '', reportedAt, due: false }}
      now={useNow()}
      edited={form.edited.length > 0}
      readOnly={false}
      onSave={save}
      onDiscard={() => form.reset()}
    >
      <td>{describeStaff(needed) || '–'}</td>
      {STAFF_KINDS.map((kind) => (
        <GridCell
          key={kind}
          {...form.field(kind)}
          label={`${section.name} ${STAFF_LABELS[kind]}`}
          edited={form.edited.includes(kind)}
          numeric
        />
      ))}
      <td>
        <Verdict care={care} />
      </td>
    </GridRow>
  );
}

export function StaffingPanel(): ReactNode {
  const state = useIncident();
  const rows = careBySection(state);
  const missing = describeStaff(staffTotal(state, 'missing'));
  return (
    <Panel
      title="Versorgungssicherheit"
      size="content"
      tools={<Faint>Tragen Sie ein, wer im Abschnitt versorgt. Enter meldet die Zeile.</Faint>}
    >
      {rows.length === 0 ? (
        <Hint>Sobald es eine Patientenablage gibt, steht hier ihr Kräftebedarf.</Hint>
      ) : (
        <Scroller>
          <Sheet data-area="staffing">
            <thead>
              <tr>
                <th>Abschnitt</th>
                <th>Soll</th>
                {STAFF_KINDS.map((kind) => (
                  <th key={kind} className="figure" style={{ width: 68 }}>
                    {STAFF_LABELS[kind]}
                  </th>
                ))}
                <th>Versorgungssicherheit</th>
                <th colSpan={2}>Stand</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((care) => (
                <StaffRow key={care.figure.section.id} care={care} />
              ))}
              <tr className="sum">
                <th scope="row">Einsatz</th>
                <td colSpan={5}>{describeStaff(staffTotal(state, 'needed')) || '–'}</td>
                <td colSpan={3}>{missing ? `Fehlend: ${missing}` : 'Es fehlt niemand'}</td>
              </tr>
            </tbody>
          </Sheet>
          <Hint>
            Soll: ein NotSan je ROT, je drei GELB und je fünf GRÜN; ein Notarzt je drei ROT. Ein
            RettSan ersetzt ihn für einen GELB oder fünf GRÜN, zwei SanHelfer für fünf GRÜN.
          </Hint>
        </Scroller>
      )}
    </Panel>
  );
}
