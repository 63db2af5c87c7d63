import { joined } from '../../base/text/phrases';
import { perBedCategory } from '../../base/triage/categories';
import type { Listing } from '../../scene/hospitals/hospital';
import type { MasterHospital } from './lists';

/** What an incident copies of a hospital in the master data. */
export function listingOf(hospital: MasterHospital): Listing {
  const { name, city, phone, notes, level, childrenOnly, special, unknown } = hospital;
  const { place, minutes, flightMinutes } = hospital;
  const beds = perBedCategory((category) =>
    unknown.includes(category) ? null : hospital[category],
  );
  return {
    name,
    city,
    notes: joined([phone && `Tel. ${phone}`, notes]),
    level,
    childrenOnly,
    site: { place, minutes, flightMinutes },
    usual: { ...beds, special },
  };
}
