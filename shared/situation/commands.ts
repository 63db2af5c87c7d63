import { z } from 'zod';
import { defineCommand } from '../record/definitions';
import { name } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireSection } from '../sections/section';
import { sameName } from '../text/names';
import { countReported, levelDeclared, vehiclesReported } from './events';
import { countReportSchema, vehicleReportSchema } from './reports';
import { ON_THE_WAY } from './vehicle-figures';

export const reportCount = defineCommand({
  type: 'report-count',
  input: countReportSchema,
  decide(state, input) {
    requireSection(state, input.sectionId);
    const { priority, red } = input.counts;
    if (priority > red) {
      throw new Refusal(`TP zählt zu ROT: ${priority} TP sind mehr als ${red} ROT.`, 'priority');
    }
    return { events: [countReported.with(input)] };
  },
});

export const reportVehicles = defineCommand({
  type: 'report-vehicles',
  input: vehicleReportSchema,
  decide(state, input) {
    if (input.placeId !== ON_THE_WAY) requireSection(state, input.placeId);
    return { events: [vehiclesReported.with(input)] };
  },
});

export const declareLevel = defineCommand({
  type: 'declare-level',
  input: z.strictObject({ level: name }),
  decide({ plan }, input) {
    const level = plan.levels.find(({ name }) => sameName(name, input.level));
    if (!level) {
      const known = plan.levels.map(({ name }) => name).join(', ');
      throw new Refusal(`Die Stufe „${input.level}“ gibt es nicht. Möglich: ${known}.`, 'level');
    }
    return { events: [levelDeclared.with({ level: level.name })] };
  },
});
