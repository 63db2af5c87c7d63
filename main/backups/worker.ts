import Database from 'better-sqlite3';
import { z } from 'zod';
import { onFile } from '../diagnostics/file-errors';
import { requireIntegrity } from '../storage/chain';
import { copyVerifier } from '../storage/check-copy';
import { copyDatabase, copyIncident } from '../storage/copy-incident';
import { removeMigrationBackups } from '../storage/database';
import { encryptFile } from '../storage/encrypted-file';
import { withScratchFile } from '../storage/scratch-file';
import { answerJobs } from '../workers/answer-jobs';

const paths = { from: z.string(), to: z.string() };
const jobSchema = z.discriminatedUnion('do', [
  /** The backup must contain the events up to `heads`. */
  z.object({
    do: z.literal('incident'),
    ...paths,
    heads: z.array(z.object({ log: z.string(), seq: z.int(), hash: z.string() })),
    passphrase: z.string().optional(),
  }),
  z.object({ do: z.literal('master-data'), ...paths }),
  z.object({ do: z.literal('encrypt'), ...paths, passphrase: z.string() }),
  /** Erases a copy's personal data by merging in `sources`, which hold the erasure event. */
  z.object({ do: z.literal('erase'), path: z.string(), sources: z.array(z.string()) }),
]);
export type BackupJob = z.infer<typeof jobSchema>;

/** Loads the engine only now. A backup does without it, and is made each minute. */
async function erase(path: string, sources: readonly string[]): Promise<void> {
  const { IncidentWriter } = await import('../storage/incident-writer');
  const { mergeInto } = await import('../storage/merge-incident');
  const writer = IncidentWriter.open(path, () => false);
  try {
    for (const source of sources) mergeInto(writer, source);
    writer.tidy();
  } finally {
    writer.close();
  }
  removeMigrationBackups(path);
}

// A copy is verified before it gets its final name, so that a damaged one never replaces a good backup.
answerJobs(jobSchema, async (job) => {
  switch (job.do) {
    case 'incident': {
      const { from, to, heads, passphrase } = job;
      if (passphrase === undefined) return copyIncident(from, to, copyVerifier(heads));
      return withScratchFile(async (plain) => {
        await copyIncident(from, plain, copyVerifier(heads));
        await encryptFile(plain, to, passphrase);
      });
    }
    case 'master-data': {
      const source = onFile(job.from, () => new Database(job.from, { readonly: true }));
      return copyDatabase(source, job.to, requireIntegrity).finally(() => source.close());
    }
    case 'encrypt':
      return encryptFile(job.from, job.to, job.passphrase);
    case 'erase':
      return erase(job.path, job.sources);
  }
});
