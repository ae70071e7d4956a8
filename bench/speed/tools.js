import { join } from 'node:path';
import glob from 'fast-glob';

const here = (path) => join(import.meta.dirname, path);

export const node = (cwd, ...args) => ({ program: process.execPath, args, cwd });
export const depmigrate = (cwd, ...args) => node(cwd, here('../../bin/depmigrate.js'), ...args);

/** The native binary, without npm's launcher. It renames each name with the old spelling in files that import it. */
export function astGrep(cwd, job, { write }) {
  const [program] = glob.sync('../node_modules/@ast-grep/cli-*/ast-grep*', {
    cwd: import.meta.dirname,
    absolute: true,
  });
  if (!program) throw new Error('Run: npm ci --prefix bench');
  const importing = (binding) => ({
    kind: 'program',
    stopBy: 'end',
    has: {
      kind: 'import_statement',
      all: [{ has: { kind: 'string', regex: `^.${job.package}.$` } }, { has: { ...binding, stopBy: 'end' } }],
    },
  });
  const regex = `^${job.from}$`;
  const rule = {
    any: [
      { kind: 'identifier', regex, inside: importing({ kind: 'import_specifier', regex }) },
      { kind: 'property_identifier', regex, inside: importing({ kind: 'namespace_import' }) },
    ],
  };
  const rules = ['TypeScript', 'Tsx', 'JavaScript'].map((language) =>
    JSON.stringify({ id: language, language, rule, fix: job.to }),
  );
  return { program, cwd, args: ['scan', '--inline-rules', rules.join('\n---\n'), ...(write ? ['--update-all'] : [])] };
}

export const PEERS = [
  {
    name: 'ts-morph, all files',
    command: (cwd, job, { write }) =>
      node(cwd, here('walk-all.js'), job.package, job.from, job.to, ...(write ? ['write'] : [])),
  },
  {
    name: 'jscodeshift',
    command: (cwd, job, { write }) =>
      node(
        cwd,
        here('../node_modules/jscodeshift/bin/jscodeshift.js'),
        '.',
        `--transform=${here('transform.cjs')}`,
        '--parser=tsx',
        '--extensions=ts,tsx,js,jsx',
        '--ignore-pattern=**/.git/**',
        '--no-babel',
        `--module=${job.package}`,
        `--old=${job.from}`,
        `--new=${job.to}`,
        ...(write ? [] : ['--dry', '--print']),
      ),
  },
  { name: 'ast-grep', command: astGrep },
];
