import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { name } from '../../shared/base/fields';
import { messageOf, parseOrRefuse } from '../../shared/base/refusal';
import { joined } from '../../shared/base/text/phrases';
import { readCount } from '../../shared/base/text/read-typed';
import {
  deriveValues,
  fillFrame,
  isEmptyBand,
  resourcesSchema,
  type DerivedValue,
} from '../../shared/plans/derivation';
import { freePlanId } from '../../shared/plans/library';
import type { Plan } from '../../shared/plans/plan';
import { Field } from '../controls/field';
import { Fold } from '../controls/fold';
import {
  Due,
  Faint,
  FieldRow,
  FieldRows,
  Hint,
  Panel,
  Scroller,
  Spacer,
  Wrong,
} from '../controls/layout';
import { ListRow } from '../controls/list-row';
import { useForm } from '../controls/use-form';

const RESOURCES = [
  ['rtw', 'RTW rund um die Uhr'],
  ['segSan', 'Module SEG-Sanität'],
  ['segCare', 'Module SEG-Betreuung'],
  ['segCatering', 'Module SEG-Verpflegung'],
] as const;

type Values = Record<string, string>;

/** Overrides of derived values are the keys with a dot. With `strict`, an invalid one is refused. */
function derive(values: Values, strict: boolean): DerivedValue[] {
  const resources = RESOURCES.map(([key]) => [key, readCount(values[key] ?? '', key)] as const);
  const overruled = Object.entries(values)
    .filter(
      ([key, typed]) =>
        key.includes('.') && (strict ? typed.trim() !== '' : /^\s*\d{1,5}\s*$/.test(typed)),
    )
    .map(([key, typed]) => [key, readCount(typed, key)] as const);
  return deriveValues(
    parseOrRefuse(resourcesSchema, Object.fromEntries(resources)),
    Object.fromEntries(overruled),
  );
}

function preview(frame: Plan, values: Values): { derived: DerivedValue[]; problem?: string } {
  let derived: DerivedValue[] = [];
  try {
    if (values.rtw?.trim()) derived = derive(values, false);
    fillFrame(frame, derived);
    return { derived };
  } catch (error) {
    return { derived, problem: messageOf(error) };
  }
}

interface Props {
  readonly frame: Plan;
  readonly plans: readonly Plan[];
  readonly onSave: (plan: Plan) => Promise<void>;
  readonly onClose: () => void;
}

export function DerivationAssistant({ frame, plans, onSave, onClose }: Props): ReactNode {
  const form = useForm<Values>('derivation', {
    title: '',
    rtw: '',
    segSan: '',
    segCare: '1',
    segCatering: '1',
  });
  const { derived, problem } = preview(frame, form.values);
  const save = form.submitting(async (values) => {
    const { title } = parseOrRefuse(z.object({ title: name }), values);
    const final = derive(values, true);
    const basis = joined(
      RESOURCES.map(([key, label]) => `${readCount(values[key] ?? '', key)} ${label}`),
    );
    const changes = final
      .filter(({ value, derived }) => value !== derived)
      .map(({ group, label, value, derived }) => `${group}, ${label} ${value} statt ${derived}.`);
    await onSave({
      ...fillFrame(frame, final),
      id: freePlanId(title, plans),
      title,
      notes: [...frame.notes, `Abgeleitet aus: ${basis}.`, ...changes],
    });
    form.reset();
    onClose();
  });

  const tools = (
    <>
      <Spacer />
      <Button onClick={onClose}>Zurück</Button>
      <Button variant="contained" onClick={save}>
        Plan speichern
      </Button>
    </>
  );
  return (
    <Panel title="Plan nach dem RAEP Gesundheit ableiten" tools={tools}>
      <FieldRows>
        <FieldRow>
          <Field
            {...form.field('title')}
            label="Titel"
            placeholder="AEP Gesundheit Kreis …"
            grow={1.5}
            autoFocus
          />
          {RESOURCES.map(([key, label]) => (
            <Field key={key} {...form.field(key)} label={label} numeric />
          ))}
        </FieldRow>
        {problem && <Wrong role="alert">{problem}</Wrong>}
      </FieldRows>
      <Scroller tabIndex={0}>
        {derived.length === 0 && (
          <Hint>
            Nennen Sie RTW und SEG-Module. Dann steht hier jeder Wert mit seiner Rechnung.
          </Hint>
        )}
        {[...Map.groupBy(derived, ({ group }) => group)].map(([group, values]) => (
          <Fold key={group} name={`derivation/${group}`} title={group} openAtFirst>
            {values.map(({ key, label, working, value, derived: computed }) => (
              <ListRow key={key} role="group" aria-label={label} sx={{ pt: 1 }}>
                <span style={{ width: 130 }}>{label}</span>
                <b style={{ width: 50, fontSize: 16 }}>
                  {value === computed ? computed : <Due>{value}</Due>}
                </b>
                <Faint className="main">
                  {working} = {computed}{' '}
                  {isEmptyBand(derived, key) && (
                    <Due>Wie die Stufe davor: diese Stufe wird übersprungen.</Due>
                  )}
                </Faint>
                <Field {...form.field(key)} label="Stattdessen" width={110} numeric />
              </ListRow>
            ))}
          </Fold>
        ))}
      </Scroller>
    </Panel>
  );
}
