import { type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Call, isCallback, optionsOf } from '../../common/call-options.js';
import { reportDeepImports } from '../../common/deep-imports.js';
import { visitCommands } from '../../common/package-scripts.js';
import { dropPromisify } from '../../common/promisify.js';
import { ASYNC, removals } from '../calls.js';
import { PATTERN, needsExpanding, undecidedCalls, visitPatternCommands } from '../patterns.js';

const ADVICE = 'rimraf gives a promise and never calls a callback. Wait for the promise instead.';
const GONE = [
  'emfileWait',
  ...['unlink', 'chmod', 'stat', 'lstat', 'rmdir', 'readdir'].flatMap((name) => [name, `${name}Sync`]),
];
const FLAG =
  /^(--?$|-(rf|fr|[hgGvViI])$|--(no-)?(glob|preserve-root|verbose|interactive)$|--(help|version)$|--(impl|tmp|max-retries|retry-delay|backoff)=)/;

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  dropPromisify(context, ASYNC);
  reportDeepImports(
    context,
    [],
    'The files inside rimraf can no longer be imported or resolved. Call what "rimraf" exports.',
  );
  for (const call of usages.calls(ASYNC, { interop: true, advice: ADVICE })) rewriteCallback(context, call);

  const options = removals(context, ADVICE).flatMap((call) => optionsOf(context, call) ?? []);
  const find = (key: string, advice: string): Node[] => usages.options(options, key, { advice });
  for (const property of find('maxBusyTries', 'It is now maxRetries.')) edit.rename(property, 'maxRetries');
  for (const key of GONE) {
    const advice = `rimraf has no option ${key} any more. Remove it.`;
    for (const property of find(key, advice)) report(property, advice);
  }
  // `glob: false` rather than nothing, so that the pattern of such a call is still known to be a plain path.
  const advice = 'disableGlob is gone: paths are patterns only with glob: true.';
  for (const property of find('disableGlob', advice)) {
    const value = Node.isPropertyAssignment(property) && property.getInitializerOrThrow().getText();
    const hasGlob = property.getParentIfKind(SyntaxKind.ObjectLiteralExpression)?.getProperty('glob');
    if (hasGlob || (value !== 'true' && value !== 'false')) report(property, advice);
    else edit.replace(property, `glob: ${value === 'false'}`);
  }
  if (/^4\.[01]\./.test(context.target)) reportPatterns(context);

  visitCommands(context, 'rimraf', ({ program, args, report }) => {
    const dashes = args.findIndex(({ text }) => text === '--');
    for (const { text } of program === 'rimraf' ? args.slice(0, dashes < 0 ? undefined : dashes) : []) {
      if (text.startsWith('-') && !FLAG.test(text))
        report(`rimraf took ${text} for a path, and now fails on it as an unknown option. Remove it.`);
    }
  });
});

function reportPatterns(context: MigrationContext): void {
  const advice = 'rimraf 4.0 and 4.1 take no patterns, and remove nothing here. Go to 4.2 or later, and run again.';
  for (const { call, text } of undecidedCalls(context)) if (PATTERN.test(text)) context.report(call, advice);
  visitPatternCommands(context, (command, patterns) => {
    if (patterns.some(needsExpanding)) command.report(advice);
  });
}

function rewriteCallback(context: MigrationContext, call: Call): void {
  const { edit, report, usages } = context;
  const list = call.getArguments();
  const callback = list.at(-1)!;
  const parent = call.getParent();
  const isStatement = Node.isExpressionStatement(parent);
  if (list.some(Node.isSpreadElement) && isStatement) return report(call, ADVICE);
  if (list.length < 2) return;
  if (list.length === 2 && !isCallback(context, callback)) {
    if (isStatement && !Node.isObjectLiteralExpression(usages.definition(callback)))
      report(callback, `If this is a callback: ${ADVICE}`);
    return;
  }
  const isResult = Node.isArrowFunction(parent) || Node.isReturnStatement(parent);
  if (!isStatement && !isResult) return report(callback, ADVICE);
  const rest = { file: call, start: list.at(-2)!.getEnd(), end: call.getEnd() };
  if (/\/[/*]/.test(call.getSourceFile().getFullText().slice(rest.start, callback.getStart())))
    return report(callback, ADVICE);
  // A test hook that takes `done` must not return a promise too.
  if (isResult) edit.insertBefore(call, 'void ');
  const isUntyped = /\.[cm]?jsx?$/.test(call.getSourceFile().getFilePath());
  const tail = { file: call, start: callback.getEnd(), end: call.getEnd() };
  if (Node.isIdentifier(callback) && isUntyped && syntax.isStable(callback))
    edit.replace(rest, code`).then(() => ${callback.getText()}(null), ${callback}${tail}`);
  else edit.replace(rest, code`).then(() => null, (error) => error).then(${callback}${tail}`);
}
