import { z } from 'zod';
import { instant } from '../../base/fields';

export const folderSchema = z.strictObject({
  folder: z
    .string()
    .trim()
    .max(1000)
    .regex(/^[^\0]*$/),
});

export const storageSchema = z.object({
  dataFolder: z.string(),
  backupFolder: z.string(),
  /** Empty where there is none. */
  secondFolder: z.string(),
  /** Removable and further drives, to choose from. */
  drives: z.array(z.string()),
  /** Whether backups and copies are encrypted. While the passphrase is unreadable, none are made. */
  passphrase: z.enum(['none', 'set', 'unreadable']),
});
export type Storage = z.infer<typeof storageSchema>;

export const MIN_PASSPHRASE = 12;

const typedPassphrase = z
  .string()
  .max(500, 'Das Kennwort ist zu lang: höchstens 500 Zeichen.')
  .regex(/^\P{Cc}*$/u, 'Das Kennwort enthält ein Steuerzeichen.');

export const newPassphraseSchema = z.strictObject({
  passphrase: typedPassphrase
    .min(
      MIN_PASSPHRASE,
      `Bitte mindestens ${MIN_PASSPHRASE} Zeichen, am besten vier oder fünf Wörter.`,
    )
    .regex(/^\S.*\S$/, 'Das Kennwort darf nicht mit einem Leerzeichen beginnen oder enden.')
    // An umlaut is one character on Windows, and may be two on a Mac.
    .normalize(),
});

/** For a file that another organisation or another program has encrypted. */
export const offeredPassphraseSchema = z.strictObject({
  passphrase: typedPassphrase.min(1, 'Bitte das Kennwort eingeben.'),
});

export const importedSchema = z.object({
  key: z.string(),
  /** How many entries an incident that was here already has gained. */
  added: z.int(),
});
export type Imported = z.infer<typeof importedSchema>;

export const storageStatusSchema = z.object({
  /** When the last backup was made, here and in the second folder. */
  backedUpAt: instant.optional(),
  copiedAt: instant.optional(),
  /** The folder that the incident has been moved to. */
  movedTo: z.string().optional(),
  warnings: z.array(z.string()),
  /** The first warning is about a past event, and can be dismissed. */
  dismissible: z.boolean().optional(),
  /** A warning calls for moving the incident. */
  needsFolder: z.boolean().optional(),
});
export type StorageStatus = z.infer<typeof storageStatusSchema>;

const findingSchema = z.object({ entries: z.int(), until: instant });

/** What can be rescued of a damaged incident. */
export const rescueOfferSchema = z.object({
  backup: findingSchema.optional(),
  /** The backup with all that can still be read from the file. */
  readable: findingSchema.extend({ missing: z.string() }).optional(),
  /** Why an encrypted file was passed over. */
  locked: z.string().optional(),
});
export type RescueOffer = z.infer<typeof rescueOfferSchema>;

export const rescueSchema = z.strictObject({ from: z.enum(['backup', 'readable']) });

/** A fault in a screen. It has no message, which could quote an entry. */
export const screenFaultSchema = z.strictObject({ stack: z.string().max(20_000) });
