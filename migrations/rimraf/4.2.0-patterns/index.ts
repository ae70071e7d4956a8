import { defineMigration } from 'depmigrate';
import { UNKNOWN } from '../../common/path-text.js';
import { OLD } from '../calls.js';
import { ADVICE, isUnexpanded, turnGlobOn, undecidedCalls, visitPatternCommands } from '../patterns.js';

export default defineMigration((context) => {
  for (const removal of undecidedCalls(context, OLD)) {
    const { call, text } = removal;
    // A sure pattern whose options are written elsewhere is reported as unexpanded.
    if (isUnexpanded(context, removal)) turnGlobOn(context, removal);
    else if (text.includes(UNKNOWN) || /[*?]|\[.+\]/.test(text))
      context.report(call.getArguments()[0]!, `Check whether this can be a pattern. ${ADVICE}`);
  }
  // A POSIX shell expands `dist/*` itself, but that of Windows does not.
  visitPatternCommands(context, ({ name, insertAfter }) => insertAfter(name, ' --glob'));
});
