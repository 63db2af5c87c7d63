import { defineConfig } from 'vitest/config';

const GENERATED = 'tests/domain/**/{*.property,simulation}.test.ts';

// The time limits only end a test that hangs. They are wide, so that a busy machine fails none.
// Projects run in the order of their names, which keeps the longest files away from the end.
export default defineConfig({
  test: {
    testTimeout: 600_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'domain',
          include: ['tests/domain/**/*.test.ts'],
          exclude: [GENERATED],
          // These take less time to run than to load, so they share their modules and mock none.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'generated', include: [GENERATED] } },
      { extends: true, test: { name: 'station', include: ['tests/station/**/*.test.ts'] } },
    ],
  },
});
