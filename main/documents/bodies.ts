import type { FormName } from '../../shared/office/documents/forms';
import { announcementsForm } from './forms/announcements';
import { arrivalsForm } from './forms/arrivals';
import { briefingForm } from './forms/briefing';
import { cardsForm } from './forms/cards';
import { careForm } from './forms/care';
import { checklistsForm } from './forms/checklists';
import { communicationsForm } from './forms/communications';
import { debriefingForm } from './forms/debriefing';
import { evacuationCards, evacuationForm } from './forms/evacuation';
import { hospitalsForm } from './forms/hospitals';
import { informationForm } from './forms/information';
import { leafletForm } from './forms/leaflet';
import { logbookForm } from './forms/logbook';
import { mapForm } from './forms/map';
import { patientCards } from './forms/patient-cards';
import { patientsForm } from './forms/patients';
import { shortReport } from './forms/short-report';
import { situationForm } from './forms/situation';
import { slipForm } from './forms/slip';
import { staffingForm } from './forms/staffing';
import { talliesForm } from './forms/tallies';
import { vehiclesForm } from './forms/vehicles';
import { worksheetForm } from './forms/worksheet';
import type { Body, Sheet } from './part';

/** A form that is not made up of others. */
export type SingleForm = Exclude<FormName, 'abschlussbericht' | 'zwischenstand' | 'papiersatz'>;

export const BODIES: Readonly<Record<SingleForm, (sheet: Sheet) => Body | Promise<Body>>> = {
  einsatztagebuch: logbookForm,
  lagetabelle: situationForm,
  krankenhausplaetze: hospitalsForm,
  zielkliniken: arrivalsForm,
  vorsichtung: talliesForm,
  patientenuebersicht: staffingForm,
  patientendokumentation: patientsForm,
  rettungsmittel: vehiclesForm,
  betreuung: careForm,
  evakuierung: evacuationForm,
  evakuierungskarten: evacuationCards,
  personenauskunft: informationForm,
  kommunikationsplan: communicationsForm,
  arbeitsblatt: worksheetForm,
  lagekarte: mapForm,
  einweisung: briefingForm,
  auswertung: debriefingForm,
  checklisten: checklistsForm,
  durchsage: announcementsForm,
  merkkarten: cardsForm,
  kurzbericht: shortReport,
  merkblatt: leafletForm,
  meldezettel: slipForm,
  patientenkarten: patientCards,
};

export const isSingleForm = (name: FormName): name is SingleForm => name in BODIES;
