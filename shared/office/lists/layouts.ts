import type { Layout } from './layout';
import { DIRECTORY_LAYOUT } from './layouts/directory';
import { HOSPITAL_LAYOUT } from './layouts/hospitals';
import { SUBSTANCE_LAYOUT } from './layouts/substances';
import { VEHICLE_LAYOUT } from './layouts/vehicles';

export const LIST_NAMES = ['hospitals', 'vehicles', 'directory', 'substances'] as const;
export type ListName = (typeof LIST_NAMES)[number];

export const LAYOUTS: Readonly<Record<ListName, Layout>> = {
  hospitals: HOSPITAL_LAYOUT,
  vehicles: VEHICLE_LAYOUT,
  directory: DIRECTORY_LAYOUT,
  substances: SUBSTANCE_LAYOUT,
};
