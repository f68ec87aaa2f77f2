import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['{src,conformance,scripts}/**/*.test.{ts,tsx}'] } },
      {
        extends: true,
        // React's production build is what readers get, and draws several times faster.
        oxc: { jsx: { development: false } },
        test: {
          name: 'app',
          include: ['snapshots/*.test.ts'],
          environment: 'happy-dom',
          env: { NODE_ENV: 'production' },
        },
      },
    ],
  },
});
