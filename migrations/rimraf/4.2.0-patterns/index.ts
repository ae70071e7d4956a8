import { defineMigration } from 'depmigrate';
import { ADVICE, OLD, patternsOf, turnGlobOn, undecidedCalls } from '../patterns.js';

export default defineMigration((context) => {
  for (const removal of undecidedCalls(context, OLD)) {
    // A sure pattern whose options are written elsewhere is reported as unexpanded.
    if (removal.isUnexpanded) turnGlobOn(context, removal);
    else if (removal.paths.some(({ text, isKnown }) => !isKnown || /[*?]|\[.+\]/.test(text)))
      context.report(removal.call.getArguments()[0]!, `Check whether this can be a pattern. ${ADVICE}`);
  }
  // A POSIX shell expands `dist/*` itself, but that of Windows does not.
  context.commands('rimraf', (command) => {
    if (patternsOf(command).length > 0) command.insertAfter(command.name, ' --glob');
  });
});
