import type { ReactNode } from 'react';
import {
  COUNT_KEYS,
  COUNT_LABELS,
  perCountKey,
  type CountKey,
} from '../../../shared/base/triage/categories';
import { presentMoment } from '../../../shared/engine/decide';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { reportCount } from '../../../shared/scene/situation/commands';
import {
  describeBasis,
  describeMismatch,
  figureOf,
  type Figure,
} from '../../../shared/scene/situation/figures';
import { pollOfFigure } from '../../../shared/scene/situation/poll';
import { countCommandSchema } from '../../../shared/scene/situation/reports';
import { useCommands } from '../../controls/commands';
import { typedTime, typedTimeIfAny } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { incidentNow } from '../../shell/clock';
import { useIncident } from '../../shell/session-context';
import { useUndelivered } from '../../shell/use-undelivered';
import { placesNote } from '../hospitals/place-notes';
import { SectionLabel } from '../sections/section-label';
import { FigureNotes } from './figure-notes';
import { GridCell } from './grid-cell';
import { GridRow } from './grid-row';
import { readCountReport } from './read-count-report';

type Values = Record<CountKey | 'special' | 'forces' | 'time', string>;

function valuesOf({ counts, special, report }: Figure): Values {
  return {
    ...perCountKey((key) => String(counts[key])),
    special: describeSpecialPlaces(special),
    forces: report?.forces ?? '',
    time: '',
  };
}

interface Props {
  readonly figure: Figure;
  readonly now: number;
  readonly readOnly: boolean;
  readonly start: boolean;
}

export function CountRow({ figure, now, readOnly, start }: Props): ReactNode {
  const state = useIncident();
  const { submit, notify } = useCommands();
  const { section, report } = figure;
  const waiting = useUndelivered(reportCount.type, countCommandSchema, section.id);
  // If the typed time is in the past but after the last report, untouched cells show that time's
  // figures. With today's figures, everyone who has left since would be subtracted twice.
  const form = useForm(readOnly ? null : `row/count/${section.id}`, ({ time = '' }) => {
    const at = typedTimeIfAny(state, time);
    const sinceReport = at !== undefined && report !== undefined && at >= report.at;
    if (waiting && !readOnly)
      return { ...valuesOf({ ...figure, ...waiting }), forces: waiting.forces };
    return valuesOf(sinceReport ? figureOf(state, section, at) : figure);
  });

  const save = (next: () => void): void =>
    form.submitting((values) => {
      const at = typedTime(state, values.time);
      // For a time before the last report, the cells do not show that time's figures.
      const isOvertaken = at !== undefined && report !== undefined && at < report.at;
      const command = readCountReport(figure, values, isOvertaken ? undefined : form.editedNow());
      const done = (): void => {
        if (report && (at ?? presentMoment(state, incidentNow())) < report.at) {
          const newer = incidentTime(state, report.at);
          notify(`Eingetragen. Für ${section.name} gilt weiter die spätere Meldung von ${newer}.`);
        }
        form.reset();
        next();
      };
      submit(command, { at, done });
    })();
  const shown = valuesOf(figure);
  const cell = (name: keyof Values, label: string, numeric = false): ReactNode => (
    <GridCell
      key={name}
      {...form.field(name)}
      label={`${section.name} ${label}`}
      edited={form.edited.includes(name) || form.values[name] !== shown[name]}
      placeholder={name === 'time' && !readOnly ? 'jetzt' : undefined}
      note={name === 'special' ? placesNote(form.values.special) : undefined}
      {...{ numeric, readOnly }}
    />
  );

  return (
    <>
      <GridRow
        label={<SectionLabel section={section} remark={describeBasis(figure) || undefined} />}
        poll={pollOfFigure(state, figure, now)}
        edited={form.edited.length > 0}
        onSave={save}
        onDiscard={() => form.reset()}
        {...{ now, readOnly, start }}
      >
        {COUNT_KEYS.map((key) => cell(key, COUNT_LABELS[key], true))}
        {cell('special', 'Spezialbetten')}
        {cell('forces', 'Kräftebedarf')}
        {cell('time', 'Zeit')}
      </GridRow>
      <FigureNotes sectionId={section.id} mismatch={describeMismatch(figure)} readOnly={readOnly} />
    </>
  );
}
