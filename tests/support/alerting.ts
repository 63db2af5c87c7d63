import { bundledPlan } from '../../main/intake/plans';
import { declareLevel } from '../../shared/coordination/alerting/commands';
import { allChecklists } from '../../shared/coordination/checklists/checklists';
import { tickStep } from '../../shared/coordination/checklists/commands';
import { Incident } from './incident';

export const under = (id) => new Incident(undefined, bundledPlan(id));

export const declare = (incident, minute, level, extra = {}) =>
  incident.do(minute, declareLevel.with({ level, ...extra }));

export const levelLists = ({ state }) => allChecklists(state).filter(({ ofLevel }) => ofLevel);

export const item = ({ state }, pattern) =>
  allChecklists(state)
    .flatMap(({ items }) => items)
    .find(({ text }) => pattern.test(text));

export function tick(incident, minute, pattern, extra = {}) {
  const { scope, text } = item(incident, pattern);
  return incident.try(minute, tickStep.with({ scope, text, ...extra }));
}
