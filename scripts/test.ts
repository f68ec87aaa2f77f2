import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installedTestBrowser } from './browser';
import { provideBrowser } from './provide-browser';
import { runOrExit } from './shell';

/** Runs the stages in turn, as far as the first that fails. Each prints when it ends, so that two never mix. */
async function passes(stages: Record<string, string>): Promise<boolean> {
  for (const [name, command] of Object.entries(stages)) {
    const started = performance.now();
    const output: Buffer[] = [];
    const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk: Buffer) => output.push(chunk));
    const [status] = await once(child, 'close');
    console.log(`\n── ${name} (${Math.round((performance.now() - started) / 1000)} s)`);
    process.stdout.write(Buffer.concat(output));
    if (status === 0) continue;
    console.error(`Failed: ${command}`);
    return false;
  }
  return true;
}

const results = await Promise.all([
  passes({ 'Unit tests and snapshots': 'npm run --silent test:unit' }),
  passes({
    Format: 'prettier --check .',
    Lint: 'npm run --silent lint',
    Types: 'npm run --silent typecheck',
    Build: 'npm run --silent build',
  }),
]);
if (results.includes(false)) process.exitCode = 1;
else {
  provideBrowser(installedTestBrowser);
  console.log('\n── Browser and command-line tests');
  runOrExit('npm run --silent test:e2e');
}
