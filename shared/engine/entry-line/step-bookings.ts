import { parseOrRefuse } from '../../base/refusal';
import type { Command } from '../../record/define-command';
import { recordDeparture } from '../../scene/transports/commands';
import { departureInputSchema } from '../../scene/transports/departing';
import { stepSchema } from '../exercises/exercise';
import { commandsOf } from '../exercises/step-command';
import type { IncidentState } from '../state';
import type { HeardStep } from './reading';

/** Those who leave alike are judged together, or each would find the last bed free. */
function together(departures: readonly Command[]): Command[] {
  const inputs = departures.map(({ input }) => parseOrRefuse(departureInputSchema, input));
  const trips = Map.groupBy(inputs, (input) => JSON.stringify({ ...input, patientIds: [] }));
  return [...trips.values()].flatMap((alike) =>
    alike.slice(0, 1).map((first) => {
      const patientIds = alike.flatMap((input) => input.patientIds);
      const count = patientIds.length > 0 ? 1 : alike.length;
      return recordDeparture.with({ ...first, patientIds, count, severally: true });
    }),
  );
}

/** The commands for what a line says. Throws a `Refusal` where a step has none. */
export function bookingsOf(state: IncidentState, steps: readonly HeardStep[]): Command[] {
  const commandsFor = (step: HeardStep): Command[] => [
    ...commandsOf(() => state, parseOrRefuse(stepSchema, { ...step, min: 0 })),
  ];
  // Departures go first: a count in the same line is of those who are left.
  return [
    ...together(steps.filter((step) => step.do === 'depart').flatMap(commandsFor)),
    ...steps.filter((step) => step.do !== 'depart').flatMap(commandsFor),
  ];
}
