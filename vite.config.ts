import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentSecurityPolicy } from './scripts/build/content-security-policy.ts';
import { saveSingleFile } from './scripts/build/single-file.ts';

/** Relative paths, so that the build works from any sub-path. */
const page: UserConfig = { base: './', cacheDir: '.cache/vite' };

/** One file for a language's first words, since they compress better together. */
function firstScreenWords(module: string): string | null {
  const language = /i18n\/(?:common|shell|steps|timeline|course|editor\/prompt)\/(en|zh)\.ts$/.exec(
    module,
  )?.[1];
  return language ? `${language}-first` : null;
}

const app: UserConfig = {
  ...page,
  plugins: [react(), tailwindcss(), contentSecurityPolicy()],
  build: {
    outDir: 'dist/app',
    reportCompressedSize: false,
    // The rest keeps the first lesson within its 150 kB.
    modulePreload: false,
    cssCodeSplit: false,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { debugName: 'first words', name: firstScreenWords, includeDependenciesRecursively: false },
            // The first lesson has a script of its own, so that no other lesson's text delays it.
            { name: 'course', test: /lessons\/chapters\/(?!event-time\/first-steps)/ },
            { name: 'app', tags: ['$initial'], priority: 1 },
          ],
        },
      },
    },
  },
};

const singleFile: UserConfig = {
  ...page,
  logLevel: 'warn',
  plugins: [react(), tailwindcss(), viteSingleFile(), saveSingleFile('dist/app/watermark-lab.html')],
  build: { outDir: '.cache/single-file' },
};

const cli: UserConfig = {
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { codeSplitting: false } },
  },
};

export default defineConfig(({ mode }) => ({ cli, 'single-file': singleFile })[mode] ?? app);
