import type { Command } from 'commander';

type AddCommand = (program: Command) => void;

/** In the order of the help. */
const COMMANDS: Readonly<Record<string, (isNamed: boolean) => Promise<AddCommand>>> = {
  serve: async () => (await import('./serve')).addServe,
  replay: async () => (await import('./replay')).addReplay,
  status: async () => (await import('./status')).addStatus,
  report: async () => (await import('./report')).addReport,
  verify: async () => (await import('./verify')).addVerify,
  propose: async () => (await import('./propose')).addPropose,
  read: async () => (await import('./read')).addRead,
  merge: async () => (await import('./merge')).addMerge,
  export: async () => (await import('./export')).addExport,
  async import(isNamed) {
    // Its thread takes as long to load as the command does.
    if (isNamed) (await import('../server/workers')).listWorker.prepare();
    return (await import('./import')).addImport;
  },
  list: async () => (await import('./list')).addList,
  plan: async () => (await import('./plan')).addPlan,
  tetra: async () => (await import('./tetra')).addTetra,
};

/** Loads only the command that is named, which halves the start. The help needs them all. */
export function commandsFor(name: string | undefined): Promise<AddCommand[]> {
  const all = Object.entries(COMMANDS);
  const named = all.filter(([known]) => known === name);
  return Promise.all((named.length > 0 ? named : all).map(([known, load]) => load(known === name)));
}
