import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { nameKey, sameName } from '../../shared/base/text/names';
import { quoted } from '../../shared/base/text/phrases';
import { listById, type MasterList } from '../../shared/office/master-data/lists';
import type { Library } from '../../shared/plans/library';
import { DEFAULT_PLAN, planSchema, type Plan } from '../../shared/plans/plan';
import { bundledNames } from '../intake/bundled';
import { bundledPlan, planFrame } from '../intake/plans';
import type { MasterData } from '../storage/master-data';

const PLANS: MasterList<Plan> = {
  name: 'plans',
  schema: planSchema,
  key: ({ title }) => nameKey(title),
  label: ({ title }) => title,
};

const SETTINGS = listById('settings', z.object({ id: z.string(), value: z.string() }));
const USUAL = 'usual-plan';

/** The bundled plans and the organisation's own. */
export class PlanLibrary {
  private readonly masterData: MasterData;

  constructor(masterData: MasterData) {
    this.masterData = masterData;
  }

  private usualId(): string {
    const chosen = this.masterData.readable(SETTINGS).find(({ id }) => id === USUAL)?.value;
    const ids = [...bundledNames('plans'), ...this.masterData.readable(PLANS).map(({ id }) => id)];
    return ids.find((id) => id === chosen) ?? DEFAULT_PLAN;
  }

  contents(): Library {
    return {
      bundled: bundledNames('plans').map(bundledPlan),
      own: this.masterData.readable(PLANS),
      usual: this.usualId(),
      frame: planFrame(),
    };
  }

  /** The plan that an incident can start with. */
  medical(id = this.usualId()): Plan {
    const plan =
      this.masterData.readable(PLANS).find((candidate) => candidate.id === id) ?? bundledPlan(id);
    if (plan.role === 'medical') return plan;
    throw new Refusal(`${quoted(plan.title)} läuft nur neben einem medizinischen Plan.`);
  }

  save(plan: Plan): void {
    const { bundled, usual } = this.contents();
    if (bundled.some(({ id, title }) => id === plan.id || sameName(title, plan.title))) {
      throw new Refusal(
        'So heißt schon ein mitgelieferter Plan. Bitte den Titel ändern, oder die Kennung unter „Quelle“.',
      );
    }
    if (plan.id === usual && plan.role !== 'medical') {
      throw new Refusal('Der Standardplan muss ein medizinischer Plan bleiben.');
    }
    this.masterData.save(PLANS, plan);
  }

  remove(id: string): void {
    this.masterData.remove(PLANS.name, id);
  }

  makeUsual(id: string): void {
    this.masterData.save(SETTINGS, { id: USUAL, value: this.medical(id).id });
  }
}
