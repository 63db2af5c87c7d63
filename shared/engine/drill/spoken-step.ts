import { utmref } from '../../base/place/format-place';
import { positionLabel } from '../../base/positions';
import { joined, sentences } from '../../base/text/phrases';
import { COUNT_LABELS, describeCounts } from '../../base/triage/categories';
import { levelTitle } from '../../coordination/alerting/alerting';
import { boxAround, type Point } from '../../coordination/map/geometry';
import { describeItem, outlineOf } from '../../coordination/map/item';
import { describeWind } from '../../coordination/map/wind';
import { issiLabel } from '../../coordination/radio/issi';
import { describeFms } from '../../coordination/radio/radio';
import { SPOKEN_ANSWERS } from '../../scene/doubts/doubt';
import { describeUsual } from '../../scene/hospitals/unconfirmed';
import { MILESTONE_LABELS } from '../../scene/logbook/milestones';
import { urgencyMark } from '../../scene/logbook/urgency';
import { SECTION_KIND_LABELS } from '../../scene/sections/section';
import type { Step } from '../exercises/exercise';
import { isPlanStep } from '../exercises/plan-steps';
import { emptyState } from '../state';
import type { Spoken } from './spoken';
import { amounts, inWords, listed, plainly } from './spoken-amounts';
import {
  spokenAllotment,
  spokenCount,
  spokenEstimate,
  spokenHospital,
  spokenStaff,
  spokenVehicles,
} from './spoken-figures';
import {
  spokenDeparture,
  spokenMove,
  spokenPatient,
  spokenTransfer,
  spokenTriage,
  spokenVehicle,
} from './spoken-movements';
import { spokenPerson } from './spoken-persons';
import { spokenPlanStep } from './spoken-plans';

function whereabouts({ x, y }: Point): string {
  const leg = (metres: number, less: string, more: string): string =>
    metres === 0 ? '' : `${Math.round(Math.abs(metres))} m ${metres < 0 ? less : more}`;
  const way = joined([leg(x, 'westlich', 'östlich'), leg(y, 'nördlich', 'südlich')], ' und ');
  return way ? `${way} der Mitte` : 'in der Mitte';
}

const said = (from: string, ...wordings: string[]): Spoken => ({ from, wordings });

const forTheMap = (what: string): Spoken =>
  said(
    'OrgL',
    `Für die Lagekarte: ${what}.`,
    `Bitte einzeichnen: ${what}.`,
    `Nehmen Sie in die Karte auf: ${what}.`,
  );

/** The ways in which a step is said after the `earlier` ones. */
export function spokenStep(step: Step, earlier: readonly Step[]): Spoken {
  if (isPlanStep(step)) return spokenPlanStep(step);
  switch (step.do) {
    case 'count':
      return spokenCount(step, earlier);
    case 'estimate':
      return spokenEstimate(step, earlier);
    case 'vehicles':
      return spokenVehicles(step, earlier);
    case 'staff':
      return spokenStaff(step);
    case 'strength':
      return said(
        step.section ?? step.callSign ?? 'OrgL',
        `Unsere Stärke: ${step.strength}.`,
        `Stärkemeldung: ${step.strength}, kommen.`,
      );
    case 'hospital':
      return spokenHospital(step, earlier);
    case 'allot':
      return spokenAllotment(step);
    case 'vehicle':
      return spokenVehicle(step);
    case 'patient':
      return spokenPatient(step);
    case 'triage':
      return spokenTriage(step);
    case 'move':
      return spokenMove(step);
    case 'transfer':
      return spokenTransfer(step);
    case 'depart':
      return spokenDeparture(step);
    case 'retriage':
      return said(step.section, 'Wir haben alle nachgesichtet.', 'Nachsichtung beendet, kommen.');
    case 'retriage-interval':
      return said(
        'LNA',
        step.minutes === 0
          ? 'An die Nachsichtung müssen Sie nicht mehr erinnern.'
          : `Nachsichtung ab sofort alle ${step.minutes} Minuten.`,
      );
    case 'lead-pilot':
      return said(step.section, `Leitender Pilot ist ab sofort ${step.callSign}.`);
    case 'identify':
    case 'inquiry':
    case 'inquiry-result':
    case 'death':
    case 'release':
      return spokenPerson(step);
    case 'log': {
      const mark = urgencyMark(step.urgency ?? 'normal');
      const readers = joined(step.passTo?.map(positionLabel) ?? []);
      const words = [mark && `${mark}!`, step.to && `An ${step.to}:`, step.text];
      return {
        ...said(step.from || 'Übungsleitung', joined(words, ' ')),
        aside: readers && `Weitergeben an ${readers}`,
      };
    }
    case 'alarm': {
      const alarm = sentences([
        step.keyword && `Stichwort ${step.keyword}`,
        step.location && `Einsatzort ${step.location}`,
        step.dispatchNumber && `Einsatznummer ${step.dispatchNumber}`,
        step.message,
        step.vehicles.length > 0 && `Alarmiert sind ${listed(step.vehicles)}`,
      ]);
      return said('Leitstelle', `Einsatz für Sie. ${alarm}`, `Neue Alarmierung. ${alarm}`);
    }
    case 'level': {
      const level = levelTitle(step.role ?? 'medical', step.level);
      return said('OrgL', `Ich lege ${level} fest.`, `Ab sofort gilt ${level}, kommen.`);
    }
    case 'milestone': {
      const what = joined([MILESTONE_LABELS[step.milestone], step.section], ' ');
      return said(
        'OrgL',
        `Bitte vermerken: ${what}.`,
        `Für das Tagebuch: ${what}.`,
        `Halten Sie fest: ${what}, kommen.`,
      );
    }
    case 'section': {
      const { name, kind, parent, leader, radioGroup } = step;
      const details = joined([
        SECTION_KIND_LABELS[kind],
        parent && `unter ${parent}`,
        leader && `Leitung ${leader}`,
        radioGroup && `Rufgruppe ${radioGroup}`,
      ]);
      return said(
        'OrgL',
        `Neuer Abschnitt „${name}“: ${details}.`,
        `Ich bilde den Abschnitt „${name}“: ${details}, kommen.`,
        `„${name}“ ist eingerichtet: ${details}.`,
      );
    }
    case 'tally':
      return said(
        step.team,
        `Vorsichtung in ${step.section}, hinzu kommen: ${joined(amounts(step, plainly))}.`,
        `Für die Strichliste ${step.section}: Wir haben ${listed(amounts(step, inWords))} dazu, kommen.`,
      );
    case 'place':
      return forTheMap(`${step.section} liegt ${whereabouts(step)}`);
    case 'draw':
      return forTheMap(
        `${describeItem(emptyState(), step.item)}, ${whereabouts(boxAround(outlineOf(step.item)).centre)}`,
      );
    case 'map':
      return forTheMap(`Hintergrund ist die Karte um ${utmref(step.origin)}`);
    case 'locate': {
      const what = step.hospital ?? 'Die Einsatzstelle';
      return said(
        'Leitstelle',
        `${what} liegt bei ${utmref(step.place)}.`,
        `Koordinaten: ${what} hat ${utmref(step.place)}, kommen.`,
      );
    }
    case 'usual': {
      const { name, red, yellow, green, special, place } = step;
      const usual = describeUsual({ red, yellow, green }, special);
      return {
        ...said('Übungsleitung', `In den Stammdaten steht ${name}, unbestätigt: ${usual}.`),
        aside: place && `Koordinaten ${utmref(place)}`,
      };
    }
    case 'confirm':
      return said(
        'Leitstelle',
        `Die übliche Kapazität von ${step.hospital} ist bestätigt.`,
        `${step.hospital} bestätigt die übliche Kapazität, kommen.`,
      );
    case 'status':
      return said(step.from, `${describeFms(step.fms)}.`);
    case 'answer-call':
      return said('Übungsleitung', `Der Sprechwunsch von ${step.from} ist angenommen.`);
    case 'no-departure':
      return said(step.callSign, 'Der Status war ein Versehen, wir haben niemanden geladen.');
    case 'name-radio':
      return said(step.name, `Unser Funkgerät hat die ${issiLabel(step.issi)}.`);
    case 'lapse': {
      const open = joined(step.categories.map((category) => COUNT_LABELS[category]));
      return said(
        'Leitstelle',
        `Für ${step.hospital} liegt keine gültige Zahl für ${open} vor.`,
        `${step.hospital}: Kapazität ${open} ist unbekannt, kommen.`,
      );
    }
    case 'wind':
      return said(
        'Feuerwehr',
        `Wind ${describeWind(step)}.`,
        `Wir haben Wind ${describeWind(step)}, kommen.`,
      );
    case 'reserve': {
      const bed = `ein Bett${step.bed ? ` ${COUNT_LABELS[step.bed]}` : ''} in ${step.hospital}`;
      return {
        ...said(
          'LNA',
          `Für Karte ${step.card} bitte ${bed} vormerken.`,
          `Halten Sie ${bed} für ${step.card} frei, kommen.`,
        ),
        aside: sentences([step.reason && `Grund: ${step.reason}`]),
      };
    }
    case 'answer': {
      const answer = joined([
        SPOKEN_ANSWERS[step.answer],
        step.other,
        step.card,
        step.category && describeCounts({ [step.category]: step.count ?? 1 }),
        step.hospital,
      ]);
      return said(
        step.section ?? 'OrgL',
        `Zu Ihrer Rückfrage: ${answer}.`,
        `Wir haben nachgesehen: ${answer}, kommen.`,
      );
    }
  }
}
