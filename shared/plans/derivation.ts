import { z } from 'zod';
import { count, positiveCount } from '../base/fields';
import { Refusal } from '../base/refusal';
import { serviceOf, type Measure } from './measures';
import type { Level, Plan, Threshold } from './plan';

/** What a district holds. */
export const resourcesSchema = z.strictObject({
  /** Staffed around the clock. */
  rtw: positiveCount.max(1000, 'Höchstens 1.000.'),
  segSan: count.max(1000, 'Höchstens 1.000.'),
  segCare: count.max(1000, 'Höchstens 1.000.').default(1),
  segCatering: count.max(1000, 'Höchstens 1.000.').default(1),
});
export type Resources = z.output<typeof resourcesSchema>;

export interface DerivedValue {
  readonly key: string;
  readonly group: string;
  readonly label: string;
  readonly working: string;
  readonly derived: number;
  /** The derived value, unless it was overruled. */
  readonly value: number;
}

const PATIENTS_PER_SEG = 15;
const SUPPORT = 'ein Modul zur Unterstützung';

/** Collects each derived value with its calculation. Later values build on overridden earlier ones. */
class Worksheet {
  readonly values: DerivedValue[] = [];
  group = '';
  private readonly overruled: Readonly<Partial<Record<string, number>>>;

  constructor(overruled: Readonly<Partial<Record<string, number>>>) {
    this.overruled = overruled;
  }

  put(key: string, label: string, derived: number, working: string): number {
    const value = this.overruled[key] ?? derived;
    this.values.push({ key, group: this.group, label, working, derived, value });
    return value;
  }

  bound(service: string, level: number, derived: number, working: string): number {
    return this.put(`${service}.${level}`, `Stufe ${level} bis`, derived, working);
  }

  force(service: string, level: number, unit: string, derived: number, working: string): number {
    return this.put(`${service}.${level}.${unit}`, `Stufe ${level}: ${unit}`, derived, working);
  }

  /** Level 5 asks for no less than level 4. */
  repeatLevel4(service: string): void {
    for (const { key, value } of [...this.values]) {
      const [keyService, level, unit] = key.split('.');
      if (keyService === service && level === '4' && unit) {
        this.force(service, 5, unit, value, 'mindestens wie Stufe 4');
      }
    }
  }
}

function deriveMedical(sheet: Worksheet, { rtw, segSan }: Resources): void {
  const third = (parts: number): number => Math.max(1, Math.round((parts * rtw) / 3));
  const someSeg = Math.floor((2 * segSan) / 3);
  const mostRtw = Math.ceil(0.75 * rtw);
  const twoThirds = `2/3 von ${rtw} RTW, gerundet, mindestens 1`;
  const someSegWorking = `2/3 von ${segSan} SEG-San, abgerundet`;
  const mostRtwWorking = `75 % von ${rtw} RTW, aufgerundet`;

  sheet.group = 'Verletzte: Schwellen';
  const first = sheet.bound('patients', 1, third(1), `1/3 von ${rtw} RTW, gerundet, mindestens 1`);
  const second = sheet.bound('patients', 2, third(2), twoThirds);
  sheet.bound(
    'patients',
    3,
    second + PATIENTS_PER_SEG * someSeg,
    `${second} (Stufe 2) + ${PATIENTS_PER_SEG} × ${someSeg} (${someSegWorking})`,
  );
  sheet.bound(
    'patients',
    4,
    mostRtw + PATIENTS_PER_SEG * segSan,
    `${mostRtw} (${mostRtwWorking}) + ${PATIENTS_PER_SEG} × ${segSan} SEG-San`,
  );

  sheet.group = 'Verletzte: Kräfte';
  const levels = [
    [1, first, 'einer je Schwerverletztem'],
    [2, second, 'einer je Schwerverletztem'],
    [3, third(2), twoThirds, someSeg, someSegWorking],
    [4, mostRtw, mostRtwWorking, segSan, 'alle Module'],
  ] as const;
  for (const [level, derivedRtw, rtwWorking, derivedSeg, segWorking = ''] of levels) {
    const vehicles = sheet.force('patients', level, 'RTW', derivedRtw, rtwWorking);
    const modules =
      derivedSeg === undefined
        ? 0
        : sheet.force('patients', level, 'SEG-S', derivedSeg, segWorking);
    const basis = `${vehicles} RTW${derivedSeg === undefined ? '' : ` und ${modules} SEG-San`}`;
    const physicians = Math.ceil((vehicles + modules) / 2);
    sheet.force('patients', level, 'NEF', physicians, `die Hälfte von ${basis}, aufgerundet`);
  }
  sheet.force('patients', 4, 'SEG-B', 1, SUPPORT);
  sheet.repeatLevel4('patients');
}

function deriveServices(sheet: Worksheet, { segCare, segCatering }: Resources): void {
  const helpers = (service: string, level: number, people: number): number =>
    sheet.force(service, level, 'PSNV', Math.ceil(people / 10), `1 Kraft je 10 von ${people}`);

  sheet.group = 'Betreuung';
  sheet.put('care.from', 'Stufe 2 ab', 5, 'Richtwert 4 bis 6');
  sheet.bound('care', 2, 15, 'etwa 1/3 eines Moduls: 15 bis 20');
  const care3 = sheet.bound('care', 3, 50, 'Leistung eines Moduls');
  const care4 = sheet.bound('care', 4, 2 * care3, `2 × ${care3} (Stufe 3)`);
  sheet.force('care', 4, 'SEG-B', segCare, 'die dafür eingeplanten Module');
  sheet.force('care', 4, 'SEG-S', 1, SUPPORT);
  sheet.force('care', 4, 'SEG-V', 1, SUPPORT);
  helpers('care', 4, care4);
  sheet.repeatLevel4('care');

  sheet.group = 'Verpflegung';
  const from = sheet.put('catering.from', 'Stufe 2 ab', 50, 'Richtwert');
  sheet.bound('catering', 2, 2 * from, `2 × ${from}`);
  const catering3 = sheet.bound('catering', 3, 250, 'Leistung eines Moduls: 250 bis 300');
  sheet.bound('catering', 4, 2 * catering3, `2 × ${catering3} (Stufe 3)`);
  sheet.force('catering', 4, 'SEG-V', segCatering, 'die dafür eingeplanten Module');
  sheet.force('catering', 4, 'SEG-B', 1, SUPPORT);
  sheet.repeatLevel4('catering');

  sheet.group = 'PSNV';
  sheet.bound('psnv', 2, 10, 'so viele, wie eine Kraft betreut');
  const psnv3 = sheet.bound('psnv', 3, care3, 'wie Betreuung, Stufe 3');
  const psnv4 = sheet.bound('psnv', 4, care4, 'wie Betreuung, Stufe 4');
  helpers('psnv', 3, psnv3);
  helpers('psnv', 4, psnv4);
  sheet.force('psnv', 4, 'SEG-B', 1, SUPPORT);
  sheet.repeatLevel4('psnv');
}

/** The thresholds and forces that the RAEP Gesundheit gives a district. */
export function deriveValues(
  resources: Resources,
  overruled: Readonly<Partial<Record<string, number>>> = {},
): DerivedValue[] {
  const sheet = new Worksheet(overruled);
  deriveMedical(sheet, resources);
  deriveServices(sheet, resources);
  return sheet.values;
}

/** The upper bounds of levels 1 to 4. */
export function boundsOf(values: readonly DerivedValue[], service: Measure): number[] {
  return values
    .filter(({ key }) => new RegExp(`^${service}\\.\\d$`).test(key))
    .map(({ value }) => value);
}

export function isEmptyBand(values: readonly DerivedValue[], key: string): boolean {
  const [, service, level] = /^(\w+)\.(\d)$/.exec(key) ?? [];
  const valueOf = (wanted: string): number | undefined =>
    values.find((derived) => derived.key === wanted)?.value;
  return service !== undefined && valueOf(key) === valueOf(`${service}.${Number(level) - 1}`);
}

/** Undefined if the district is so small that this level has no range of its own. */
function filled(
  threshold: Threshold,
  level: Level,
  service: string,
  values: readonly DerivedValue[],
): Threshold[] {
  const entry = (key: string): DerivedValue | undefined =>
    values.find((derived) => derived.key === `${service}.${key}`);
  const lower = entry(String(Number(level.name) - 1));
  const upper = entry(level.name);
  if (!lower && !upper) return [threshold];
  const from = lower ? lower.value + 1 : (entry('from')?.value ?? 1);
  if (upper && upper.value < from - 1) {
    throw new Refusal(
      `${upper.group}, ${upper.label} ${upper.value}: Das liegt unter ${from - 1}.`,
      upper.key,
    );
  }
  const forces = Object.entries(threshold.forces).map(
    ([unit, number]) => [unit, entry(`${level.name}.${unit}`)?.value ?? number] as const,
  );
  if (upper?.value === from - 1) return [];
  return [{ ...threshold, from, to: upper?.value, forces: Object.fromEntries(forces) }];
}

/** Puts a district's values into the template plan, which supplies the checklists. */
export function fillFrame(frame: Plan, values: readonly DerivedValue[]): Plan {
  return {
    ...frame,
    levels: frame.levels.map((level) => ({
      ...level,
      thresholds: level.thresholds.flatMap((threshold) =>
        filled(threshold, level, serviceOf(threshold.measure), values),
      ),
    })),
  };
}
