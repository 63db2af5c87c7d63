import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import { adoptPlan } from '../../coordination/alerting/commands';
import type { Plan } from '../../plans/plan';
import type { Command } from '../../record/define-command';
import { NO_BED } from '../../scene/hospitals/bed-warnings';
import { changeDetails, openIncident } from '../../scene/incident/commands';
import { describeRejection, type Circumstances, type Outcome, type Submission } from '../decide';
import type { IncidentState } from '../state';
import { inStep, type Exercise, type Step } from './exercise';
import { commandsOf } from './step-command';
import { notesOn } from './step-notes';

export interface Recorder {
  readonly state: IncidentState;
  submit(submission: Submission, circumstances: Circumstances): Outcome;
}

export interface ExercisePlans {
  readonly plan: Plan;
  readonly hazmatPlan?: Plan;
}

/** The plans that an exercise names, as `find` gives them. */
export function plansOf(exercise: Exercise, find: (name: string) => Plan): ExercisePlans {
  const hazmatPlan = exercise.hazmatPlan === undefined ? undefined : find(exercise.hazmatPlan);
  if (hazmatPlan?.role === 'medical')
    throw new Refusal(`${quoted(hazmatPlan.title)} ist kein Gefahrstoffplan.`);
  return { plan: find(exercise.plan), hazmatPlan };
}

/** Minutes from the start to the last step. */
export function lengthOf(exercise: Exercise): number {
  return exercise.steps.reduce((last, { min }) => Math.max(last, min), 0);
}

/** Enters an exercise into an empty record, on the exercise's own clock. Returns notes for its author. */
export function playExercise(
  recorder: Recorder,
  exercise: Exercise,
  { incidentId, plan, hazmatPlan }: ExercisePlans & { readonly incidentId: string },
): string[] {
  let now = exercise.start;
  const firstNoted = new Map<string, number>();

  function enter(id: string, command: Command, step?: Step): void {
    const at = exercise.start + Math.round((step?.min ?? 0) * MINUTE);
    now = Math.max(now, at);
    const reason = step && 'reason' in step ? step.reason : undefined;
    const outcome = recorder.submit(
      { id: `${incidentId}-${id}`, author: 'Übungsleitung', position: '', at, reason, command },
      { now, passesOver: ({ code }) => !(code === NO_BED && step?.do === 'depart') },
    );
    if (outcome.status === 'saved') return;
    const advice = outcome.status === 'needs-reason' ? ' Dafür braucht der Schritt „reason“.' : '';
    throw new Refusal(describeRejection(outcome) + advice);
  }

  enter('open', openIncident.with({ incidentId, plan, exercise: true }));
  enter(
    'details',
    changeDetails.with({ keyword: exercise.title, location: exercise.location, alarmAt: now }),
  );
  if (hazmatPlan) enter('hazmat', adoptPlan.with({ plan: hazmatPlan }));
  exercise.steps.forEach((step, index) => {
    inStep(index, () => {
      for (const note of notesOn(recorder.state, step))
        if (!firstNoted.has(note)) firstNoted.set(note, index);
      let id = String(index + 1);
      for (const command of commandsOf(() => recorder.state, step)) {
        enter(id, command, step);
        id += 'b';
      }
    });
  });
  return [...firstNoted].map(([note, index]) => `Schritt ${index + 1}: ${note}`);
}
