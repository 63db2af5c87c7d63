import { Refusal } from '../../base/refusal';
import { quoted } from '../../base/text/phrases';
import {
  answerCall,
  hearStatus,
  nameRadio,
  ruleOutDeparture,
} from '../../coordination/radio/commands';
import { departurePrompts } from '../../coordination/radio/prompts';
import type { Command } from '../../record/define-command';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import type { IncidentState } from '../state';
import type { Step } from './exercise';

type RadioStep = Extract<Step, { do: 'status' | 'answer-call' | 'no-departure' | 'name-radio' }>;

export function radioCommand(state: IncidentState, step: RadioStep): Command {
  switch (step.do) {
    case 'status':
      return hearStatus.with({ from: step.from, fms: step.fms });
    case 'answer-call':
      return answerCall.with({ from: step.from });
    case 'name-radio':
      return nameRadio.with({ issi: step.issi, name: step.name });
    case 'no-departure': {
      const vehicleId = vehicleByCallSign(state, step.callSign)?.id;
      const prompt = departurePrompts(state).find(({ vehicle }) => vehicle.id === vehicleId);
      if (!prompt) throw new Refusal(`Von ${quoted(step.callSign)} fehlt keine Abfahrt.`);
      return ruleOutDeparture.with({ statusId: prompt.id });
    }
  }
}
