import { joined } from '../../base/text/phrases';
import type { Identity } from '../../record/identity';

export const NOBODY: Identity = { name: '', birthDate: '', address: '' };

export function describeIdentity({ name, birthDate, address }: Identity): string {
  return joined([name, birthDate && `geb. ${birthDate}`, address], ', ');
}

export interface PersonalDataState {
  readonly identities: Map<string, Identity>;
  erasedAt: number | null;
  erasures: number;
}

export function emptyPersonalData(): PersonalDataState {
  return { identities: new Map(), erasedAt: null, erasures: 0 };
}
