import { z } from 'zod';
import { count, name, text } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { joined, quoted, sentences } from '../../base/text/phrases';
import { listKey } from '../../plans/demand';
import { describeForces, forcesBeyond } from '../../plans/forces';
import { MEASURES } from '../../plans/measures';
import { roleSchema } from '../../plans/plan';
import { readPlan } from '../../plans/read-plan';
import { levelNamed, rankOf } from '../../plans/suggestion';
import { defineCommand, warnIf } from '../../record/define-command';
import { writeEntry } from '../../scene/logbook/commands';
import { DISPATCH_CENTRE, OWN_STATION } from '../../scene/logbook/stations';
import { demandAt, levelRequests } from './advice';
import { declaredLevel, levelTitle, planOf, requirePlan } from './alerting';
import { calledBy, callsAbove, callsOf } from './calls';
import {
  figuresStated,
  forcesAlerted,
  hazmatPlanAdded,
  levelDeclared,
  planChanged,
  requestWithdrawn,
  situationNoted,
  unitReported,
} from './events';
import { recordedFigures } from './figures';
import { unitRows } from './unit-rows';

export const adoptPlan = defineCommand({
  type: 'adopt-plan',
  input: z.strictObject({ plan: z.unknown() }),
  givenBy: ['command'],
  decide(state, input) {
    const plan = readPlan(input.plan);
    const other = planOf(state, plan.role === 'medical' ? 'hazmat' : 'medical');
    if (plan.id === planOf(state, plan.role)?.id || plan.id === other?.id) {
      throw new Refusal(`${quoted(plan.title)} gilt schon.`);
    }
    const declared = declaredLevel(state, plan.role);
    return {
      events: [(plan.role === 'medical' ? planChanged : hazmatPlanAdded).with({ plan })],
      warnings: warnIf(
        declared !== undefined,
        'level-lapses',
        `${levelTitle(plan.role, declared ?? '')} gehört zum bisherigen Plan und entfällt.`,
      ),
    };
  },
});

export const declareLevel = defineCommand({
  type: 'declare-level',
  input: z.strictObject({
    role: roleSchema.default('medical'),
    level: name,
    /** Left out, a first level is taken as the one that the Leitstelle has already alerted. */
    request: z.boolean().optional(),
  }),
  givenBy: ['command'],
  decide(state, { role, level: wanted, request }, context) {
    const plan = requirePlan(state, role);
    const level = levelNamed(plan, wanted);
    if (!level) {
      const known = joined(plan.levels.map(({ name }) => name));
      throw new Refusal(`Die Stufe „${wanted}“ gibt es nicht. Möglich: ${known}.`, 'level');
    }
    const before = declaredLevel(state, role);
    const { lists, forces } = demandAt(state, plan, level);
    const declared = levelDeclared.with({
      role,
      planId: plan.id,
      level: level.name,
      lists: lists.map(listKey),
      forces,
    });
    const calls = callsOf(state, plan);
    const outdated = callsAbove(plan, calls, level.name);
    const withdrawals = outdated.flatMap(({ open }) =>
      open ? requestWithdrawn.with({ orderId: open.id }) : [],
    );
    const kept = calls.filter((call) => !outdated.includes(call));
    const called = calledBy(state, plan, kept);
    const more = describeForces(forcesBeyond(forces, called));
    const rise = rankOf(plan, level.name) - rankOf(plan, before);
    // What a withdrawn request asked for and this level still needs is asked for anew.
    const replaced = outdated.at(-1)?.level;
    const isNews = rise > 0 || (more !== '' && (rise === 0 || replaced !== undefined));
    if (!isNews || !(request ?? (before ?? replaced) !== undefined))
      return { events: [declared, ...withdrawals] };

    const last = replaced ? kept.at(-1)?.level : before;
    const told = (last && levelNamed(plan, last)?.informed) ?? [];
    const untold = joined(level.informed.filter((party) => !told.includes(party)));
    const change = `${rise === 0 ? 'Mehrbedarf in' : `Erhöhung ${before ? `von ${before} ` : ''}auf`} ${levelTitle(role, level.name)}`;
    const text = sentences([
      replaced ? `${levelTitle(role, level.name)} statt ${replaced}` : change,
      more && `${describeForces(called) ? 'Zusätzlich' : 'Insgesamt'}: ${more}`,
      untold && `Informieren: ${untold}`,
    ]);
    const entry = { kind: 'request', from: OWN_STATION, to: DISPATCH_CENTRE, text };
    const requested = writeEntry.decide(state, entry, context).events;
    return { events: [declared, ...requested, ...withdrawals] };
  },
});

/** Marks all that is due as alerted and the level's requests as done, in one line. */
export const confirmAlerted = defineCommand({
  type: 'confirm-alerted',
  input: z.strictObject({ role: roleSchema.default('medical') }),
  givenBy: ['command'],
  decide(state, { role }) {
    const rows = unitRows(state, role);
    const orderIds = levelRequests(state, role).map(({ id }) => id);
    if (orderIds.length === 0 && rows.every(({ missing }) => missing === 0))
      throw new Refusal('Es ist nichts mehr zu alarmieren.');
    const forces = Object.fromEntries(
      rows.filter(({ due }) => due > 0).map(({ unit, due }) => [unit, due]),
    );
    return { events: [forcesAlerted.with({ role, forces, orderIds })] };
  },
});

export const stateFigures = defineCommand({
  type: 'state-level-figures',
  input: z.strictObject({ figures: z.partialRecord(z.enum(MEASURES), count) }),
  givenBy: ['command'],
  decide: (state, input) => ({
    events: [figuresStated.with({ ...input, recorded: recordedFigures(state) })],
  }),
});

export const noteSituation = defineCommand({
  type: 'note-level-situation',
  input: z.strictObject({ situation: text, applies: z.boolean().default(true) }),
  givenBy: ['command'],
  decide(state, input) {
    const levels = roleSchema.options.flatMap((role) => planOf(state, role)?.levels ?? []);
    if (!levels.some(({ situations }) => situations.includes(input.situation))) {
      throw new Refusal(`${quoted(input.situation)} steht nicht im Plan.`);
    }
    return { events: [situationNoted.with(input)] };
  },
});

export const reportUnit = defineCommand({
  type: 'report-unit',
  input: z.strictObject({
    role: roleSchema.default('medical'),
    unit: name,
    alerted: count.default(0),
    arrived: count.default(0),
  }),
  givenBy: ['command'],
  decide: (_state, input) => ({
    events: [unitReported.with({ ...input, alerted: Math.max(input.alerted, input.arrived) })],
  }),
});
