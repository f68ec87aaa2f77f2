import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { compressFile } from './compress.ts';
import { withPolicy } from './content-security-policy.ts';

/** The best quality would add seconds to every build, for a file that is seldom fetched. */
const QUICK_BROTLI = 6;

/** Finishes the page that `vite-plugin-singlefile` has inlined, and puts it where the app offers it. */
export function saveSingleFile(target: string): Plugin {
  return {
    name: 'save-single-file',
    async writeBundle({ dir = '' }) {
      const icon = `data:image/svg+xml;base64,${readFileSync('public/favicon.svg', 'base64')}`;
      const html = readFileSync(join(dir, 'index.html'), 'utf8').replace(
        /href="[./]*favicon\.svg"/,
        `href="${icon}"`,
      );
      writeFileSync(target, withPolicy(html));
      await compressFile(target, QUICK_BROTLI);
    },
  };
}
