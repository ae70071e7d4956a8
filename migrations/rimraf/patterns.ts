import type { MigrationContext } from 'depmigrate';
import { type Call, addOptions, optionText, optionsOf } from '../common/call-options.js';
import { type Command, type Word, visitCommands } from '../common/package-scripts.js';
import { type PathText, pathTextOf } from '../common/path-text.js';
import { removals } from './calls.js';

export const ADVICE = 'rimraf takes a pattern for a plain path, and removes nothing, unless it is given glob: true.';

/** Syntax that nobody means as part of a file's name. Brackets alone may be: `[id].js`. */
export const PATTERN = /[*?]|\{[^}]*(,|\.\.)[^}]*\}|[!+@]\(/;

export type Removal = PathText & { call: Call };

/** The calls that do not say whether their path is a pattern, with what can be told of that path. */
export function undecidedCalls(context: MigrationContext, paths?: string[]): Removal[] {
  return removals(context, ADVICE, paths)
    .filter((call) => {
      const options = optionsOf(context, call);
      return ['glob', 'disableGlob'].every((key) => (optionText(context, options, key) ?? '?') === '?');
    })
    .map((call) => ({ call, ...pathTextOf(context, call.getArguments()[0]!) }));
}

/** Whether a call is sure to pass a pattern, and no `glob` option. */
export function isUnexpanded(context: MigrationContext, { call, text }: Removal): boolean {
  return PATTERN.test(text) && optionText(context, optionsOf(context, call), 'glob') === undefined;
}

/** False if the options are written elsewhere. rimraf 3 took the backslashes of a Windows path for separators. */
export function turnGlobOn(context: MigrationContext, { call, text, isNative }: Removal): boolean {
  const value = isNative && !text.includes('\\') ? '{ windowsPathsNoEscape: true }' : 'true';
  return addOptions(context, call, [`glob: ${value}`]);
}

/** Visits the rimraf commands in scripts that have patterns and no flag about them. */
export function visitPatternCommands(
  context: MigrationContext,
  visit: (command: Command, patterns: Word[]) => void,
): void {
  visitCommands(context, 'rimraf', (command) => {
    const { program, args } = command;
    if (program !== 'rimraf' || args.some(({ text }) => /^(-g|-G|--(no-)?glob)$/.test(text))) return;
    const patterns = args.filter(({ text }) => PATTERN.test(text.replace(/\$\{[^}]*\}/g, '')));
    if (patterns.length > 0) visit(command, patterns);
  });
}

/** Whether a pattern in a script is one that no shell expands on its behalf. */
export function needsExpanding({ text, isQuoted }: Word): boolean {
  return isQuoted || /\*\*|\{/.test(text);
}
