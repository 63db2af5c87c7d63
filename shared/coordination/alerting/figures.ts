import { sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { MEASURES, type Figures, type Measure } from '../../plans/measures';
import type { Plan } from '../../plans/plan';
import { latest } from '../../record/facts';
import { view } from '../../record/view';
import { presentSituation } from '../../scene/situation/figures';
import { overallCounts } from '../../scene/situation/totals';
import { vehiclesOnScene, vehiclesOnTheWay } from '../../scene/situation/vehicle-figures';
import { fleet } from '../../scene/vehicles/fleet';
import { columnOf } from '../../scene/vehicles/types';

const CARRYING = ['rtw', 'ktw', 'ktwKats', 'rth'] as const;

/**
 * The figures derived from the record. Patients who have left still count towards the incident's
 * size.
 */
export const recordedFigures = view((state): Figures => {
  const situation = presentSituation(state);
  const { red, yellow, blue, white, dead } = overallCounts(situation);
  const here = vehiclesOnScene(state);
  const coming = vehiclesOnTheWay(state);
  const listed = fleet(state).filter(({ type }) =>
    CARRYING.some((column) => column === columnOf(type)),
  );
  return {
    patients: situation.patients,
    seriouslyInjured: red + yellow + blue,
    care: white,
    dead,
    transportVehicles: Math.max(
      listed.length,
      sum(CARRYING, (column) => here[column] + coming[column]),
    ),
  };
});

export function statedFigures(state: IncidentState): Figures {
  return latest(state, state.statedFigures)?.figures ?? {};
}

/** The seriously injured are patients too. */
export function consistent(figures: Figures): Figures {
  const { patients = 0, seriouslyInjured = 0 } = figures;
  return { ...figures, patients: Math.max(patients, seriouslyInjured) };
}

export function levelFigures(state: IncidentState): Figures {
  const recorded = recordedFigures(state);
  const fact = latest(state, state.statedFigures);
  const figures = { ...recorded };
  for (const measure of MEASURES) {
    const stated = fact?.figures[measure];
    const now = recorded[measure] ?? 0;
    // An early estimate must not hold the level down once the record has grown past it.
    const outgrown = now > Math.max(stated ?? 0, fact?.recorded[measure] ?? 0);
    if (stated !== undefined && !outgrown) figures[measure] = stated;
  }
  return consistent(figures);
}

export function measuresOf({ levels, minimums }: Plan): Measure[] {
  return MEASURES.filter(
    (measure) =>
      levels.some(({ thresholds }) =>
        thresholds.some((threshold) => threshold.measure === measure),
      ) || minimums.some(({ from }) => measure in from),
  );
}
