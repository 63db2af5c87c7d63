import { z } from 'zod';
import { joined, quoted, sentences } from '../../base/text/phrases';
import { CBRN_LABELS, cbrnFactsSchema } from '../../coordination/cbrn/cbrn';
import { labelsIn } from '../../coordination/cbrn/hazard-labels';
import { EVAC_ANSWER_LABELS, LEBE_LABELS } from '../../coordination/lebe/lebe';
import { ANNOUNCEMENT_LABELS } from '../../coordination/public-warning/announcement';
import { HAZARDS } from '../../coordination/worksheet/worksheet';
import { describeChanges } from '../../record/changes';
import { DISPATCH_CENTRE } from '../../scene/logbook/stations';
import type { PlanStep } from '../exercises/plan-steps';
import type { Spoken } from './spoken';

const OUTCOMES = { done: 'erledigt', skipped: 'entfällt', reopened: 'wieder offen' } as const;

const said = (from: string, ...parts: (string | false | undefined)[]): Spoken => ({
  from,
  wordings: [sentences(parts)],
});

/** A label is heard as it looks, and the crew finds what it means. */
function spokenCbrn(step: Extract<PlanStep, { do: 'cbrn' }>): Spoken {
  const facts = z.object(cbrnFactsSchema.shape).partial().parse(step);
  const looks = labelsIn(facts.labels ?? '').map(
    ({ code, look }) => `${code.startsWith('GHS') ? 'Piktogramm' : 'Gefahrzettel'} ${quoted(look)}`,
  );
  const labels = facts.labels && joined(looks, ' und ');
  return said('Feuerwehr', 'Zur Gefahr', describeChanges(CBRN_LABELS, { ...facts, labels }));
}

export function spokenPlanStep(step: PlanStep): Spoken {
  switch (step.do) {
    case 'alerted':
      return said(
        DISPATCH_CENTRE,
        `Für die ${step.role === 'hazmat' ? 'Gefahrstoff-Stufe' : 'Stufe'} ist alles alarmiert`,
      );
    case 'unit':
      return {
        ...said(DISPATCH_CENTRE, `Für die Kräfte der Stufe: neuer Stand ${step.unit}`),
        aside: `Alarmiert: ${step.alerted}, davon eingetroffen: ${step.arrived}`,
      };
    case 'check':
      return said(
        step.section ?? 'OrgL',
        `${joined(['Checkliste', step.list], ' ')}, ${OUTCOMES[step.outcome]}: ${step.text}`,
        step.note,
      );
    case 'lebe': {
      const { red, yellow, green, staging, stagingKm } = step;
      const facts = describeChanges(LEBE_LABELS, { red, yellow, green, staging, stagingKm });
      return said('OrgL', 'Mit der Polizei abgesprochen', facts);
    }
    case 'open-yellow-zone':
      return said('OrgL', `Gelber Bereich freigegeben durch ${step.police} und ${step.medical}`);
    case 'close-yellow-zone':
      return said('OrgL', 'Der gelbe Bereich ist wieder gesperrt');
    case 'handover-point':
      return said('OrgL', `Neuer Übergabepunkt: ${step.name}`);
    case 'mayday':
      return said(step.from || 'Unbekannt', 'Mayday, Mayday, Mayday!', step.text);
    case 'evac':
      return said(
        'OrgL',
        'Evac, Evac, Evac!',
        step.text,
        step.spared.length > 0 && `Nicht betroffen: ${joined(step.spared)}`,
      );
    case 'evac-answer':
      return said(step.from, `Zum Evac: ${EVAC_ANSWER_LABELS[step.answer]}`);
    case 'end-alarm':
      return said('OrgL', `${step.alarm === 'evac' ? 'Evac' : 'Mayday'} ist beendet`, step.reason);
    case 'cbrn':
      return spokenCbrn(step);
    case 'warn-hospitals':
      return said('LNA', 'Bitte die Kliniken über die Leitstelle warnen', step.text);
    case 'announcement':
      return said(
        'Feuerwehr',
        `${ANNOUNCEMENT_LABELS[step.kind]} für die Bevölkerung: ${step.text}`,
      );
    case 'hazard':
      return said(
        'Feuerwehr',
        `${step.applies ? 'Achtung, Gefahr' : 'Keine Gefahr mehr'}: ${HAZARDS[step.hazard]}`,
      );
  }
}
