import { Refusal } from '../../base/refusal';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { latest, standing, stands, type Fact } from '../../record/facts';
import type { Identity } from '../../record/identity';
import { view } from '../../record/view';
import { NOBODY } from '../personal-data/identity';
import { inquiryNumber, type Finding } from './inquiry';
import { matchesFor, type Match } from './matches';
import { describePlace, personById, type Person } from './people';

export { matchesFor, type Match };

export interface Inquiry {
  readonly id: string;
  readonly number: string;
  readonly at: number;
  readonly sought: Identity;
  readonly inquirer: Identity;
  /** What settled it. Nothing while it is open. */
  readonly answer: Finding | undefined;
  readonly found: Person | undefined;
  /** While it is open: who may be meant and has not been ruled out, the most alike first. */
  readonly matches: readonly Match[];
}

function inquiryOf(state: IncidentState, id: string, entries: readonly Fact[]): Inquiry[] {
  const [first] = entries;
  const entry = latest(state, entries);
  if (!first || !entry || !stands(state, { id })) return [];
  const identityOf = (fact: Fact | undefined): Identity =>
    state.identities.get(fact?.id ?? '') ?? NOBODY;
  const whoIn = ({ personId }: Finding): Person | undefined =>
    personId === null ? undefined : personById(state, personId);
  const findings = standing(state, state.findings.get(id) ?? []);
  // A find outranks a closing, and lapses if the person's record is struck.
  const answer =
    findings.findLast((finding) => finding.outcome === 'found' && whoIn(finding)) ??
    findings.findLast(({ outcome }) => outcome === 'closed');
  // Someone was ruled out on what was known then, so a change to either name asks again.
  const ruledOut = findings.flatMap((finding) => {
    const person = finding.outcome === 'ruled-out' ? whoIn(finding) : undefined;
    return person && finding.order > Math.max(entry.order, person.identified) ? [person] : [];
  });
  const sought = identityOf(entry);
  return [
    {
      id,
      number: inquiryNumber(state, id),
      at: first.at,
      sought,
      inquirer: identityOf(latest(state, state.inquirerEntries.get(id) ?? [])),
      answer,
      found: answer && whoIn(answer),
      matches: answer
        ? []
        : matchesFor(state, sought).filter(({ person }) => !ruledOut.includes(person)),
    },
  ];
}

/** In the order they were noted. */
export const inquiries = view((state): readonly Inquiry[] =>
  [...state.soughtEntries].flatMap(([id, entries]) => inquiryOf(state, id, entries)),
);

export function openInquiries(state: IncidentState): Inquiry[] {
  return inquiries(state).filter(({ answer }) => !answer);
}

export function requireInquiry(state: IncidentState, inquiryId: string): Inquiry {
  const inquiry = inquiries(state).find(({ id }) => id === inquiryId);
  if (!inquiry) throw new Refusal('Diese Suchanfrage gibt es nicht.');
  return inquiry;
}

/** Whom a name resembles says something about the name, so that goes with the personal data. */
export function describeResult({ answer, found, matches }: Inquiry, personal: boolean): string {
  if (found) return `gefunden: ${found.label}, ${describePlace(found, personal)}`;
  if (answer) return 'anders erledigt';
  const cards = personal && joined(matches.map(({ person }) => person.label));
  return joined(['offen', cards && `zu prüfen: ${cards}`], '; ');
}

export const WHO_INFORMS =
  'Auskunft an Angehörige geben Polizei oder Auskunftsstelle, eine Todesnachricht nur die Polizei.';
