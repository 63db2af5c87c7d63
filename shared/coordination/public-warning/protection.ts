import { joined } from '../../base/text/phrases';
import type { Protection } from '../../plans/plan';

export interface Exposure {
  /** The concentration, measured or expected, in multiples of the workplace limit (AGW). */
  readonly multiple: number;
  readonly openEnded: boolean;
  readonly leadTime: boolean;
  readonly safe: boolean;
}

export const MEASURE_TO_TAKE = {
  inform: 'Informieren',
  warn: 'Warnen',
  evacuate: 'Evakuieren',
} as const;

export interface ProtectionAdvice {
  readonly measure: keyof typeof MEASURE_TO_TAKE;
  readonly reason: string;
}

const german = (number: number): string =>
  number.toLocaleString('de', { maximumFractionDigits: 3, roundingMode: 'floor' });

/** Exactly at the limit for warning, it warns. */
export function protectionAdvice(
  { warnFrom, evacuateFrom }: Protection,
  { multiple, openEnded, leadTime, safe }: Exposure,
): ProtectionAdvice {
  const level = `${german(multiple)} × AGW`;
  if (multiple < warnFrom) {
    return { measure: 'inform', reason: `${level} liegt unter ${german(warnFrom)} × AGW.` };
  }
  const lacking = joined([
    multiple < evacuateFrom && `${german(evacuateFrom)} × AGW`,
    !openEnded && 'unabsehbare Dauer',
    !leadTime && 'genug Vorlauf',
    !safe && 'ein gefahrloser Weg',
  ]);
  return lacking === ''
    ? { measure: 'evacuate', reason: `${level}, kein Ende absehbar, genug Vorlauf, gefahrlos.` }
    : {
        measure: 'warn',
        reason: `${level}: im Gebäude bleiben. Zum Evakuieren fehlt: ${lacking}.`,
      };
}

/** Dangers that call for an evacuation whatever is measured, and however little time there is. */
export const BLAST_RISKS = { gas: 'Explosionsgefahr', bomb: 'Bombenfund' } as const;
export type BlastRisk = keyof typeof BLAST_RISKS;

/** Staying indoors is no advice here, and an evacuation must still be safe. */
function blastAdvice(risks: readonly BlastRisk[], safe: boolean): ProtectionAdvice {
  const danger = joined(risks.map((risk) => BLAST_RISKS[risk]));
  return safe
    ? { measure: 'evacuate', reason: `${danger}: Das Gebiet lässt sich gefahrlos räumen.` }
    : { measure: 'warn', reason: `${danger}: evakuieren, sobald es gefahrlos geht.` };
}

/** A risk of explosion comes before any concentration. Undefined while nothing is known. */
export function adviceFor(
  protection: Protection,
  risks: readonly BlastRisk[],
  { multiple, ...conditions }: Omit<Exposure, 'multiple'> & Partial<Pick<Exposure, 'multiple'>>,
): ProtectionAdvice | undefined {
  if (risks.length > 0) return blastAdvice(risks, conditions.safe);
  if (multiple === undefined) return undefined;
  return protectionAdvice(protection, { multiple, ...conditions });
}

/** The concentration in multiples of the limit. `1.000` could be one or a thousand, so it is not read. */
export function readConcentration(found: string, limit: string): number | undefined {
  const [value = NaN, unit = NaN] = [found.trim(), limit.trim()].map((typed) =>
    /^\d+([.,]\d+)?$/.test(typed) && !/^[1-9]\d{0,2}\.\d{3}$/.test(typed)
      ? Number(typed.replace(',', '.'))
      : NaN,
  );
  // Rounded, or 0,3 over 0,1 would fall just short of 3.
  const multiple = Number((value / unit).toPrecision(12));
  return Number.isFinite(multiple) ? multiple : undefined;
}
