import type { ReactNode } from 'react';
import { describeSpecialPlaces, readSpecialPlaces } from '../../shared/hospitals/special-places';
import { incidentTime } from '../../shared/incident/incident';
import { presentMoment } from '../../shared/record/decide';
import { reportCount } from '../../shared/situation/commands';
import { describeMismatch, type Figure, figureOf } from '../../shared/situation/figures';
import { pollOfFigure } from '../../shared/situation/poll';
import { readCount } from '../../shared/text/read-typed';
import {
  COUNT_KEYS,
  COUNT_LABELS,
  type CountKey,
  perCountKey,
} from '../../shared/triage/categories';
import { Wrong } from '../controls/layout';
import { typedTime, typedTimeIfAny } from '../controls/time-field';
import { useForm } from '../controls/use-form';
import { SectionLabel } from '../sections/section-label';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';
import { GridCell } from './grid-cell';
import { GridRow } from './grid-row';

type Values = Record<CountKey | 'special' | 'forces' | 'time', string>;

function valuesOf({ counts, report }: Figure): Values {
  return {
    ...perCountKey((key) => String(counts[key])),
    special: describeSpecialPlaces(report?.special ?? {}),
    forces: report?.forces ?? '',
    time: '',
  };
}

interface Props {
  readonly figure: Figure;
  readonly now: number;
  readonly readOnly: boolean;
}

export function CountRow({ figure, now, readOnly }: Props): ReactNode {
  const state = useIncident();
  const { submit, notify } = useDesk();
  const { section, report } = figure;
  // Under an earlier time the untouched cells show that time's figures. Today's would take
  // everyone who has left since off a second time.
  const form = useForm(readOnly ? null : `count/${section.id}`, ({ time = '' }) => {
    const at = typedTimeIfAny(state, time);
    return valuesOf(at === undefined ? figure : figureOf(state, section, at));
  });

  const save = (next: () => void): void =>
    form.submitting((values) => {
      const command = reportCount.with({
        sectionId: section.id,
        counts: perCountKey((key) => readCount(values[key], key)),
        special: readSpecialPlaces(values.special, 'special'),
        forces: values.forces,
      });
      const at = typedTime(state, values.time);
      submit(command, { at });
      if (report && (at ?? presentMoment(state, Date.now())) < report.at) {
        const newer = incidentTime(state, report.at);
        notify(`Eingetragen. Für ${section.name} gilt weiter die spätere Meldung von ${newer}.`);
      }
      form.reset();
      next();
    })();
  const cell = (name: keyof Values, label: string, numeric = false): ReactNode => (
    <GridCell
      key={name}
      {...form.field(name)}
      label={`${section.name} ${label}`}
      edited={form.edited.includes(name)}
      placeholder={name === 'time' && !readOnly ? 'jetzt' : undefined}
      {...{ numeric, readOnly }}
    />
  );
  const mismatch = describeMismatch(figure);

  return (
    <>
      <GridRow
        label={<SectionLabel section={section} />}
        poll={pollOfFigure(figure, now)}
        edited={form.edited.length > 0}
        onSave={save}
        onDiscard={() => form.reset()}
        {...{ now, readOnly }}
      >
        {COUNT_KEYS.map((key) => cell(key, COUNT_LABELS[key], true))}
        {cell('special', 'Spezialbetten')}
        {cell('forces', 'Kräftebedarf')}
        {cell('time', 'Zeit')}
      </GridRow>
      {mismatch && (
        <tr className="note">
          <td colSpan={13}>
            <Wrong>Abweichung: {mismatch}. Bitte neu abfragen.</Wrong>
          </td>
        </tr>
      )}
    </>
  );
}
