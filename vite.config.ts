import { globSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { buildWithNotices } from './main/licences/build-with-notices.ts';
import manifest from './package.json' with { type: 'json' };

/** A file such as `main/intake/list-worker.ts` is a thread's entry point of that name. */
const namedWorkers = Object.fromEntries(
  globSync('main/*/*-worker.ts', { exclude: ['main/workers/*'] }).map((file) => [
    basename(file, '.ts'),
    file,
  ]),
);

/** pdf.js asks for its decoders of scans by name, in the folder that `renderer/office/documents/pdf.ts` gives it. */
const scanDecoders: Plugin = {
  name: 'scan-decoders',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle() {
    const files = 'node_modules/pdfjs-dist/wasm/{*_nowasm_fallback.js,LICENSE_*{JBIG2,OPENJPEG}}';
    for (const file of globSync(files)) {
      const fileName = `assets/decoders/${basename(file)}`;
      this.emitFile({
        type: 'asset',
        fileName,
        originalFileName: resolve(file),
        source: readFileSync(file),
      });
    }
  },
};

/** `vite build --app` builds the interface and the station's entry points into dist/. */
export default defineConfig({
  root: 'renderer',
  plugins: [react(), scanDecoders],
  builder: { buildApp: (builder) => buildWithNotices(builder, import.meta.dirname) },
  logLevel: 'warn',
  html: { cspNonce: 'ELW_NONCE' },
  environments: {
    client: {
      build: {
        outDir: '../dist/renderer',
        emptyOutDir: true,
        assetsInlineLimit: 0,
        // One file on purpose: a seat that has lost its link could not fetch a screen that is loaded late.
        chunkSizeWarningLimit: 2600,
        reportCompressedSize: false,
      },
    },
    ssr: {
      // Libraries are bundled, so that the package cannot lack one and has few files to unpack.
      // Only those that read files beside their own code are listed under `dependencies`.
      resolve: { noExternal: true, external: Object.keys(manifest.dependencies) },
      // ws would otherwise look for two optional add-ons.
      define: {
        'process.env.WS_NO_BUFFER_UTIL': 'true',
        'process.env.WS_NO_UTF_8_VALIDATE': 'true',
      },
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
