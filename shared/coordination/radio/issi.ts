import { z } from 'zod';

const MAX_ISSIS = 20;

/** The number of a TETRA radio. Leading zeros are dropped, so that equal numbers are equal strings. */
export const issiSchema = z
  .string()
  .regex(/^0*[1-9]\d{0,7}$/, 'Eine ISSI ist eine Zahl mit bis zu acht Ziffern.')
  .overwrite((digits) => digits.replace(/^0+/, ''));

/** A vehicle can have several radios. */
export const issisSchema = z
  .array(issiSchema)
  .max(MAX_ISSIS, `Höchstens ${MAX_ISSIS} ISSIs.`)
  .overwrite((issis) => [...new Set(issis)]);

export const splitIssis = (typed: string): string[] => typed.split(/[\s,;/]+/).filter(Boolean);

/** What a radio is called until someone names it. */
export const issiLabel = (issi: string): string => `ISSI ${issi}`;

/** Stands for the sender where a radio leaves it out. */
export const NO_SENDER = 'Unbekanntes Funkgerät';
