import { defineMigration, pathTexts, versions } from 'depmigrate';
import { oldSearches, optionText, turnOn } from '../calls.js';

const ADVICE = 'A backslash in a pattern is an escape now, never a separator.';
const OPTION = 'windowsPathsNoEscape';

export default defineMigration((context) => {
  for (const call of oldSearches(context, ADVICE)) {
    const pattern = call.getArguments()[0]!;
    const [paths, value] = [pathTexts(context, pattern), optionText(context, call, OPTION)];
    if (!paths.some(({ isNative }) => isNative) || (value ?? '?') !== '?') continue;
    // The option would also turn off the escapes that a pattern means.
    const hasNoEscape = paths.every(({ text, isKnown }) => isKnown && !text.includes('\\'));
    if (!value && hasNoEscape && versions.isAtLeast(context.target, '8.1.0')) turnOn(context, call, [OPTION]);
    else context.report(pattern, `${ADVICE} If this runs on Windows, pass ${OPTION}: true, or give the folder as cwd.`);
  }
});
