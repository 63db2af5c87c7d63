import { joined } from '../../base/text/phrases';
import { COUNT_LABELS, describeCategory, describeCounts } from '../../base/triage/categories';
import { describeSpecialPlaces } from '../../scene/hospitals/special-places';
import { describeStaff } from '../../scene/staffing/staff';
import { describeVehicles, perVehicleColumn } from '../../scene/vehicles/types';
import { STATUS_LABELS } from '../../scene/vehicles/vehicle';
import type { HeardStep } from './reading';

/** A step in one line of German, for the command line. */
export function describeStep(step: HeardStep): string {
  switch (step.do) {
    case 'count':
      return `${step.section}: ${joined([describeCounts(step) || 'niemand', describeSpecialPlaces(step.special ?? {})])}`;
    case 'estimate':
      return `Schätzung: ${describeCounts(step) || 'niemand'}`;
    case 'vehicles':
      return `${step.section ?? 'Auf Anfahrt'}: ${describeVehicles(perVehicleColumn((column) => step[column] ?? 0)) || 'keine Fahrzeuge'}`;
    case 'staff':
      return `${step.section}: ${describeStaff(step) || 'kein Personal'}`;
    case 'strength':
      return `${step.section ?? step.callSign ?? ''}: Stärke ${step.strength}`;
    case 'hospital':
      return `${step.name}: ${joined([
        step.full !== undefined && (step.full ? 'voll' : 'nimmt wieder auf'),
        step.red !== undefined && `Kapazität ${describeCounts(step) || '0'}`,
        describeSpecialPlaces(step.special ?? {}),
      ])}`;
    case 'allot':
      return `Zuteilung an ${step.section}: ${step.count} ${COUNT_LABELS[step.category]}, ${step.hospital}`;
    case 'vehicle':
      return `${step.callSign}: ${joined([STATUS_LABELS[step.status ?? 'waiting'], step.section, step.crew !== undefined && `Stärke ${step.crew}`])}`;
    case 'triage':
      return `${step.card}: ${describeCategory(step.category, step.priority ?? false)}`;
    case 'patient':
      return `${step.card}: ${joined([
        describeCategory(step.category, step.priority ?? false),
        step.section,
        step.sex,
        typeof step.age === 'number' && `${step.age} J.`,
        step.injuries,
      ])}`;
    case 'move':
      return `${step.card}: verlegt nach ${step.section}`;
    case 'transfer':
      return `${step.count ?? 1} ${describeCategory(step.category, step.priority ?? false)} aus ${step.section}: ${step.to ? `verlegt nach ${step.to}` : 'entlassen'}`;
    case 'depart': {
      const who =
        step.category &&
        `1 ${describeCategory(step.category, step.priority ?? false)} aus ${step.section}`;
      return joined([`Abfahrt: ${step.card ?? who} nach ${step.hospital}`, step.vehicle], ' mit ');
    }
  }
}
