import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: { include: ['{src,conformance,scripts,snapshots}/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
