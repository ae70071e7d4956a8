import type { MigrationContext } from 'depmigrate';
import { type Call, addOptions, optionText, optionsOf } from '../common/call-options.js';
import { type Word, visitCommands } from '../common/package-scripts.js';
import { type PathText, pathTextOf } from '../common/path-text.js';
import { removals } from './calls.js';

export const ADVICE = 'rimraf takes a pattern for a plain path, and removes nothing, unless it is given glob: true.';

/** Syntax that nobody means as part of a file's name. Brackets alone may be: `[id].js`. */
export const PATTERN = /[*?]|\{[^}]*(,|\.\.)[^}]*\}|[!+@]\(/;

/** The calls that do not say whether their path is a pattern, with what can be told of that path. */
export function undecidedCalls(context: MigrationContext): (PathText & { call: Call })[] {
  return removals(context, ADVICE)
    .filter((call) => {
      const options = optionsOf(context, call);
      return ['glob', 'disableGlob'].every((key) => (optionText(context, options, key) ?? '?') === '?');
    })
    .map((call) => ({ call, ...pathTextOf(context, call.getArguments()[0]!) }));
}

export function turnGlobOn(context: MigrationContext, { call, isNative }: PathText & { call: Call }): void {
  const isVisible = optionText(context, optionsOf(context, call), 'glob') === undefined;
  if (!isVisible) return;
  if (!addOptions(context, call, ['glob: true'])) context.report(call, ADVICE);
  else if (isNative) {
    context.report(
      call,
      'On Windows this pattern holds backslashes, which are escapes now. If it runs there, pass glob: { windowsPathsNoEscape: true }.',
    );
  }
}

/** Adds `--glob` to each rimraf command in the scripts that has no such flag and an argument that passes the test. */
export function addGlobFlag(context: MigrationContext, isPattern: (word: Word) => boolean): void {
  visitCommands(context, 'rimraf', ({ program, name, args, insertAfter }) => {
    if (program !== 'rimraf' || args.some(({ text }) => /^(-g|-G|--(no-)?glob)$/.test(text))) return;
    if (args.some((word) => PATTERN.test(word.text.replace(/\$\{[^}]*\}/g, '')) && isPattern(word)))
      insertAfter(name, ' --glob');
  });
}
