import { defineMigration } from 'depmigrate';
import { addOptions, optionText, optionsOf } from '../../common/call-options.js';
import { UNKNOWN, pathTextOf } from '../../common/path-text.js';
import { oldSearches } from '../calls.js';

const ADVICE = 'A backslash in a pattern is an escape now, never a separator.';
const OPTION = 'windowsPathsNoEscape';

export default defineMigration((context) => {
  for (const call of oldSearches(context, ADVICE)) {
    const pattern = call.getArguments()[0]!;
    const { text, isNative } = pathTextOf(context, pattern);
    const value = optionText(context, optionsOf(context, call), OPTION);
    if (!isNative || (value ?? '?') !== '?') continue;
    // The option came with 8.1, and would also turn off the escapes that a pattern means.
    const isSafe = !value && !context.target.startsWith('8.0.') && !text.includes(UNKNOWN) && !text.includes('\\');
    if (!isSafe || !addOptions(context, call, [`${OPTION}: true`]))
      context.report(pattern, `${ADVICE} If this runs on Windows, pass ${OPTION}: true, or give the folder as cwd.`);
  }
});
