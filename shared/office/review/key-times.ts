import { counted, joined } from '../../base/text/phrases';
import { formatDuration, MINUTE, QUARTER_HOUR } from '../../base/time/durations';
import { COUNT_LABELS, hasAnyone, type BedCategory } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { standing } from '../../record/facts';
import { view } from '../../record/view';
import { closure, incidentTime } from '../../scene/incident/incident';
import { milestoneReached } from '../../scene/logbook/milestones';
import { patients } from '../../scene/patients/patients';
import { ofKind } from '../../scene/patients/record';
import { formedSections, SCENE, treatsPatients } from '../../scene/sections/section';
import { pastQuarters } from '../../scene/situation/course';
import { situationAt } from '../../scene/situation/figures';
import { pollOfFigure, pollOfVehicles } from '../../scene/situation/poll';
import { drillRounds } from '../../scene/situation/poll-clock';
import { vehicleFigures, type VehicleFigure } from '../../scene/situation/vehicle-figures';
import { careReachedAt } from '../../scene/staffing/care';
import { tallies } from '../../scene/tallies/tally';
import { transports } from '../../scene/transports/departure';
import { waitingTimes } from './waiting';

export interface Bar {
  readonly label: string;
  /** Undefined for something that has not happened. */
  readonly value: number | undefined;
  readonly text: string;
  readonly category?: BedCategory;
}

export interface Chart {
  readonly title: string;
  readonly note: string;
  readonly empty: string;
  readonly bars: readonly Bar[];
}

/** A section's first count shows that someone has triaged. An estimate does not. */
function firstTriage(state: IncidentState): number | undefined {
  const counts = [...state.countReports]
    .filter(([sectionId]) => sectionId !== SCENE.id)
    .map(([, reports]) => standing(state, reports).find(({ counts }) => hasAnyone(counts))?.at);
  const cards = patients(state).map(
    ({ history }) => ofKind(history, 'triaged').find(({ triage }) => triage.category)?.at,
  );
  const times = [...counts, ...cards, ...tallies(state).map(({ from }) => from)];
  return times.filter((at) => at !== undefined).sort((a, b) => a - b)[0];
}

function keyTimes(state: IncidentState): Chart {
  const start = state.details.alarmAt ?? state.openedAt;
  const bar = (label: string, at: number | undefined, remark = ''): Bar => ({
    label,
    value: at === undefined ? undefined : Math.max(0, at - start) / MINUTE,
    text:
      at === undefined
        ? 'nicht erreicht'
        : joined([incidentTime(state, at), `nach ${formatDuration(at - start)}`, remark]),
  });
  const care = formedSections(state)
    .filter(treatsPatients)
    .map((section) => {
      const declared = milestoneReached(state, 'care-secured', section.id)?.at;
      const at = declared ?? careReachedAt(state, section);
      return bar(`Versorgungssicherheit ${section.name}`, at, declared ? '' : 'rechnerisch');
    });
  const red = transports(state).filter(({ departure }) => departure.category === 'red');
  const left = situationAt(state, Infinity).onScene.red;
  return {
    title: 'Schlüsselzeiten',
    note: `Ab ${state.details.alarmAt === null ? 'Eröffnung' : 'Alarm'} um ${incidentTime(state, start)}.`,
    empty: '',
    bars: [
      bar('Erste Sichtung', firstTriage(state)),
      ...care,
      { ...bar('Erster ROT abtransportiert', red[0]?.departure.at), category: 'red' },
      {
        ...bar('Letzter ROT abtransportiert', left > 0 ? undefined : red.at(-1)?.departure.at),
        ...(left > 0 && { text: `noch ${left} vor Ort` }),
        category: 'red',
      },
    ],
  };
}

function waiting(state: IncidentState): Chart {
  return {
    title: 'Wartezeit bis zur Abfahrt',
    note: 'Ab der ersten Erfassung. Ohne Karte geschätzt: Wer zuerst gemeldet wurde, fuhr zuerst.',
    empty: 'Noch keine Abfahrt.',
    bars: waitingTimes(state).flatMap(({ category, departures, estimated, mean, longest }) => {
      const basis = joined([
        counted(departures, 'Abfahrt', 'Abfahrten'),
        estimated > 0 && `${estimated} geschätzt`,
      ]);
      const bar = (which: string, time: number, remark = ''): Bar => ({
        category,
        label: `${COUNT_LABELS[category]} ${which}`,
        value: time / MINUTE,
        text: joined([formatDuration(time), remark]),
      });
      return [bar('im Mittel', mean, basis), bar('am längsten', longest)];
    }),
  };
}

/** A poll is missed where the quarter hour that it opens ends without a new figure. */
function missedPolls(state: IncidentState): Chart {
  const end = milestoneReached(state, 'scene-handed-over', null)?.at ?? closure(state)?.at;
  const over = end ?? state.lastRecordedAt;
  const rounds = state.drill
    ? drillRounds(state.drill, over)
    : pastQuarters(state, over - QUARTER_HOUR)
        .slice(-96)
        .map((from) => ({ from, until: from + QUARTER_HOUR }));
  // One round's end is the next one's start, and each moment takes a look at every vehicle.
  const known = new Map<number, readonly VehicleFigure[]>();
  const vehiclesAt = (asOf: number): readonly VehicleFigure[] => {
    const figures = known.get(asOf) ?? vehicleFigures(state, asOf);
    known.set(asOf, figures);
    return figures;
  };
  const pollsAt = (asOf: number, quarter: number): Map<string, boolean> =>
    new Map(
      [
        ...situationAt(state, asOf).rows.map((row) => pollOfFigure(state, row, quarter)),
        ...vehiclesAt(asOf).map((row) => pollOfVehicles(state, row, quarter)),
      ].map(({ name, due }) => [name, due]),
    );
  const polls = rounds.flatMap(({ from, until }) => {
    const after = pollsAt(until - 1, from);
    return [...pollsAt(from - 1, from)]
      .filter(([, due]) => due)
      .map(([name]) => ({ name, missed: after.get(name) === true }));
  });
  return {
    title: 'Versäumte Abfragen',
    note: 'Viertelstunden, die ohne neuen Stand des Abschnitts zu Ende gingen; höchstens die letzten 24 Stunden.',
    empty: 'Noch ist keine Viertelstunde mit fälliger Abfrage zu Ende.',
    bars: [...Map.groupBy(polls, ({ name }) => name)].map(([label, sectionPolls]) => {
      const value = sectionPolls.filter(({ missed }) => missed).length;
      return { label, value, text: `${value} von ${sectionPolls.length}` };
    }),
  };
}

const figureCharts = view((state) => [keyTimes(state), waiting(state)]);

/** For the debriefing, on screen and in the final report. */
export function debriefing(state: IncidentState): Chart[] {
  return [...figureCharts(state), missedPolls(state)];
}

/** A bar's share of the longest in its chart. */
export function shareOf({ bars }: Chart, { value = 0 }: Bar): number {
  return value / Math.max(1, ...bars.map((bar) => bar.value ?? 0));
}
