import { type KeyRules, defineMigration, promisified, versions } from 'depmigrate';
import { ALL, needsExpanding, patternsOf, undecidedCalls } from '../patterns.js';
import { ADVICE, rewriteCallback } from './callbacks.js';

const ASYNC = ['default', 'rimraf'];
const FS_METHODS = ['unlink', 'chmod', 'stat', 'lstat', 'rmdir', 'readdir'].flatMap((name) => [name, `${name}Sync`]);
const OPTIONS: KeyRules['keys'] = {
  maxBusyTries: { to: 'maxRetries' },
  // `glob: false` rather than nothing, so that the pattern of such a call is still known to be a plain path.
  disableGlob: { to: 'glob', values: { true: false, false: true } },
  ...Object.fromEntries(
    ['emfileWait', ...FS_METHODS].map((key) => [key, { report: `rimraf has no option ${key} any more. Remove it.` }]),
  ),
};
const FLAG =
  /^(--?$|-(rf|fr|[hgGvViI])$|--(no-)?(glob|preserve-root|verbose|interactive)$|--(help|version)$|--(impl|tmp|max-retries|retry-delay|backoff)=)/;
const NO_PATTERNS = 'rimraf 4.0 and 4.1 take no patterns, and remove nothing here. Go to 4.2 or later, and run again.';

export default defineMigration((context) => {
  const { usages, edit, report, apply, commands } = context;
  for (const call of promisified(context, ASYNC)) edit.replace(call, call.getArguments()[0]!);
  edit.flush();
  for (const literal of usages.imports().filter((one) => /\/(?!package\.json$)/.test(one.getLiteralText())))
    report(literal, 'The files inside rimraf can no longer be imported or resolved. Call what "rimraf" exports.');
  for (const call of usages.calls(ASYNC, { interop: true, advice: ADVICE })) rewriteCallback(context, call);
  // Until it is gone, a callback stands where the options are looked for.
  edit.flush();
  apply([{ kind: 'keys', of: ALL, argument: 1, keys: OPTIONS }], { interop: true });

  const lacksPatterns = !versions.isAtLeast(context.target, '4.2.0');
  for (const { call, isUnexpanded } of lacksPatterns ? undecidedCalls(context) : [])
    if (isUnexpanded) report(call, NO_PATTERNS);
  commands('rimraf', (command) => {
    if (lacksPatterns && patternsOf(command).some(needsExpanding)) command.report(NO_PATTERNS);
    for (const { text } of command.program === 'rimraf' ? command.args : []) {
      if (text === '--') break;
      if (text.startsWith('-') && !FLAG.test(text))
        command.report(`rimraf took ${text} for a path, and now fails on it as an unknown option. Remove it.`);
    }
  });
});
