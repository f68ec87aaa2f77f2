import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { whileServing } from './command';
import { expect, printed, sweep, test } from './support';

test.describe.configure({ mode: 'default', timeout: 900_000 });

/** What `npm test` puts into the environment would point npm back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|userconfig|cache))|^INIT_CWD$/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

let scratch;
test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'watermark-lab-'));
});
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

/** A copy of the working tree, so that no build here disturbs the one that other tests are using. */
function copyOfProject(extra = []) {
  const folder = join(scratch, 'project');
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of [...files, ...extra].filter(existsSync))
    cpSync(file, join(folder, file), { recursive: true });
  return folder;
}

async function installAndUse(spec, page) {
  const folder = join(scratch, 'empty');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', spec);
  const lab = (...args) => run(folder, 'npx', '--no', '--', 'watermark-lab', ...args);

  const code =
    'stream.assignTimestampsAndWatermarks(WatermarkStrategy.forMonotonousTimestamps())\n.keyBy(e -> e.f0).window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))';
  writeFileSync(join(folder, 'paste.txt'), `${code}\n10000 a\n11000 a\n20000 a\n`);
  writeFileSync(join(folder, 'scenario.json'), lab('import', 'paste.txt'));
  expect(lab('run', 'scenario.json')).toBe('(a,2)\n');
  await whileServing('npx', ['--no', '--', 'watermark-lab', '--port', '0'], folder, async (address) => {
    await page.goto(`${lab('link', 'scenario.json', '--base', address).trim()}?event=3`);
    await expect(printed(page)).toHaveText(['(a,2)']);
  });
}

test('the tarball from npm pack installs and works in an empty folder', async ({ page }) => {
  const project = copyOfProject(['dist']);
  // The build is the one under test, so there is nothing to prepare.
  run(project, 'npm', 'pkg', 'delete', 'scripts.prepare');
  const tarball = run(project, 'npm', 'pack', '--silent').trim();
  await installAndUse(join(project, tarball), page);
});

// npm installs every development tool and builds the app for this one, so the tarball is the sample.
test('a git URL installs and works in an empty folder', sweep(), async ({ page }) => {
  const project = copyOfProject();
  run(project, 'git', 'init', '--quiet');
  run(project, 'git', 'add', '--all');
  run(
    project,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--quiet',
    '--message=Test',
  );
  await installAndUse(`git+${pathToFileURL(project).href}`, page);
});
