import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { joined } from '../../../shared/base/text/phrases';
import { readCount } from '../../../shared/base/text/read-typed';
import { levelRequests, presentDemand } from '../../../shared/coordination/alerting/advice';
import { confirmAlerted, reportUnit } from '../../../shared/coordination/alerting/commands';
import { unitRows, type UnitRow } from '../../../shared/coordination/alerting/unit-rows';
import type { Role } from '../../../shared/plans/plan';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Due, FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { Prose } from '../../controls/prose';
import { NameButton, RowButton } from '../../controls/row-button';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

interface DialogProps {
  readonly role: Role;
  readonly row?: UnitRow;
  readonly onClose: () => void;
}

function UnitDialog({ role, row, onClose }: DialogProps): ReactNode {
  const { submit } = useCommands();
  const form = useForm(null, {
    unit: row?.unit ?? '',
    alerted: String(row?.alerted ?? 1),
    arrived: String(row?.arrived ?? 0),
  });
  const save = form.submitting(({ unit, ...typed }) => {
    const alerted = readCount(typed.alerted, 'alerted');
    const arrived = readCount(typed.arrived, 'arrived');
    if (row && (alerted < row.recorded.alerted || arrived < row.recorded.arrived)) {
      throw new Refusal(
        `Erfasst sind schon ${row.recorded.alerted} alarmiert und ${row.recorded.arrived} eingetroffen. Bitte bei den Rettungsmitteln berichtigen.`,
      );
    }
    submit(reportUnit.with({ role, unit, alerted, arrived }));
    onClose();
  });
  return (
    <FormDialog
      title={row?.unit ?? 'Weitere Einheit'}
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
    >
      <FieldRow>
        {!row && <Field {...form.field('unit')} label="Einheit" grow={2} autoFocus />}
        <Field {...form.field('alerted')} label="Alarmiert" numeric autoFocus={row !== undefined} />
        <Field {...form.field('arrived')} label="Davon eingetroffen" numeric />
      </FieldRow>
      <Hint sx={{ p: 0 }}>Insgesamt seit Einsatzbeginn, ohne die Fahrzeuge von Modulen.</Hint>
    </FormDialog>
  );
}

export function ForcesPanel({ role }: { readonly role: Role }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const [dialog, open] = useDialog();
  const level = presentDemand(state, role)?.level;
  const edit = (row?: UnitRow): void =>
    open((close) => <UnitDialog role={role} row={row} onClose={close} />);
  const report = ({ unit, alerted, arrived }: UnitRow): void =>
    act(reportUnit.with({ role, unit, alerted, arrived }));

  const columns: TableColumn<UnitRow>[] = [
    {
      title: 'Einheit',
      cell: (row) => (
        <NameButton title="Zahlen ändern" onClick={() => edit(row)}>
          {row.unit}
        </NameButton>
      ),
    },
    { title: 'Soll', kind: 'figure', cell: ({ due }) => due },
    {
      title: 'Alarmiert',
      kind: 'figure',
      cell: ({ alerted, missing }) => (missing > 0 ? <Due>{alerted}</Due> : alerted),
    },
    { title: 'Eingetroffen', kind: 'figure', cell: ({ arrived }) => <b>{arrived}</b> },
    {
      title: '',
      kind: 'actions',
      cell: (row) => (
        <RowButton
          aria-label={`${row.unit}: eins mehr eingetroffen`}
          title="Eins mehr eingetroffen"
          onClick={() => report({ ...row, arrived: row.arrived + 1 })}
        >
          +1
        </RowButton>
      ),
    },
  ];
  const rows = unitRows(state, role);
  const lacking = rows.some(({ missing }) => missing > 0) || levelRequests(state, role).length > 0;
  const tools = (
    <>
      <Spacer />
      {lacking && (
        <Button variant="outlined" onClick={() => act(confirmAlerted.with({ role }))}>
          Alles ist alarmiert
        </Button>
      )}
      <Button onClick={() => edit()}>Weitere</Button>
    </>
  );
  const notes = [
    level?.description,
    level?.optional.length ? `Nach Lage: ${joined(level.optional, '; ')}.` : '',
    level?.informed.length ? `Informieren: ${joined(level.informed)}.` : '',
  ];

  return (
    <Panel title={role === 'hazmat' ? 'Feuerwehrkräfte' : 'Kräfte der Stufe'} tools={tools}>
      <DataTable
        columns={columns}
        rows={rows}
        keyOf={({ unit }) => unit}
        empty="Sobald eine Stufe festgelegt ist, stehen hier ihre Kräfte."
      />
      <Prose sx={{ pt: 0.75, color: 'text.secondary' }}>{joined(notes, '\n')}</Prose>
      {dialog}
    </Panel>
  );
}
