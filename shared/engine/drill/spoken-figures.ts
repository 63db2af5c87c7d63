import { counted, joined, sentences } from '../../base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_KEYS,
  COUNT_LABELS,
  hasAnyone,
  type Counts,
} from '../../base/triage/categories';
import { describeSpecialPlaces, type SpecialPlaces } from '../../scene/hospitals/special-places';
import { VEHICLE_COLUMN_LABELS, VEHICLE_COLUMNS } from '../../scene/vehicles/types';
import type { Step } from '../exercises/exercise';
import { statesBeds } from '../exercises/hospital-step';
import type { Spoken, StepOf } from './spoken';
import { amounts, byGrade, colour, inWords, listed, plainly } from './spoken-amounts';

function specialBeds(special: SpecialPlaces = {}): string {
  const places = describeSpecialPlaces(special);
  return places && `Spezialbetten: ${places}`;
}

const heldIn = (rows: readonly Counts[]): (keyof Counts)[] =>
  COUNT_KEYS.filter((key) => rows.some((row) => row[key] > 0));

/** Cards and moves may have put anyone there, so the three main categories are always said. */
export function spokenCount(step: StepOf<'count'>, earlier: readonly Step[]): Spoken {
  const { section } = step;
  const before = earlier
    .filter((other) => other.do === 'count')
    .filter((other) => other.section === section);
  const also = [...BED_CATEGORIES, ...heldIn(before)];
  const wordings = hasAnyone(step)
    ? [
        `Unser Stand: ${joined(amounts(step, plainly, also))}.`,
        `Wir haben jetzt ${listed(amounts(step, inWords, also))}, kommen.`,
        `${section} meldet ${joined(amounts(step, byGrade, also))}.`,
        `Neu gezählt, aktuell ${listed(amounts(step, plainly, also))}.`,
      ]
    : ['Bei uns ist niemand mehr.', `${section} ist geräumt.`, 'Wir sind leer, kommen.'];
  return { from: section, wordings, aside: specialBeds(step.special) };
}

export function spokenEstimate(step: StepOf<'estimate'>, earlier: readonly Step[]): Spoken {
  const also = heldIn(earlier.filter((other) => other.do === 'estimate').slice(-1));
  const wordings = hasAnyone(step)
    ? [
        `Im Schadengebiet geschätzt ${listed(amounts(step, plainly, also))}.`,
        `Ich schätze im Schadengebiet ${listed(amounts(step, inWords, also))}, kommen.`,
        `Schätzung Schadengebiet: ${joined(amounts(step, byGrade, also))}.`,
      ]
    : [
        'Im Schadengebiet ist niemand mehr.',
        'Das Schadengebiet ist geräumt.',
        'Schadengebiet leer, kommen.',
      ];
  return { from: 'OrgL', wordings };
}

export function spokenVehicles(step: StepOf<'vehicles'>, earlier: readonly Step[]): Spoken {
  const { section } = step;
  const before = earlier
    .filter((other) => other.do === 'vehicles')
    .findLast((other) => other.section === section);
  const parts = VEHICLE_COLUMNS.filter(
    (column) => column === 'rtw' || step[column] || before?.[column],
  ).map((column) => `${step[column]} ${VEHICLE_COLUMN_LABELS[column]}`);
  const wordings = section
    ? [
        `Hier stehen ${listed(parts)}.`,
        `Fahrzeugbestand ${section}: ${joined(parts)}.`,
        `Wir haben ${listed(parts)} vor Ort, kommen.`,
      ]
    : [
        `Auf Anfahrt: ${joined(parts)}.`,
        `${listed(parts)} sind im Anmarsch.`,
        `Aktuell ${listed(parts)} auf Anfahrt, kommen.`,
      ];
  return { from: section ?? 'Leitstelle', wordings };
}

export function spokenStaff(step: StepOf<'staff'>): Spoken {
  const { section, physicians, paramedics, emts, helpers } = step;
  const short = `${physicians} NA, ${paramedics} NotSan, ${emts} RettSan, ${helpers} SanHelfer`;
  const long = [
    counted(physicians, 'Notarzt', 'Notärzte'),
    `${paramedics} Notfallsanitäter`,
    `${emts} Rettungssanitäter`,
    `${helpers} Helfer`,
  ];
  return {
    from: section,
    wordings: [
      `Unsere Kräfte: ${short}.`,
      `Wir sind hier ${listed(long)}, kommen.`,
      `Stärkemeldung ${section}: ${short}.`,
    ],
  };
}

function capacityWordings(step: StepOf<'hospital'>): string[] {
  const { name, full } = step;
  if (full)
    return [
      `${name} ist voll.`,
      `${name} hat sich abgemeldet.`,
      `${name} nimmt niemanden mehr auf.`,
    ];
  if (!statesBeds(step))
    return full === false
      ? [`${name} ist wieder aufnahmebereit.`, `${name} ist nicht mehr voll.`]
      : [`Zu ${name}:`];
  const { red, yellow, green } = step;
  const beds = { red, yellow, green };
  const places = describeSpecialPlaces(step.special ?? {});
  return [
    `${name} nimmt insgesamt ${listed(amounts(beds, plainly, BED_CATEGORIES))}`,
    `${name} kann insgesamt ${listed(amounts(beds, inWords, BED_CATEGORIES))} aufnehmen`,
    `Kapazität ${name}: ${joined(amounts(beds, byGrade, BED_CATEGORIES))}`,
  ].map((text) => `${joined([text, places])}.`);
}

export function spokenHospital(step: StepOf<'hospital'>, earlier: readonly Step[]): Spoken {
  const { full, childrenOnly, level, flightMinutes, minutes, red, yellow, green } = step;
  const saysBeds = statesBeds(step) && !full;
  const aside = sentences([
    !earlier.some((other) => other.do === 'hospital' && other.name === step.name) && 'Neues Haus',
    full &&
      statesBeds(step) &&
      `Insgesamt ${joined(amounts({ red, yellow, green }, plainly, BED_CATEGORIES))}`,
    full === false && saysBeds && 'Das Haus nimmt auf',
    minutes !== undefined && `Fahrzeit ${minutes} Minuten`,
    typeof flightMinutes === 'number' && `Flugzeit ${flightMinutes} Minuten`,
    typeof level === 'number' && `Notfallstufe ${level}`,
    typeof childrenOnly === 'boolean' && (childrenOnly ? 'Nur Kinder' : 'Auch Erwachsene'),
    !saysBeds && specialBeds(step.special),
  ]);
  return { from: 'Leitstelle', wordings: capacityWordings(step), aside };
}

export function spokenAllotment(step: StepOf<'allot'>): Spoken {
  const { section, hospital, category, count, serves, reason } = step;
  const beds = `${counted(count, 'Bett', 'Betten')} ${colour(category)}`;
  return {
    from: 'OrgL',
    wordings: [
      `${section} erhält ${beds} in ${hospital}.`,
      `Zuteilung für ${section}: ${byGrade(count, category)}, ${hospital}.`,
      `Für ${section} ${count === 1 ? 'ist' : 'sind'} ${beds} in ${hospital} zugeteilt, kommen.`,
    ],
    aside: sentences([
      serves && `Sie sind für ${COUNT_LABELS[serves]}`,
      specialBeds(step.special),
      reason && `Grund: ${reason}`,
    ]),
  };
}
