// Upgrades a temporary copy of ./monorepo from try-lib 1.0.1 to 2.0.0. It needs no network.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const launcher = join(import.meta.dirname, '../bin/depmigrate.js');
const cwd = mkdtempSync(join(tmpdir(), 'depmigrate-demo-'));

function run(program, args, { expected = 0, ...options } = {}) {
  const result = spawnSync(program, args, { cwd, stdio: 'inherit', encoding: 'utf8', ...options });
  if (result.status !== expected)
    throw new Error(`${args.join(' ')} exited with ${result.status}\n${result.stderr ?? ''}`);
  return result;
}

const step = (title, command) => console.log(`\n# ${title}\n$ ${command}`);
const npm = (...args) =>
  run('npm', [...args, '--offline', '--no-audit', '--no-fund'], { stdio: 'pipe', shell: process.platform === 'win32' });

function startApp(title, options) {
  step(title, 'node apps/web/main.js');
  return run(process.execPath, ['apps/web/main.js'], options);
}

function depmigrate(title, ...args) {
  step(title, `depmigrate ${args.join(' ')}`);
  run(process.execPath, [launcher, ...args]);
}

try {
  cpSync(join(import.meta.dirname, 'monorepo'), cwd, { recursive: true });
  npm('install');
  startApp('The app runs on try-lib 1.0.1');
  step('Upgrade to 2.0.0', 'npm install ./vendor/try-lib-2');
  npm('install', './vendor/try-lib-2');
  console.log(/^SyntaxError.*/m.exec(startApp('Now it breaks', { expected: 1, stdio: 'pipe' }).stderr)[0]);
  depmigrate(
    'See the diff. Where the name "sum" is taken, the import keeps its old name as an alias',
    'try-lib',
    '--dry-run',
  );
  depmigrate('Migrate', 'try-lib');
  startApp('The app runs again');
  depmigrate('A second run has nothing to do', 'try-lib');
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
