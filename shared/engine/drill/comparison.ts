import { nameKey } from '../../base/text/names';
import { describeCounts } from '../../base/triage/categories';
import { incidentStatus, type IncidentStatus } from '../../office/exports/status';
import { decide } from '../decide';
import { evolve } from '../evolve';
import { playExercise, type Recorder } from '../exercises/play';
import { stampEvents } from '../stamp';
import { emptyState, type IncidentState } from '../state';
import { heardBy, type Script } from './script';

export interface Comparison {
  readonly label: string;
  readonly actual: string;
  readonly expected: string;
}

/** The figures of a crew that has entered every message up to a minute without a slip. */
function modelStatus(played: IncidentState, script: Script, minute: number): IncidentStatus {
  let state = emptyState();
  const recorder: Recorder = {
    get state() {
      return state;
    },
    submit(submission, circumstances) {
      const decision = decide(state, submission, circumstances);
      if (decision.status !== 'accepted') return decision;
      const position = { log: 'A', seq: state.eventCount, clock: '' };
      state = evolve(state, stampEvents(position, submission, decision, circumstances.now));
      return { status: 'saved', number: '' };
    },
  };
  const steps = script.exercise.steps.slice(0, heardBy(script, minute).length);
  const plans = { plan: played.plan, hazmatPlan: played.hazmatPlans[0]?.plan };
  playExercise(recorder, { ...script.exercise, steps }, { incidentId: 'model', ...plans });
  return incidentStatus(state);
}

function figuresOf(status: IncidentStatus): Map<string, readonly [string, string]> {
  const figures: (readonly [string, string])[] = [
    ['Stufe', status.declaredLevel ?? 'keine'],
    ['Patienten', String(status.patients)],
    ['Vor Ort', describeCounts(status.onScene) || 'niemand'],
    ['Abtransportiert', describeCounts(status.transported) || 'niemand'],
    ...status.sections.map(
      ({ name, counts }) => [name, describeCounts(counts) || 'niemand'] as const,
    ),
    ...status.hospitals.map(
      ({ name, free }) => [`Frei: ${name}`, describeCounts(free) || 'nichts'] as const,
    ),
  ];
  return new Map(figures.map((figure) => [nameKey(figure[0]), figure]));
}

/** Sections and hospitals are matched by name. */
export function compareWithScript(
  state: IncidentState,
  script: Script,
  minute: number,
): Comparison[] {
  const recorded = figuresOf(incidentStatus(state));
  const model = figuresOf(modelStatus(state, script, minute));
  return [...new Map([...model, ...recorded])].map(([key, [label]]) => ({
    label,
    actual: recorded.get(key)?.[1] ?? 'fehlt',
    expected: model.get(key)?.[1] ?? 'kommt nicht vor',
  }));
}
