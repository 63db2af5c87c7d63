import { MINUTE } from '../../../shared/base/time/durations';
import type { Part } from './short-data';

const PATIENCE = MINUTE;
const MAX_OPEN = 50;
const GAP = ' […] ';

export interface JoinedText {
  readonly from: string | null;
  readonly text: string;
  readonly incomplete: boolean;
}

interface LongText {
  readonly from: string | null;
  readonly since: number;
  readonly parts: (string | undefined)[];
}

const isWhole = ({ parts }: LongText): boolean => !parts.includes(undefined);

/** Joins the parts of long texts. One whose parts stay away is given with its gaps marked. */
export class LongTexts {
  /** A whole text stays here for a while, so that a part that is sent again starts no new one. */
  private readonly texts = new Map<string, LongText>();
  private readonly onText: (text: JoinedText) => void;

  constructor(onText: (text: JoinedText) => void) {
    this.onText = onText;
  }

  add(from: string | null, { reference, count, number }: Part, text: string, now: number): void {
    const key = `${from ?? ''}/${reference}/${count}`;
    const before = this.texts.get(key)?.parts[number - 1];
    if (before === text) return;
    if (before !== undefined) this.drop(key);
    const long = this.texts.get(key) ?? { from, since: now, parts: Array.from({ length: count }) };
    long.parts[number - 1] = text;
    this.texts.set(key, long);
    if (isWhole(long)) this.onText({ from, text: long.parts.join(''), incomplete: false });
    const [oldest] = this.texts.keys();
    if (this.texts.size > MAX_OPEN && oldest !== undefined) this.drop(oldest);
  }

  private drop(key: string): void {
    const long = this.texts.get(key);
    this.texts.delete(key);
    if (!long || isWhole(long)) return;
    const shown = long.parts.filter(
      (part, index) => (part ?? long.parts[index - 1]) !== undefined || index === 0,
    );
    this.onText({
      from: long.from,
      text: shown.map((part) => part ?? GAP).join(''),
      incomplete: true,
    });
  }

  expire(now: number): void {
    for (const [key, { since }] of this.texts) if (now - since >= PATIENCE) this.drop(key);
  }
}
