import type { Screen } from '../../base/screens';
import { counted } from '../../base/text/phrases';
import { sum, totalOf } from '../../base/triage/categories';
import { levelAdvice } from '../../coordination/alerting/advice';
import { levelTitle } from '../../coordination/alerting/alerting';
import { hospitalsUnwarned } from '../../coordination/cbrn/cbrn';
import { departurePrompts } from '../../coordination/radio/prompts';
import { timeToSituationReport } from '../../coordination/situation-report/reminder';
import type { IncidentState } from '../../engine/state';
import { openAllotments } from '../../scene/hospitals/allotments';
import { bedBoard, givenUnconfirmed, overbooked } from '../../scene/hospitals/beds';
import { troubledReservations } from '../../scene/hospitals/reservations';
import { openInquiries } from '../../scene/inquiries/inquiries';
import { hasAirTraffic, lacksPilot, landingSites } from '../../scene/landing-site/landing-site';
import { isOverdue, openOrders } from '../../scene/logbook/orders';
import { untriaged } from '../../scene/patients/patients';
import { dueForRetriage } from '../../scene/retriage/due';
import { dueForPoll } from '../../scene/situation/poll';
import { stockShortage } from '../../scene/vehicles/stock';

export interface Reminder {
  readonly text: string;
  /** Where it is settled. */
  readonly screen: Screen;
}

/** What is overdue or amiss, for the head of every screen. The head folds the last ones first. */
export function reminders(state: IncidentState, now: number): Reminder[] {
  const polls = dueForPoll(state, now).length;
  const orders = openOrders(state).filter((order) => isOverdue(order, now)).length;
  const beds = sum(bedBoard(state), (row) => totalOf(overbooked(row)));
  const unconfirmed = sum(bedBoard(state), (row) => totalOf(givenUnconfirmed(row)));
  const recheck =
    [...troubledReservations(state).values()].filter(({ isNews }) => isNews).length +
    sum(openAllotments(state), ({ trouble, count }) => (trouble ? count : 0));
  const unbooked = departurePrompts(state).length;
  const unseen = untriaged(state).length;
  const retriage = dueForRetriage(state, now);
  const byCardsAlone = retriage.every(({ withoutCard }) => withoutCard === 0);
  const noPilot = hasAirTraffic(state) && landingSites(state).some(lacksPilot);
  const matched = openInquiries(state).filter(({ matches }) => matches.length > 0).length;
  const { level, raise } = levelAdvice(state);
  const hazmat = levelAdvice(state, 'hazmat');
  const all: readonly (readonly [boolean, string, Screen])[] = [
    [raise, `Vorschlag ${levelTitle('medical', level?.name ?? '')}`, 'command'],
    [hazmat.raise, `Vorschlag ${levelTitle('hazmat', hazmat.level?.name ?? '')}`, 'hazmat'],
    [hospitalsUnwarned(state), 'Kliniken warnen', 'cbrn'],
    [unseen > 0, `${unseen} ohne Sichtung`, 'patients'],
    [unbooked > 0, counted(unbooked, 'Abfahrt fehlt', 'Abfahrten fehlen'), 'dispatch'],
    [beds > 0, `${counted(beds, 'Bett', 'Betten')} überbelegt`, 'transport'],
    [unconfirmed > 0, `${counted(unconfirmed, 'Bett', 'Betten')} unbestätigt`, 'transport'],
    [recheck > 0, `${counted(recheck, 'Bett', 'Betten')} neu vergeben`, 'proposal'],
    [retriage.length > 0, 'Nachsichtung fällig', byCardsAlone ? 'patients' : 'tallies'],
    [stockShortage(state) !== '', 'Halteplatz unter Bestand', 'vehicles'],
    [matched > 0, `${counted(matched, 'Suchanfrage', 'Suchanfragen')} mit Treffer`, 'patients'],
    [noPilot, 'Leitender Pilot fehlt', 'vehicles'],
    [timeToSituationReport(state, now) <= 0, 'Lagemeldung fällig', 'command'],
    [polls > 0, `${counted(polls, 'Abfrage', 'Abfragen')} fällig`, 'radio'],
    [orders > 0, `${counted(orders, 'Auftrag', 'Aufträge')} überfällig`, 'documentation'],
  ];
  return all.filter(([applies]) => applies).map(([, text, screen]) => ({ text, screen }));
}
