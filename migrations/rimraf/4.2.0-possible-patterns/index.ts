import { defineMigration } from 'depmigrate';
import { UNKNOWN } from '../../common/path-text.js';
import { ADVICE, addGlobFlag, undecidedCalls } from '../patterns.js';

export default defineMigration((context) => {
  for (const { call, text } of undecidedCalls(context)) {
    if (text.includes(UNKNOWN) || /[*?]|\[.+\]/.test(text))
      context.report(call.getArguments()[0]!, `Check whether this can be a pattern. ${ADVICE}`);
  }
  // A POSIX shell expands `dist/*` itself, but that of Windows does not.
  addGlobFlag(context, () => true);
});
