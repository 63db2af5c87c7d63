import { z } from 'zod';
import { count, name, optionalName, optionalText, text } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { nameKey, sameName } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import { confirmAlerted, reportUnit } from '../../coordination/alerting/commands';
import { cbrnFactsSchema } from '../../coordination/cbrn/cbrn';
import { changeCbrn, warnHospitals } from '../../coordination/cbrn/commands';
import { draftHospitalWarning } from '../../coordination/cbrn/wording';
import { allChecklists } from '../../coordination/checklists/checklists';
import { tickStep } from '../../coordination/checklists/commands';
import { stepKey } from '../../coordination/checklists/tick';
import {
  answerEvac,
  callEvac,
  changeLebe,
  closeYellowZone,
  endAlarm,
  receiveMayday,
  releaseYellowZone,
  setHandoverPoint,
} from '../../coordination/lebe/commands';
import {
  EVAC_ANSWERS,
  evacUnits,
  lebeFactsSchema,
  openMaydays,
  runningEvacs,
} from '../../coordination/lebe/lebe';
import { announcementSchema } from '../../coordination/public-warning/announcement';
import { issueAnnouncement } from '../../coordination/public-warning/commands';
import { changeWorksheet } from '../../coordination/worksheet/commands';
import { HAZARD_NAMES, hazardKey, TICKED } from '../../coordination/worksheet/worksheet';
import { roleSchema } from '../../plans/plan';
import type { Command } from '../../record/define-command';
import type { IncidentState } from '../state';
import { idOf } from './named';
import { step } from './step';

/** The steps of working through a plan: alerting, checklists, LEBE and CBRN/E. */
export const PLAN_STEPS = [
  step('alerted', { role: roleSchema.optional() }),
  step('unit', {
    unit: name,
    alerted: count.default(0),
    arrived: count.default(0),
    role: roleSchema.optional(),
  }),
  step('check', {
    text,
    list: name.optional(),
    section: name.optional(),
    outcome: z.enum(['done', 'skipped', 'reopened']).default('done'),
    note: optionalText.optional(),
  }),
  step('lebe', { ...lebeFactsSchema.partial().shape, reason: optionalText.optional() }),
  step('open-yellow-zone', { police: name, medical: name }),
  step('close-yellow-zone', {}),
  step('handover-point', { name }),
  step('mayday', { from: optionalName.optional(), text: optionalText.optional() }),
  step('evac', { text: optionalText.optional(), spared: z.array(name).default([]) }),
  step('evac-answer', { from: name, answer: z.enum(EVAC_ANSWERS) }),
  step('end-alarm', { alarm: z.enum(['evac', 'mayday']), reason: optionalText.optional() }),
  step('cbrn', cbrnFactsSchema.partial().shape),
  step('warn-hospitals', { text: text.optional() }),
  step('announcement', announcementSchema.shape),
  step('hazard', { hazard: z.enum(HAZARD_NAMES), applies: z.boolean().default(true) }),
] as const;
export type PlanStep = z.output<(typeof PLAN_STEPS)[number]>;

export function isPlanStep(candidate: { readonly do: string }): candidate is PlanStep {
  return PLAN_STEPS.some(({ shape }) => shape.do.value === candidate.do);
}

/** A point goes by its whole wording, or by a part that no other point has. */
function checkCommand(
  state: IncidentState,
  { text: wanted, list, section, outcome, note }: Extract<PlanStep, { do: 'check' }>,
): Command {
  const sectionId = section && idOf(state.sections, section, 'Der Abschnitt');
  const fitting = allChecklists(state)
    .filter(({ title }) => list === undefined || sameName(title, list))
    .filter((candidate) => sectionId === undefined || candidate.section?.id === sectionId)
    .flatMap(({ title, items }) => items.map((item) => ({ ...item, title })))
    .filter((item) => nameKey(item.text).includes(nameKey(wanted)));
  const exact = fitting.filter((item) => sameName(item.text, wanted));
  const [first, ...others] = exact.length > 0 ? exact : fitting;
  if (!first) throw new Refusal(`${quoted(wanted)} steht in keiner passenden Checkliste.`);
  const second = others.find((other) => stepKey(other) !== stepKey(first));
  if (second) {
    const both = [first, second].map((item) => `${quoted(item.text)} in ${item.title}`);
    throw new Refusal(
      `Nicht eindeutig: ${joined(both, ' oder ')}? Das sagt „list“, „section“ oder ein längerer „text“.`,
    );
  }
  return tickStep.with({ scope: first.scope, text: first.text, outcome, note });
}

function evacUnitId(state: IncidentState, unit: string): string {
  return idOf(new Map(evacUnits(state).map((known) => [known.id, known])), unit, 'Die Stelle');
}

/** The newest of its kind that has not ended. */
function alarmId(state: IncidentState, alarm: 'evac' | 'mayday'): string {
  const running = (alarm === 'evac' ? runningEvacs(state) : openMaydays(state)).at(-1);
  if (!running) throw new Refusal(`Es läuft kein ${alarm === 'evac' ? 'Evac' : 'Mayday'}.`);
  return running.id;
}

export function planCommand(state: IncidentState, given: PlanStep): Command {
  switch (given.do) {
    case 'alerted':
      return confirmAlerted.with({ role: given.role });
    case 'unit': {
      const { role, unit, alerted, arrived } = given;
      return reportUnit.with({ role, unit, alerted, arrived });
    }
    case 'check':
      return checkCommand(state, given);
    case 'lebe':
      return changeLebe.with(z.object(lebeFactsSchema.shape).partial().parse(given));
    case 'open-yellow-zone':
      return releaseYellowZone.with({ police: given.police, own: given.medical });
    case 'close-yellow-zone':
      return closeYellowZone.with({});
    case 'handover-point':
      return setHandoverPoint.with({ name: given.name });
    case 'mayday':
      return receiveMayday.with({ from: given.from, text: given.text });
    case 'evac':
      return callEvac.with({
        text: given.text,
        spared: given.spared.map((unit) => evacUnitId(state, unit)),
      });
    case 'evac-answer':
      return answerEvac.with({
        evacId: alarmId(state, 'evac'),
        unitId: evacUnitId(state, given.from),
        answer: given.answer,
      });
    case 'end-alarm':
      return endAlarm.with({ alarmId: alarmId(state, given.alarm) });
    case 'cbrn':
      return changeCbrn.with(z.object(cbrnFactsSchema.shape).partial().parse(given));
    case 'warn-hospitals':
      return warnHospitals.with({ text: given.text ?? draftHospitalWarning(state) });
    case 'announcement':
      return issueAnnouncement.with({ kind: given.kind, text: given.text });
    case 'hazard':
      return changeWorksheet.with({ [hazardKey(given.hazard)]: given.applies ? TICKED : '' });
  }
}
