import { type MigrationContext, type PathText, type ShellCommand, type Word, pathTexts } from 'depmigrate';
import { type CallExpression, type NewExpression, Node } from 'ts-morph';

/** The functions that rimraf 3 had. */
export const OLD = ['default', 'sync', 'default.sync'];
export const ALL = [...OLD, 'rimraf', 'rimrafSync', 'rimraf.sync'];
export const ADVICE = 'rimraf takes a pattern for a plain path, and removes nothing, unless it is given glob: true.';

/** Syntax that nobody means as part of a file's name. Brackets alone may be: `[id].js`. */
const PATTERN = /[*?]|\{[^}]*(,|\.\.)[^}]*\}|[!+@]\(/;

export interface Removal {
  call: CallExpression | NewExpression;
  paths: PathText[];
  /** Whether it is sure to pass a pattern, and no `glob` option. */
  isUnexpanded: boolean;
}

/** The calls that do not say whether their path is a pattern. */
export function undecidedCalls(context: MigrationContext, of = ALL): Removal[] {
  return context.usages.calls(of, { interop: true, escapes: 'never', advice: ADVICE }).flatMap((call) => {
    const [path, options] = call.getArguments();
    const settings = ['glob', 'disableGlob'].map((key) => context.values.option(options, key));
    if (!path || settings.some(({ properties }) => properties.length > 0)) return [];
    const paths = pathTexts(context, path);
    return { call, paths, isUnexpanded: settings[0]!.isKnown && paths.some(({ text }) => PATTERN.test(text)) };
  });
}

/** False if the options are written elsewhere. rimraf 3 took the backslashes of a Windows path for separators. */
export function turnGlobOn({ edit }: MigrationContext, { call, paths }: Removal): boolean {
  const isNative = paths.some((path) => path.isNative) && !paths.some(({ text }) => text.includes('\\'));
  const option = `glob: ${isNative ? '{ windowsPathsNoEscape: true }' : 'true'}`;
  const [path, options] = call.getArguments();
  if (!options) edit.insertAfter(path!, `, { ${option} }`);
  else if (Node.isObjectLiteralExpression(options)) edit.insertInto(options, option);
  else return false;
  return true;
}

/** The patterns of a rimraf command that has no flag about them. */
export function patternsOf({ program, args }: ShellCommand): Word[] {
  if (program !== 'rimraf' || args.some(({ text }) => /^(-g|-G|--(no-)?glob)$/.test(text))) return [];
  return args.filter(({ text }) => PATTERN.test(text.replace(/\$\{[^}]*\}/g, '')));
}

/** Whether a pattern in a script is one that no shell expands on its behalf. */
export function needsExpanding({ text, isQuoted }: Word): boolean {
  return isQuoted || /\*\*|\{/.test(text);
}
