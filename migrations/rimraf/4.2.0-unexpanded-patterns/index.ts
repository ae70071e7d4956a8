import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { ADVICE, needsExpanding, patternsOf, turnGlobOn, undecidedCalls } from '../patterns.js';

/** Turning `glob` on makes a call delete more, so code that may have been written for this version is only reported. */
export default defineMigration((context) => {
  const { usages, report, target } = context;
  // From version 5 on there is no default export, so a call through it was written for an earlier one.
  const defaults = target.startsWith('4.') ? [] : usages.trace('default', { interop: true });
  const old = new Set<Node | undefined>(
    defaults.map(({ node }) => {
      const isImported = Node.isImportClause(syntax.declarations(node)[0]?.getParent());
      return syntax.callOf(node) ?? (isImported ? syntax.callOf(node.getParentOrThrow()) : undefined);
    }),
  );
  for (const removal of undecidedCalls(context).filter((one) => one.isUnexpanded))
    if (!old.has(removal.call) || !turnGlobOn(context, removal)) report(removal.call, ADVICE);

  context.commands('rimraf', (command) => {
    if (patternsOf(command).some(needsExpanding))
      command.report('rimraf takes a pattern for a plain path, and removes nothing, unless it is given --glob.');
  });
});
