import { createRequire } from 'node:module';
import { join } from 'node:path';
import { embeddingOf } from '../edit/embedded/embedding.js';
import { parseScript } from '../edit/parse-script.js';
import { styleOf } from '../edit/style.js';
import { writeBack } from '../edit/write-back.js';
import type { JobRun } from '../engine/job-run.js';
import { ExpectedError, messageOf } from '../errors.js';
import { mentionsModule } from '../usages/text-filter.js';
import { defaultOf, loadExports } from './load-module.js';

interface Jscodeshift {
  withParser(parser: unknown): unknown;
}

type Transform = (file: { path: string; source: string }, api: object, options: object) => unknown;

/** Runs a jscodeshift transform on each of a job's files, with the project's own jscodeshift. */
export async function runJscodeshift(run: JobRun, file: string): Promise<void> {
  const { job } = run;
  const { tree } = run.session.files;
  const require = requireBeside(
    [...job.workspaces, '.'].map((path) => join(tree.root, path, 'package.json')),
    file,
  );
  const module = (await loadExports(file, (text, name) => withoutFlow(text, name, require))) as { parser?: unknown };
  const transform = defaultOf(module) as Transform & { parser?: unknown };
  if (typeof transform !== 'function') {
    throw new ExpectedError(
      `${job.entry.implementation} exports no transform.`,
      'Export a function (file, api, options).',
    );
  }
  const jscodeshift = require('jscodeshift') as Jscodeshift;

  for (const path of run.walkablePaths()) {
    const text = tree.text(path)!;
    const embedding = embeddingOf(path, text);
    const report = (message: string, offset = 0): void => run.reportAt({ path, text, offset, message });
    const parser =
      module.parser ?? transform.parser ?? job.options['parser'] ?? parserFor(path + (embedding?.ending ?? ''), text);
    const j = jscodeshift.withParser(parser);
    const api = { j, jscodeshift: j, stats: () => undefined, report: (message: unknown) => report(String(message)) };
    for (const { start, end } of embedding?.blocks ?? [{ start: 0, end: text.length }]) {
      const source = text.slice(start, end);
      let result: unknown;
      try {
        const input = { path: join(tree.root, path) + (embedding?.ending ?? ''), source };
        result = await transform(input, api, optionsFor(path, text, job.options));
      } catch (error) {
        if (!(error instanceof SyntaxError && 'loc' in error)) {
          const hint = `Leave that file out with --exclude, or the migration with --skip ${job.entry.id}.`;
          throw new ExpectedError(`${path}: ${messageOf(error)}`, hint, { cause: error });
        }
        if (job.entry.mentions || mentionsModule(text, job.name))
          report(`jscodeshift cannot parse this file: ${error.message}. Migrate it by hand.`, start);
      }
      if (
        typeof result !== 'string' ||
        result === '' ||
        result.replaceAll('\r\n', '\n') === source.replaceAll('\r\n', '\n')
      )
        continue;
      // A transform cannot see a component's template, so a name that it changes in the script could break there.
      if (embedding)
        report(
          'The transform would change this script, but cannot see the markup around it. Migrate it by hand.',
          start,
        );
      else tree.write(path, writeBack(path, text, result, run.reportClash));
    }
  }
}

/** A `require` from inside jscodeshift: the project's copy, else the one that came with the transform. */
function requireBeside(manifests: string[], transform: string): NodeJS.Require {
  for (const place of [...manifests, transform]) {
    try {
      return createRequire(createRequire(place).resolve('jscodeshift'));
    } catch {
      continue;
    }
  }
  throw new ExpectedError(
    'It needs jscodeshift, which is not installed.',
    "Add jscodeshift to the project's devDependencies, and install.",
  );
}

function parserFor(path: string, text: string): string {
  if (/\.[cm]?ts$/.test(path)) return 'ts';
  return path.endsWith('.tsx') ? 'tsx' : text.includes('@flow') ? 'flow' : 'babel';
}

/** Many transforms hand `printOptions` to recast. It is worked out only for those, since that takes a parse. */
function optionsFor(path: string, text: string, given: object): object {
  const printOptions = (): object => ({
    quote: styleOf(parseScript(path, text).file).quote === '"' ? 'double' : 'single',
  });
  const options = { ...given };
  if ('printOptions' in options) return options;
  let value: unknown;
  return Object.defineProperty(options, 'printOptions', {
    get: () => (value ??= printOptions()),
    set: (other: unknown) => void (value = other),
    enumerable: true,
  });
}

/** jscodeshift lets a transform have Flow types, and brings the Babel preset that strips them. */
function withoutFlow(text: string, filename: string, require: NodeJS.Require): string {
  if (!/\.[cm]?js$/.test(filename) || !text.includes('@flow')) return text;
  const babel = require('@babel/core') as { transformSync(code: string, options: object): { code: string } };
  const presets = [require.resolve('@babel/preset-flow')];
  return babel.transformSync(text, { presets, babelrc: false, configFile: false, retainLines: true }).code;
}
