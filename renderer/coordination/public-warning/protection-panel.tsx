import type { ReactNode } from 'react';
import {
  adviceFor,
  BLAST_RISKS,
  MEASURE_TO_TAKE,
  readConcentration,
} from '../../../shared/coordination/public-warning/protection';
import type { Protection } from '../../../shared/plans/plan';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Faint, FieldRow, FieldRows, Panel } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';

const RISKS = ['gas', 'bomb'] as const;

const CONDITIONS = [
  ...RISKS.map((risk) => [risk, BLAST_RISKS[risk]] as const),
  ['openEnded', 'Kein Ende absehbar'],
  ['leadTime', 'Genug Vorlauf'],
  ['safe', 'Räumen gefahrlos'],
] as const;

export function ProtectionPanel({ protection }: { readonly protection: Protection }): ReactNode {
  const { act, notify } = useCommands();
  const form = useForm('protection', {
    found: '',
    limit: '',
    gas: '',
    bomb: '',
    openEnded: '',
    leadTime: '',
    safe: '',
  });
  const { values } = form;
  const risks = RISKS.filter((risk) => values[risk] !== '');
  const advice = adviceFor(protection, risks, {
    multiple: readConcentration(values.found, values.limit),
    openEnded: values.openEnded !== '',
    leadTime: values.leadTime !== '',
    safe: values.safe !== '',
  });
  const text =
    advice &&
    `Empfehlung zum Schutz der Bevölkerung: ${MEASURE_TO_TAKE[advice.measure]}. ${advice.reason}`;

  return (
    <Panel title="Informieren, warnen oder evakuieren?" size="fixed">
      <FieldRows sx={{ pt: 0.5, gap: 1 }}>
        <FieldRow>
          <Field {...form.field('found')} label="Gemessen oder erwartet" numeric />
          <Field {...form.field('limit')} label="AGW, gleiche Einheit" numeric />
        </FieldRow>
        <FieldRow sx={{ flexWrap: 'wrap', gap: '2px 12px' }}>
          {CONDITIONS.map(([key, label]) => (
            <TickBox
              key={key}
              checked={values[key] !== ''}
              onChange={(on) => form.fill({ [key]: on ? 'ja' : '' })}
            >
              {label}
            </TickBox>
          ))}
        </FieldRow>
        <div role="status" aria-label="Empfehlung" style={{ fontSize: 13 }}>
          {advice && text ? (
            <>
              <b>{MEASURE_TO_TAKE[advice.measure]}.</b> {advice.reason}
              <RowButton
                onClick={() =>
                  act(writeEntry.with({ kind: 'occurrence', text }), {
                    done: () => notify('Steht im Einsatztagebuch.'),
                  })
                }
              >
                Ins Tagebuch
              </RowButton>
            </>
          ) : (
            <Faint>
              Zwei Zahlen über 0 wie 12 oder 0,5, ohne Tausenderpunkt. Es entscheidet die
              Einsatzleitung.
            </Faint>
          )}
        </div>
      </FieldRows>
    </Panel>
  );
}
