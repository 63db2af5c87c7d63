import { z } from 'zod';
import {
  letterheadSchema,
  NO_LETTERHEAD,
  type Letterhead,
} from '../../shared/office/master-data/letterhead';
import { listById } from '../../shared/office/master-data/lists';
import type { MasterData } from '../storage/master-data';

const LETTERHEADS = listById('letterhead', letterheadSchema.extend({ id: z.string() }));

/** Damaged master data must not keep a crew from printing. */
export function letterheadOf(masterData: MasterData): Letterhead {
  return letterheadSchema.parse(masterData.readable(LETTERHEADS)[0] ?? NO_LETTERHEAD);
}

export function changeLetterhead(masterData: MasterData, change: Partial<Letterhead>): Letterhead {
  masterData.save(LETTERHEADS, { ...letterheadOf(masterData), ...change, id: 'own' });
  return letterheadOf(masterData);
}

export const LOGO_HEIGHT = 30;

/** The logo's width in points. A wide logo is scaled down. */
export const logoWidth = ({ logo }: Letterhead): number =>
  logo ? Math.min(90, LOGO_HEIGHT * logo.aspect) : 0;
