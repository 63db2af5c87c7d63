import { globSync } from 'node:fs';
import { basename } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** A file such as `main/intake/list-worker.ts` is a thread's entry point of that name. */
const namedWorkers = Object.fromEntries(
  globSync('main/*/*-worker.ts', { exclude: ['main/workers/*'] }).map((file) => [
    basename(file, '.ts'),
    file,
  ]),
);

/** `vite build --app` builds the interface and the station's entry points into dist/. */
export default defineConfig({
  root: 'renderer',
  plugins: [react()],
  logLevel: 'warn',
  html: { cspNonce: 'ELW_NONCE' },
  environments: {
    client: {
      build: {
        outDir: '../dist/renderer',
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 2000,
        reportCompressedSize: false,
      },
    },
    ssr: {
      // These load hundreds of small files, which costs every command a second.
      resolve: { noExternal: ['zod', 'date-fns', '@date-fns/tz'] },
      build: {
        outDir: '../dist/main',
        emptyOutDir: true,
        target: 'node22',
        rolldownOptions: {
          external: ['electron'],
          input: {
            cli: 'main/cli/cli.ts',
            desktop: 'main/desktop/desktop.ts',
            'document-worker': 'main/documents/worker.ts',
            'export-worker': 'main/exports/worker.ts',
            'backup-worker': 'main/backups/worker.ts',
            'map-worker': 'main/maps/worker.ts',
            'solver-worker': 'main/proposal/worker.ts',
            ...namedWorkers,
          },
        },
      },
    },
  },
});
