import { positionLabel } from '../../base/positions';
import { counted, joined, sentences } from '../../base/text/phrases';
import { COUNT_LABELS, describeCategory, describeCounts } from '../../base/triage/categories';
import { boxAround, type Point } from '../../coordination/map/geometry';
import { describeItem, outlineOf } from '../../coordination/map/item';
import { describeWind } from '../../coordination/map/wind';
import { SPOKEN_ANSWERS } from '../../scene/doubts/doubt';
import {
  describeNeeds,
  describeSpecialPlaces,
  type SpecialPlaces,
} from '../../scene/hospitals/special-places';
import { MILESTONE_LABELS } from '../../scene/logbook/milestones';
import { urgencyMark } from '../../scene/logbook/urgency';
import { describeTriage, SEX_LABELS } from '../../scene/patients/record';
import { SECTION_KIND_LABELS } from '../../scene/sections/section';
import { describeVehicles } from '../../scene/vehicles/types';
import { STATUS_LABELS } from '../../scene/vehicles/vehicle';
import { readExercise, type Exercise, type Step } from '../exercises/exercise';
import { statesBeds } from '../exercises/hospital-step';
import { emptyState } from '../state';

export interface RadioMessage {
  /** From 1, as the steps of the exercise are. */
  readonly number: number;
  readonly minute: number;
  readonly from: string;
  readonly text: string;
}

type Of<Verb extends Step['do']> = Extract<Step, { do: Verb }>;

function finding(step: Of<'patient' | 'triage'>): string {
  return `Karte ${step.card}: ${describeTriage({ ...step, contaminated: step.contaminated ?? false })}`;
}

function specialBeds(special: SpecialPlaces = {}): string {
  const places = describeSpecialPlaces(special);
  return places && `Spezialbetten: ${places}`;
}

function departure(step: Of<'depart'>): string {
  const { card, category, priority, section, hospital, reason, bed, needs = [] } = step;
  const who = card
    ? `Karte ${card}`
    : `1 ${category ? describeCategory(category, priority === true) : 'Patient'}`;
  return sentences([
    joined([`Abfahrt mit ${who}`, section && `aus ${section}`, `nach ${hospital}`], ' '),
    bed && `Auf Bett ${COUNT_LABELS[bed]}`,
    needs.length > 0 && `Braucht ${describeNeeds(needs)}`,
    reason && `Grund: ${reason}`,
  ]);
}

function whereabouts({ x, y }: Point): string {
  const leg = (metres: number, less: string, more: string): string =>
    metres === 0 ? '' : `${Math.round(Math.abs(metres))} m ${metres < 0 ? less : more}`;
  const way = joined([leg(x, 'westlich', 'östlich'), leg(y, 'nördlich', 'südlich')], ' und ');
  return way ? `${way} der Mitte` : 'in der Mitte';
}

/** Who says it, and what. It holds all that the crew needs to enter the step. */
function spoken(step: Step): readonly [string, string] {
  switch (step.do) {
    case 'log': {
      const mark = urgencyMark(step.urgency ?? 'normal');
      const readers = joined(step.passTo?.map(positionLabel) ?? []);
      const words = [
        mark && `${mark}!`,
        step.to && `An ${step.to}:`,
        step.text,
        readers && `(Weitergeben an ${readers})`,
      ];
      return [step.from || 'Übungsleitung', joined(words, ' ')];
    }
    case 'level':
      return ['OrgL', `Ich lege Stufe ${step.level} fest.`];
    case 'milestone':
      return [
        'OrgL',
        `Bitte vermerken: ${joined([MILESTONE_LABELS[step.milestone], step.section], ' ')}.`,
      ];
    case 'section': {
      const { name, kind, parent, leader, radioGroup } = step;
      const details = [
        parent && `unter ${parent}`,
        leader && `Leitung ${leader}`,
        radioGroup && `Rufgruppe ${radioGroup}`,
      ];
      return [
        'OrgL',
        `Neuer Abschnitt „${name}“: ${joined([SECTION_KIND_LABELS[kind], ...details])}.`,
      ];
    }
    case 'count':
      return [
        step.section,
        sentences([
          `Unser Stand: ${describeCounts(step) || 'niemand mehr'}`,
          specialBeds(step.special),
        ]),
      ];
    case 'estimate':
      return ['OrgL', `Im Schadengebiet geschätzt: ${describeCounts(step) || 'niemand mehr'}.`];
    case 'vehicles':
      return [
        step.section ?? 'Leitstelle',
        `${step.section ? 'Hier stehen' : 'Auf Anfahrt'}: ${describeVehicles(step) || 'keine Fahrzeuge'}.`,
      ];
    case 'hospital':
      return [
        'Leitstelle',
        sentences([
          statesBeds(step)
            ? `${step.name} nimmt insgesamt ${describeCounts(step) || 'niemanden'}`
            : `Zu ${step.name}`,
          step.full !== undefined && (step.full ? 'Das Haus ist voll' : 'Das Haus nimmt auf'),
          typeof step.childrenOnly === 'boolean' &&
            (step.childrenOnly ? 'Nur Kinder' : 'Auch Erwachsene'),
          typeof step.level === 'number' && `Notfallstufe ${step.level}`,
          typeof step.flightMinutes === 'number' && `Flugzeit ${step.flightMinutes} Minuten`,
          step.minutes !== undefined && `Fahrzeit ${step.minutes} Minuten`,
          describeSpecialPlaces(step.special ?? {}),
        ]),
      ];
    case 'allot':
      return [
        'OrgL',
        sentences([
          `Für ${step.section} bitte ${counted(step.count, 'Bett', 'Betten')} ${COUNT_LABELS[step.category]} in ${step.hospital} zuteilen`,
          step.serves && `Sie sind für ${COUNT_LABELS[step.serves]}`,
          specialBeds(step.special),
        ]),
      ];
    case 'tally':
      return [step.team, `Vorsichtung in ${step.section}, hinzu kommen: ${describeCounts(step)}.`];
    case 'staff':
      return [
        step.section,
        `Unsere Kräfte: ${step.physicians} Ärzte, ${step.paramedics} NotSan, ${step.emts} RettSan, ${step.helpers} SanHelfer.`,
      ];
    case 'vehicle': {
      const { callSign, type, crew, status, section, bay, task } = step;
      const details = [crew && `Stärke ${crew}`, section, bay && `Platz ${bay}`, task];
      return [
        joined([type, callSign], ' '),
        `${joined([STATUS_LABELS[status], ...details.map((detail) => detail || false)])}.`,
      ];
    }
    case 'patient': {
      const { sex, age, injuries, needs } = step;
      const details = [
        sex && SEX_LABELS[sex],
        age !== null && `${age} Jahre`,
        injuries,
        needs.length > 0 && `braucht ${describeNeeds(needs)}`,
      ];
      return [step.section, `${joined([finding(step), ...details])}.`];
    }
    case 'triage':
      return ['Sichtung', `${finding(step)}.`];
    case 'place':
      return ['OrgL', `Für die Lagekarte: ${step.section} liegt ${whereabouts(step)}.`];
    case 'draw':
      return [
        'OrgL',
        `Für die Lagekarte: ${describeItem(emptyState(), step.item)}, ${whereabouts(boxAround(outlineOf(step.item)).centre)}.`,
      ];
    case 'wind':
      return ['Feuerwehr', `Wind ${describeWind(step)}.`];
    case 'move':
      return [step.section, `Karte ${step.card} ist jetzt bei uns.`];
    case 'transfer':
      return [
        step.section,
        `${step.count} ${describeCategory(step.category, step.priority)} ${step.to ? `nach ${step.to} verlegt` : 'entlassen'}.`,
      ];
    case 'reserve':
      return [
        'LNA',
        `Für Karte ${step.card} bitte ein Bett${step.bed ? ` ${COUNT_LABELS[step.bed]}` : ''} in ${step.hospital} vormerken.`,
      ];
    case 'answer':
      return [
        step.section ?? 'OrgL',
        `Zu Ihrer Rückfrage: ${joined([SPOKEN_ANSWERS[step.answer], step.other, step.card, step.category && describeCounts({ [step.category]: step.count ?? 1 }), step.hospital])}.`,
      ];
    case 'depart':
      return [step.vehicle ?? step.section ?? 'Ladezone', departure(step)];
  }
}

export interface Script {
  readonly exercise: Exercise;
  readonly messages: readonly RadioMessage[];
}

/** A late step is heard when its turn comes, and says how long ago it happened. */
export function scriptOf(source: string): Script {
  const exercise = readExercise(source);
  let minute = 0;
  const messages = exercise.steps.map((step, index) => {
    minute = Math.max(minute, step.min);
    const [from, text] = spoken(step);
    const late = minute > step.min && `Nachmeldung, vor ${Math.ceil(minute - step.min)} min:`;
    return { number: index + 1, minute, from, text: joined([late, text], ' ') };
  });
  return { exercise, messages };
}

export function heardBy({ messages }: Script, minute: number): RadioMessage[] {
  return messages.filter((message) => message.minute <= minute);
}
