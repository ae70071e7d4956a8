import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url));
export const launcher = join(repositoryRoot, 'bin/depmigrate.js');

/** A temporary folder with these files (an object is written as JSON), removed when the test ends. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'depmigrate-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (path) => join(root, path),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    bytes: (path) => readFileSync(join(root, path)),
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
        writeFileSync(join(root, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
      }
      return folder;
    },
    /** Every file outside `.git` and `.depmigrate`, byte for byte. */
    snapshot: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => relative(root, join(entry.parentPath, entry.name)))
          .filter((path) => !/^\.(git|depmigrate)\//.test(path))
          .sort()
          .map((path) => [path, readFileSync(join(root, path), 'latin1')]),
      ),
    ledger: () =>
      folder
        .read('depmigrate-ledger.jsonl')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    git: (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
        encoding: 'utf8',
        stdio: 'pipe',
      }),
    /** Runs the command in this process. */
    async run(...args) {
      const [out, err] = [[], []];
      const stream = (chunks) => ({ write: (chunk) => chunks.push(Buffer.from(chunk)) });
      const code = await main(args, { cwd: root, env: {}, stdout: stream(out), stderr: stream(err) });
      const bytes = Buffer.concat(out);
      return { code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
    },
    /** Runs the command with `--json`, and gives its report with the exit code. */
    async report(...args) {
      const { code, stdout, stderr } = await folder.run(...args, '--json');
      if (code === 2) throw new Error(stderr);
      return { code, ...JSON.parse(stdout) };
    },
  };
  return folder.write(files);
}

/** A project on `lib` 2.0.0 with its own registry of these entries. */
export function libProject(entries, files = {}) {
  const updates = entries.map((entry, index) => ({
    package: 'lib',
    version: '2.0.0',
    description: `change ${index + 1}`,
    ...entry,
  }));
  return project({ 'package.json': { dependencies: { lib: '^2.0.0' } }, 'updates.json': { updates }, ...files });
}
