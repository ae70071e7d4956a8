import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^depmigrate$/, replacement: `${source}/index.ts` },
      { find: /^depmigrate\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    // Loading the compiler once a worker, not once a file, halves the run.
    isolate: false,
    maxWorkers: '100%',
    reporters: ['dot'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: ['test/{slow,packages}/**'] } },
      {
        extends: true,
        test: { name: 'slow', include: ['test/slow/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
      },
    ],
  },
});
