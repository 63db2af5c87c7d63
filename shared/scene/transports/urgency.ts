import { describeCategory, type TransportCategory } from '../../base/triage/categories';

/** In the order of doctrine. BLAU leaves when the LNA decides. */
export const URGENCIES = ['priority', 'red', 'yellow', 'green', 'blue'] as const;
export type Urgency = (typeof URGENCIES)[number];

/** The place of each in that order. */
export const RANKS: Readonly<Record<Urgency, number>> = {
  priority: 0,
  red: 1,
  yellow: 2,
  green: 3,
  blue: 4,
};

export const urgencyOf = (category: TransportCategory, priority: boolean): Urgency =>
  priority ? 'priority' : category;
export const categoryOf = (urgency: Urgency): TransportCategory =>
  urgency === 'priority' ? 'red' : urgency;
export const describeUrgency = (urgency: Urgency): string =>
  describeCategory(categoryOf(urgency), urgency === 'priority');
