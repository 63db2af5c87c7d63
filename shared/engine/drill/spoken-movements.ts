import { joined, sentences } from '../../base/text/phrases';
import { COUNT_LABELS, type Category } from '../../base/triage/categories';
import { describeNeeds } from '../../scene/hospitals/special-places';
import { SEX_LABELS } from '../../scene/patients/record';
import type { Spoken, StepOf } from './spoken';
import { colour, grade, inWords } from './spoken-amounts';

const marked = (category: string, priority = false): string =>
  joined([category, priority && 'mit TP'], ' ');

function findings(step: StepOf<'patient' | 'triage'>): readonly [string, string] {
  const finding = (name: (category: Category) => string): string =>
    joined([marked(name(step.category), step.priority), step.contaminated && 'kontaminiert']);
  return [finding(colour), finding(grade)];
}

const seenBy = ({ physician }: StepOf<'patient' | 'triage'>): string =>
  physician ? 'ärztlich gesichtet' : 'vorgesichtet';

export function spokenPatient(step: StepOf<'patient'>): Spoken {
  const { card, section, sex, age, injuries, needs } = step;
  const [byColour, byGrade] = findings(step);
  const person = [sex && SEX_LABELS[sex], age !== null && `${age} Jahre`, describeNeeds(needs)];
  return {
    from: section,
    wordings: [
      [`Karte ${card}: ${byColour}`, seenBy(step), ...person],
      [`Neu bei uns Karte ${card}`, ...person, `${byGrade} ${seenBy(step)}`],
      [`Karte ${card} ist ${byColour} ${seenBy(step)}`, ...person, 'kommen'],
    ].map((parts) => `${joined(parts)}.`),
    aside: sentences([injuries && `Verletzung: ${injuries}`]),
  };
}

export function spokenTriage(step: StepOf<'triage'>): Spoken {
  const { card } = step;
  const [byColour, byGrade] = findings(step);
  return {
    from: 'Sichtung',
    wordings: [
      `Karte ${card} ${seenBy(step)}: ${byColour}.`,
      `${card} ist jetzt ${byGrade}, ${seenBy(step)}.`,
      `${step.physician ? 'Arztsichtung' : 'Vorsichtung'} ${card}: ${byColour}, kommen.`,
    ],
  };
}

export function spokenMove({ card, section }: StepOf<'move'>): Spoken {
  return {
    from: section,
    wordings: [
      `Karte ${card} ist jetzt bei uns.`,
      `${card} ist hier eingetroffen, kommen.`,
      `${card} wurde nach ${section} verlegt.`,
    ],
  };
}

export function spokenTransfer({
  section,
  to,
  category,
  priority,
  count,
}: StepOf<'transfer'>): Spoken {
  const where = to ? `nach ${to} verlegt` : 'entlassen';
  return {
    from: section,
    wordings: [
      `${count} ${marked(colour(category), priority)} ${where}.`,
      `Wir haben ${marked(inWords(count, category), priority)} ${where}, kommen.`,
      `${count} mal ${marked(grade(category), priority)} aus ${section} ${where}.`,
    ],
  };
}

export function spokenDeparture(step: StepOf<'depart'>): Spoken {
  const { card, category, priority, section, hospital, vehicle, reason, bed, needs = [] } = step;
  const who = (name: (category: Category) => string): string =>
    joined(
      [
        card ?? (category ? marked(name(category), priority) : '1 Patient'),
        section && `aus ${section}`,
      ],
      ' ',
    );
  const plain = who((one) => `1 ${colour(one)}`);
  return {
    from: vehicle ?? section ?? 'Ladezone',
    wordings: [
      `Abfahrt mit ${plain} nach ${hospital}.`,
      `${joined([who((one) => `1 mal ${grade(one)}`), vehicle && `mit ${vehicle}`], ' ')} nach ${hospital} abgefahren.`,
      `${vehicle ? 'Sind' : 'Transport'} mit ${plain} unterwegs, Ziel ${hospital}, kommen.`,
    ],
    aside: sentences([
      bed && `Auf Bett ${COUNT_LABELS[bed]}`,
      needs.length > 0 && `Braucht ${describeNeeds(needs)}`,
      reason && `Grund: ${reason}`,
    ]),
  };
}

function statusWordings({ status, section }: StepOf<'vehicle'>): string[] {
  const at = (preposition: string, otherwise: string): string =>
    section ? `${preposition} ${section}` : otherwise;
  switch (status) {
    case 'alerted':
      return ['Wir sind alarmiert.', 'Soeben alarmiert, kommen.'];
    case 'en-route':
      return ['Wir sind auf Anfahrt.', 'Status 3, kommen.', 'Ausgerückt.'];
    case 'waiting':
      return [
        `Wir stehen ${at('in', 'vor Ort')} bereit.`,
        `${at('In', 'An der Einsatzstelle')} eingetroffen, kommen.`,
        `${joined(['Status 4', section], ' in ')}.`,
      ];
    case 'called-off':
      return [
        `${joined(['Abgerufen', section], ' nach ')}.`,
        `${joined(['Wir wurden', at('nach', ''), 'abgerufen'], ' ')}, kommen.`,
      ];
    case 'loading':
      return [
        `Wir laden ${at('in', 'jetzt')}.`,
        `${joined(['Beim Einladen', section], ' in ')}, kommen.`,
      ];
    case 'at-hospital':
      return ['Wir sind am Zielort.', 'Status 8, kommen.'];
    case 'free':
      return ['Wir sind wieder frei.', 'Status 1, kommen.', 'Einsatzbereit über Funk.'];
    case 'dismissed':
      return ['Wir sind aus dem Einsatz entlassen.', 'Einsatzende, kommen.'];
  }
}

export function spokenVehicle(step: StepOf<'vehicle'>): Spoken {
  const { callSign, type, crew, bay, task } = step;
  return {
    from: type && !callSign.includes(type) ? `${type} ${callSign}` : callSign,
    wordings: statusWordings(step),
    aside: sentences([crew ? `Stärke ${crew}` : '', bay ? `Platz ${bay}` : '', task]),
  };
}
