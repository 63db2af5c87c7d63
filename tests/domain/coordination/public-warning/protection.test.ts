import { expect, test } from 'vitest';
import { bundledPlan } from '../../../../main/intake/plans';
import {
  adviceFor,
  protectionAdvice,
  readConcentration,
} from '../../../../shared/coordination/public-warning/protection';

test.each([
  ['2,9', '1', {}, 'inform'],
  ['0,3', '0,1', {}, 'warn'],
  ['4,9', '1', {}, 'warn'],
  ['5', '1', {}, 'evacuate'],
  ['50', '1', { openEnded: false }, 'warn'],
  ['50', '1', { leadTime: false }, 'warn'],
  ['50', '1', { safe: false }, 'warn'],
])('%s at an AGW of %s with %j means: %s', (found, limit, conditions, measure) => {
  const exposure = {
    multiple: readConcentration(found, limit),
    openEnded: true,
    leadTime: true,
    safe: true,
    ...conditions,
  };
  expect(protectionAdvice(bundledPlan('rlp-gefahrstoffe').protection, exposure).measure).toBe(
    measure,
  );
});

test.each([
  ['1.000', '5'],
  ['5', '0'],
  ['5', ''],
  ['viel', '1'],
])('%s over %s gives no advice', (found, limit) => {
  expect(readConcentration(found, limit)).toBeUndefined();
});

test.each([
  [['gas'], { safe: true }, 'evacuate'],
  [['bomb'], { safe: true, multiple: 0.1 }, 'evacuate'],
  [['bomb'], { safe: false, multiple: 4 }, 'warn'],
  [[], { safe: true }, undefined],
])('the risks %j with %j mean %s, and never staying indoors', (risks, exposure, measure) => {
  const { protection } = bundledPlan('rlp-gefahrstoffe');
  const advice = adviceFor(protection, risks, { openEnded: false, leadTime: false, ...exposure });
  expect(advice?.measure).toBe(measure);
  expect(advice?.reason ?? '').not.toContain('Gebäude');
});
