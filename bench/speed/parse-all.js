// Parses each source that git tracks in the current folder with the compiler, and does nothing with it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');
const paths = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8', maxBuffer: 2 ** 30 }).split('\0');
for (const path of paths.filter((one) => /\.[cm]?[jt]sx?$/.test(one) && existsSync(one)))
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
