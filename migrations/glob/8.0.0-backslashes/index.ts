import { defineMigration } from 'depmigrate';
import { optionText, optionsOf } from '../../common/call-options.js';
import { pathTextOf } from '../../common/path-text.js';
import { oldSearches } from '../calls.js';

const ADVICE = 'A backslash in a pattern is an escape now, never a separator.';

export default defineMigration((context) => {
  for (const call of oldSearches(context, ADVICE)) {
    const pattern = call.getArguments()[0]!;
    if (!pathTextOf(context, pattern).isNative) continue;
    if (optionText(context, optionsOf(context, call), 'windowsPathsNoEscape') === 'true') continue;
    context.report(
      pattern,
      `${ADVICE} If this runs on Windows, pass windowsPathsNoEscape: true, or give the folder as cwd.`,
    );
  }
});
