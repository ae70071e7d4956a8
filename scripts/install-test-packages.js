// Installs the real packages that the slow tests run against. Each folder of test/packages has its own manifest, so
// that `npm ci` at the root stays light and two majors of one library never meet.
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import glob from 'fast-glob';

const wanted = process.argv.slice(2);
for (const folder of glob.sync('test/packages/*/package.json').map(dirname)) {
  if (wanted.length > 0 && !wanted.some((name) => folder.startsWith(`test/packages/${name}`))) continue;
  console.log(folder);
  execFileSync('npm', ['ci', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder, stdio: 'inherit' });
}
