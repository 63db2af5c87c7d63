import { Fragment, type ReactNode } from 'react';
import { changeReach } from '../../../shared/coordination/communications/commands';
import {
  REACH_LABELS,
  statedReach,
  type Reach,
} from '../../../shared/coordination/communications/communications';
import { groupsWithUsers } from '../../../shared/coordination/communications/radio-groups';
import { reachLines, type Unit } from '../../../shared/coordination/communications/structure';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';

function ReachDialog({
  unit,
  onClose,
}: {
  readonly unit: Unit;
  readonly onClose: () => void;
}): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm<Reach>(null, statedReach(state, unit.id));
  const save = form.submitting((values) => {
    if (form.editedNow().length > 0) submit(changeReach.with({ ...values, unitId: unit.id }));
    onClose();
  });
  const field = (key: keyof Reach): Parameters<typeof Field>[0] => ({
    ...form.field(key),
    label: REACH_LABELS[key],
    placeholder: unit[key],
  });
  const groups = groupsWithUsers(state).map(({ name, use }) => ({
    value: name,
    label: name,
    detail: use,
  }));
  return (
    <FormDialog title={unit.name} action="Speichern" onSubmit={save} onClose={onClose}>
      <FieldRow>
        <Field {...field('leader')} autoFocus />
        <Field {...field('callSign')} />
      </FieldRow>
      <FieldRow>
        <ChoiceField {...field('radioGroup')} choices={groups} free />
        <Field {...field('phone')} />
        <Field {...field('shortDial')} />
      </FieldRow>
      <Faint>Was leer bleibt, kommt aus dem Plan und folgt der Stufe.</Faint>
    </FormDialog>
  );
}

const Card = plain('button', {
  display: 'grid',
  gridTemplateColumns: 'auto 1fr',
  alignContent: 'start',
  alignItems: 'baseline',
  columnGap: 6,
  width: '100%',
  padding: '0 6px 3px',
  border: `1px solid ${COLOURS.faint}`,
  borderRadius: 6,
  overflow: 'hidden',
  background: COLOURS.paper,
  color: 'inherit',
  font: 'inherit',
  fontSize: 13,
  textAlign: 'left',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '&:hover': { borderColor: COLOURS.due },
  '& > :first-of-type': {
    gridColumn: '1 / 3',
    margin: '0 -6px 2px',
    padding: '2px 6px',
    background: COLOURS.ground,
  },
});

export function UnitBox({ unit }: { readonly unit: Unit }): ReactNode {
  const [dialog, open] = useDialog();
  const lines = reachLines(unit).filter(([, value]) => value);
  return (
    <>
      <Card
        title="Erreichbarkeit ändern"
        onClick={() => open((close) => <ReachDialog unit={unit} onClose={close} />)}
      >
        <span>
          <b>{unit.name}</b> <Faint>{unit.detail !== unit.name && unit.detail}</Faint>
        </span>{' '}
        {lines.map(([label, value]) => (
          <Fragment key={label}>
            <Faint>{label}</Faint> <span>{value}</span>{' '}
          </Fragment>
        ))}
        {lines.length === 0 && <Faint>Zum Eintragen klicken</Faint>}
      </Card>
      {dialog}
    </>
  );
}
